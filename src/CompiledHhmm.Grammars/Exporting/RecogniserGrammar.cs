using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Automata;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Grammars.Exporting;

/// <summary>
/// Makes a hand-written grammar one that a speech recogniser reads, with its classes of phrases in spoken words.
/// </summary>
internal static class RecogniserGrammar
{
    private const int MostMoves = 500_000;

    /// <exception cref="ModelException">The automaton is too large.</exception>
    public static FstWriter Fst(CommandPlan plan, CancellationToken cancellation) =>
        new(Build(Tabulate(plan, ClassGrammars.Expand(plan.Plain), out _), cancellation));

    /// <summary>
    /// Writes the grammar as JSGF, and returns what it has that no one can say. Rules that need those are left out.
    /// </summary>
    /// <exception cref="ModelException">The automaton is too large, or no sentence is left.</exception>
    public static string[] WriteJsgf(CommandPlan plan, string name, TextWriter text, CancellationToken cancellation)
    {
        var grammar = ClassGrammars.Expand(plan.Plain);
        var spoken = grammar.Rules.Where(rule => !rule.Children.Any(IsUnspoken)).ToList();
        var productive = SymbolChecks.Productive(spoken);
        string[] lost = [.. plan.Source.Rules.SelectMany(rule => rule.Children)
            .Where(term => ClassGrammars.IsPhrase(term)
                ? !productive.Contains(OpenClass.SymbolOf(term.Text))
                : IsUnspoken(term) || term.Text == WorldName.Symbol)
            .Select(term => term.IsWord ? RuleTable.Quoted(term.Text) : OpenClass.NameOf(term.Text) ?? term.Text).Distinct()];
        if (!productive.Contains(grammar.Start.Text))
        {
            throw new ModelException(
                ModelFault.Unusable, 1, $"every sentence needs {string.Join(" or ", lost)}, which a recogniser cannot hear");
        }

        grammar = grammar with { Rules = [.. spoken.Where(rule => rule.Symbols.All(child => productive.Contains(child.Text)))] };
        var table = Tabulate(plan, SymbolChecks.Reachable(grammar, notes: null), out bool isCutOff);
        if (!isCutOff && JsgfWriter.IsRightRecursive(table))
            new JsgfWriter(table, text).WriteRules(name);
        else
            new JsgfWriter(table, text).WriteAutomaton(name, Build(table, cancellation));
        return lost;
    }

    private static bool IsUnspoken(Term term) => term.IsClass || (term.IsWord && !term.Text.Any(char.IsLetterOrDigit));

    /// <summary>
    /// The words of a class take levels of their own. They get them only if the depth cuts off nothing else, so that the
    /// recogniser never hears a sentence that is too deep for the parser.
    /// </summary>
    private static RuleTable Tabulate(CommandPlan plan, HandWrittenGrammar grammar, out bool isCutOff)
    {
        const int ClassLevels = 4;
        isCutOff = plan.Total < new Shares(plan.Plain).Finite() * (1 - 1e-9);
        int depth = isCutOff ? plan.Depth : plan.Depth + ClassLevels;
        double total = new Shares(grammar).Within(depth)[depth];
        return total > 0 ? plan.Tabulate(grammar, total, depth)
            : throw new ModelException(ModelFault.Unusable, 1, $"no spoken sentence fits within depth {depth}: raise --depth");
    }

    private static Automaton Build(RuleTable table, CancellationToken cancellation) =>
        AutomatonBuilder.Build(table, MostMoves, long.MaxValue, cancellation)
        ?? throw new ModelException(
            ModelFault.Unusable, 1, $"the automaton has more than {MostMoves} moves: make the grammar smaller");
}
