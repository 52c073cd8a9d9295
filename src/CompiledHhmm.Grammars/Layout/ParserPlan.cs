using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Bounding;
using CompiledHhmm.Grammars.HandWritten;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.Layout;

/// <summary>
/// Everything that a parser needs, worked out from a model. The generator emits it; the loader uses it as it is.
/// </summary>
internal sealed class ParserPlan
{
    private readonly PackedLayout? layout;

    /// <param name="model">The model.</param>
    /// <param name="depth">A bound in place of the model's own.</param>
    /// <param name="budget">What the plan may cost. Without one, any model within the format's limits is planned.</param>
    /// <exception cref="Files.ModelException">The grammar gives no distribution within the depth, or is too large.</exception>
    public ParserPlan(Model model, int? depth = null, Budget? budget = null)
    {
        if (budget is not null)
            Budget.CheckMemory(model, depth ?? model.Card.Depth);
        Model = model = SortRules(model);
        IEnumerable<Table> transitions = [];
        if (model.Counts is { } counts)
        {
            CountedTables.Check(new StateGrammar(model), depth);
            transitions = CountedTables.Of(model, counts);
        }
        else if (HasRules)
        {
            var grammar = new StateGrammar(model);
            var bounded = new BoundedGrammar(grammar, depth ?? model.Card.Depth, budget);
            layout = new PackedLayout(grammar, bounded);
            transitions = DecoderTables.Of(grammar, bounded, layout);
        }

        var sizes = layout?.Sizes ?? default(GrammarSizes) with { Depth = model.Card.Depth, Grammars = 1, Total = 1 };
        var shown = model.Categories.Where(category => !category.IsHidden).Select(category => category.Label);
        Labels = [.. shown.Union(model.Rules.SelectMany(rule => rule.ViaLabels)).OrderBy(label => label, StringComparer.Ordinal)];
        Tables =
        [
            .. ModelTables.Symbols(model, sizes, Labels),
            .. ModelTables.Lexicon(model.Lexicon),
            .. transitions,
            .. model.Grammars.SelectMany(ModelTables.Weights),
            .. SpanModelTables.Of(model),
            .. GuideLayout.Of(model),
        ];
    }

    /// <summary>The model, with its rules in the order of the tables.</summary>
    public Model Model { get; }

    /// <summary>Whether the model has a grammar. One for a very large hand-written grammar has only words and labels.</summary>
    public bool HasRules => Model.Grammars.Count > 0;

    /// <summary>For a hand-written grammar, its rules as the automaton and the chart read them.</summary>
    public CommandPlan? Commands { get; init; }

    /// <summary>The layout of the factored decoder's tables.</summary>
    public PackedLayout Layout => layout ?? throw new InvalidOperationException("A counted model has no packed tables.");

    /// <summary>The labels that trees can carry. A label's index is its value in the generated enum.</summary>
    public string[] Labels { get; }

    public Table[] Tables { get; }

    /// <summary>With rules sorted by parent, sorting a forest's branches by rule brings each node's together.</summary>
    private static Model SortRules(Model model)
    {
        int[] order = [.. Enumerable.Range(0, model.Rules.Count)
            .OrderBy(rule => model.Rules[rule].Parent)
            .ThenBy(rule => model.Rules[rule].Left)];
        return model with
        {
            Counts = model.Counts?.Renumbered([.. Enumerable.Range(0, order.Length).OrderBy(place => order[place])]),
            Rules = [.. order.Select(rule => model.Rules[rule])],
            Grammars = [.. model.Grammars.Select(grammar =>
                grammar with { Rules = [.. order.Select(rule => grammar.Rules[rule])] })],
        };
    }
}
