using System.Globalization;
using System.Text;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;

namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>A checked hand-written grammar, in the forms that its parsers are made from.</summary>
/// <param name="Source">The rules with their names, groups and repeats, from which typed results are made.</param>
/// <param name="Empty">The symbols of <paramref name="Source"/> that can be empty.</param>
/// <param name="Plain">The same without optional, repeated or empty items.</param>
/// <param name="Depth">The bound on centre embedding.</param>
internal sealed record CommandPlan(HandWrittenGrammar Source, EmptyRules Empty, HandWrittenGrammar Plain, int Depth)
{
    private const int DefaultDepth = 4;

    /// <summary>The plain rules as a parser reads them.</summary>
    public RuleTable Table => field ??= Tabulate(Plain, Total, Depth);

    /// <summary>The probability of all trees within the depth.</summary>
    public double Total { get; private init; }

    /// <summary>The plan for a grammar as it was read, or null if the notes have an error.</summary>
    public static CommandPlan? Of(HandWrittenGrammar grammar, int? depth, GrammarNotes notes)
    {
        grammar = SymbolChecks.Useful(grammar, notes);
        if (notes.HasErrors)
            return null;
        grammar = PlainRules.Shorten(grammar);
        var empty = new EmptyRules(grammar);
        var plain = PlainRules.Of(grammar, empty, notes);
        if (notes.HasErrors)
            return null;

        // Groups and lists take levels that their author does not see, so they get as many as they need.
        bool deepens = depth is null && grammar.Rules.Any(rule => rule.Children.Any(child => child.IsHidden || child.IsRepeated));
        double[] within = new Shares(plain).Within(deepens ? Model.MaxDepth : depth ?? DefaultDepth);
        int bound = depth ?? Enumerable.Range(DefaultDepth, within.Length - DefaultDepth - 1)
            .Where(each => within[each] > 0 && within[each] >= within[^1] * (1 - 1e-11)).DefaultIfEmpty(DefaultDepth).First();
        if (!(within[bound] > 0))
            throw new ModelException(ModelFault.Unusable, 1, $"the grammar derives no sentence within depth {bound}");
        return new CommandPlan(grammar, empty, plain, bound) { Total = within[bound] };
    }

    /// <summary>Rules that are alike become one, which stands for the likeliest of them.</summary>
    public RuleTable Tabulate(HandWrittenGrammar plain, double total, int depth)
    {
        var text = new StringBuilder($"%start {plain.Start.Text}\n%depth {Show(depth)}\n%total {Show(total)}");
        text.Append(plain.IsStrict ? "\n%strict" : "").Append(Empty.CanBeEmpty(plain.Start) ? "\n%empty" : "");
        foreach (var supplied in plain.Classes)
            text.Append("\n%class ").Append(Show(supplied));
        foreach (string[] words in plain.Skipped)
            text.Append("\n%skip ").Append(string.Join(" ", words.Select(word => $"'{word}'")));
        foreach (var alike in plain.Rules.GroupBy(rule =>
            $"\n{rule.Parent.Text} -> {string.Join(" ", rule.Children.Select(Show))}"))
        {
            var best = alike.OrderByDescending(rule => rule.Weight).First();
            text.Append(alike.Key).Append(" [").Append(Show(Math.Min(1, alike.Sum(rule => rule.Weight!.Value)))).Append("] ")
                .Append(Show(best.Alternative)).Append(' ').Append(Show(best.Absent));
        }

        return new RuleTable(text.ToString());
    }

    private static string Show(Term term) => term.IsSymbol ? term.Text : OpenClass.NameOf(term.Text) ?? $"'{term.Text}'";

    private static string Show(double number) => number.ToString("G9", CultureInfo.InvariantCulture);
}
