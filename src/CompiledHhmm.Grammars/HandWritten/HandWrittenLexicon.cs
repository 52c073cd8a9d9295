using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>Gathers the words of a hand-written grammar, and spreads each open class over the words that it takes.</summary>
internal sealed class HandWrittenLexicon
{
    /// <summary>Forms keep their author's capitals, so each has one spelling, which counts as the lower-case one.</summary>
    public static readonly float[] CasingFactors = [1, 1, 0, 0, 0];

    private const int MostEntries = 4_000_000;

    private readonly Numbering<string> forms = new();
    private readonly Numbering<int> tags = new();
    private readonly Dictionary<(int Form, int Profile), double> weights = [];

    public HandWrittenLexicon()
    {
        forms.Add(OpenClass.Word);
        forms.Add(OpenClass.Number);
    }

    public void Add(int tag, string form, double weight) => Add((forms.Add(form), tags.Add(tag)), weight);

    public Lexicon ToLexicon()
    {
        int[] listed = [.. Enumerable.Range(2, forms.Items.Count - 2)];
        int[] numbers = [.. listed.Where(form => OpenClass.IsNumber(forms.Items[form]))];
        var open = weights.Where(entry => OpenClass.NameOf(forms.Items[entry.Key.Form]) is not null).ToList();
        open.ForEach(entry => weights.Remove(entry.Key));
        foreach (var entry in open)
        {
            var (members, unlisted) = forms.Items[entry.Key.Form] == OpenClass.Word ? (listed, (int[])[0, 1]) : (numbers, [1]);
            ModelLimits.Check(weights.Count + members.Length, MostEntries, "pairs of a word and a symbol that takes it");
            double share = members.Length > 0 ? OpenClass.ListedShare : 0;
            foreach (int form in members)
                Add((form, entry.Key.Profile), entry.Value * share / members.Length);
            foreach (int form in unlisted)
                Add((form, entry.Key.Profile), entry.Value * (1 - share) / unlisted.Length);
        }

        var entries = weights.ToLookup(entry => entry.Key.Form, entry => new LexicalEntry(entry.Key.Profile, (float)entry.Value));
        return new Lexicon(
            forms.Items,
            [.. Enumerable.Range(0, forms.Items.Count).Select(form => entries[form].OrderBy(entry => entry.Profile).ToArray())],
            tags.Items);
    }

    private void Add((int, int) key, double weight) =>
        weights[key] = weight + (weights.TryGetValue(key, out double sum) ? sum : 0);
}
