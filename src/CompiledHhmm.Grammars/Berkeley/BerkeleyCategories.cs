using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Berkeley;

/// <summary>The categories of an export. A label with more states than a vector has lanes becomes several.</summary>
internal sealed class BerkeleyCategories
{
    private const string Root = "ROOT";

    private readonly Dictionary<string, int> firsts = [];

    public BerkeleyCategories(List<BerkeleyRule> rules, List<BerkeleyWord> words)
    {
        HashSet<string> defined = [.. rules.Select(rule => rule.Parent.Label), .. words.Select(word => word.Tag)];
        var labels = rules.SelectMany(rule => (Substate[])[rule.Parent, rule.Left ?? rule.Right, rule.Right])
            .Concat(words.Select(word => new Substate(word.Tag, word.Weights.Length - 1)))
            .Distinct().GroupBy(substate => substate.Label, substate => substate.State)
            .OrderBy(label => label.Key != Root).ThenBy(label => label.Key, StringComparer.Ordinal).ToList();
        if (!defined.Contains(Root) || labels[0].Max() > 0)
            throw new ModelException(ModelFault.Unusable, 1, $"the grammar needs rules for {Root}_0, the one state of its root");
        if (labels.Find(label => !defined.Contains(label.Key)) is { } missing)
        {
            throw new ModelException(ModelFault.UndefinedSymbol, 1, $"{GrammarNotes.Quote(missing.Key)} has no rules and no "
                + "words, so a file is cut short or the two do not belong together: export the grammar again");
        }

        List<int> states = [];
        foreach (var label in labels)
        {
            firsts[label.Key] = states.Count;
            for (int left = label.Max() + 1; left > 0; left -= Model.MaxStates)
            {
                states.Add(Math.Min(left, Model.MaxStates));
                All.Add(new Category(label.Key, IsHidden(label.Key)));
            }
        }

        ModelLimits.Check(states.Count, ModelLimits.Categories, "categories");
        States = [.. states];
    }

    public List<Category> All { get; } = [];

    /// <summary>For each category, its number of states.</summary>
    public int[] States { get; }

    public static bool IsHidden(string label) => label[0] == '@';

    public int Of(Substate substate) => firsts[substate.Label] + substate.State / Model.MaxStates;
}
