using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using CompiledHhmm.Grammars.Automata;
using CompiledHhmm.Grammars.HandWritten;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Generator.Emitting;

/// <summary>
/// Emits a hand-written grammar's words as a switch, and its automaton as two methods for each thing that can be awaited: one
/// that forks on the next word, and one that joins the phrases at its left edge.
/// </summary>
internal sealed class AutomatonEmitter
{
    /// <summary>A longer switch takes the compiler longer than a dictionary takes to load.</summary>
    private const int MostSwitchedWords = AutomatonBuilder.MostMoves;

    private readonly SourceWriter source;
    private readonly RuleTable table;
    private readonly RuleText text;
    private readonly Automaton? automaton;
    private readonly string[] terminals, goals;

    private AutomatonEmitter(ParserClass parser, CommandPlan plan, Automaton? automaton)
    {
        (table, text, this.automaton) = (plan.Table, new RuleText(plan.Source), automaton);
        source = new SourceWriter(parser.OwnNamespace, "System", "CompiledHhmm.Commands");
        NameScope words = new(["Word", .. NameScope.ObjectMembers]), awaited = new();
        terminals = [.. Enumerable.Range(0, table.Terminals)
            .Select(each => words.Add((table.IsWord(each) ? "" : "Any") + Identifiers.Pascal(table.Names[each])))];
        goals = [.. (automaton?.Goals ?? []).Select(goal => awaited.Add(NameOf(goal)))];

        string NameOf(Goal goal) =>
            goal.Number == 0 ? "Sentence" : Identifiers.Pascal(string.Join(" ", goal.Symbols.Take(3).Select(Show)));
    }

    private bool HasSwitch => table.Terminals <= MostSwitchedWords;

    /// <param name="parser">The class.</param>
    /// <param name="plan">Its grammar.</param>
    /// <param name="automaton">The automaton, or null if it is past the budget.</param>
    public static SourceText Emit(ParserClass parser, CommandPlan plan, Automaton? automaton) =>
        new AutomatonEmitter(parser, plan, automaton).Emit();

    private SourceText Emit()
    {
        var traits = table.Traits | (automaton is { HasMergedChains: true } ? GrammarTraits.MergedChains : 0);
        var skipped = table.Skipped.Select(words => $"[{string.Join(", ", words.Select(Terminal))}]");
        source.Lines(automaton is null
            ? "/// <summary>The grammar's words and rules. Its automaton is past the budget, so a chart reads them.</summary>"
            : $"""
                /// <summary>
                /// The grammar as an automaton. Its state is a store of at most {table.Depth} incomplete signs, and each word
                /// takes one join and one fork. A cost is the negative base-2 logarithm of a probability. A dot marks how far
                /// a rule has come.
                /// </summary>
                """);
        source.Lines(SourceWriter.Generated);
        source.Open($"""
            internal sealed class Automaton() : CommandGrammar(
                depth: {table.Depth},
                traits: {(int)traits}, // {traits}
                words: {table.ListedWords},
                numbers: {table.ListedNumbers},
                skipped: [{string.Join(", ", skipped)}],
                steps: {(automaton is null ? "[]" : "StepTable()")})
            """);
        EmitRules();
        if (HasSwitch)
            EmitFind();
        if (automaton is not null)
            EmitMoves(automaton);
        if (HasSwitch)
            EmitWords();
        return source.Finish();
    }

    private void EmitRules()
    {
        // Half a surrogate pair has no UTF-8, and the quotes around the text must outnumber any within it.
        string rules = System.Text.Encoding.UTF8.GetString(System.Text.Encoding.UTF8.GetBytes(table.Text)), quotes = "\"\"\"";
        while (rules.Contains(quotes))
            quotes += "\"";
        source.Lines($"""
            /// <summary>
            /// The rules, without optional or repeated items. After its probability, each has the alternative that it comes from,
            /// and a bit for each optional item that it leaves out. They serve to explain failures and to complete sentences.
            /// </summary>
            protected override ReadOnlySpan<byte> Rules => {quotes}
            """);
        source.Indented(() => source.Lines($"{rules}\n{quotes}u8;"));
    }

    private void EmitFind()
    {
        source.Open(
            "Finds a word by its small letters, without accents, apostrophes or hyphens.",
            "public override int Find(ReadOnlySpan<char> key) => key switch");
        foreach (var words in table.ByKey)
            source.Lines($"{SymbolDisplay.FormatLiteral(words.Key, quote: true)} => {Terminal(words.First())},");
        source.Lines("_ => Unlisted,");
        source.Close(";");
    }

    private void EmitWords()
    {
        source.Open("The numbers of the open classes and of the words.", "private static class Word");
        for (int terminal = 0; terminal < table.Terminals; terminal++)
            source.Lines($"public const int {terminals[terminal]} = {terminal}; // {SourceWriter.Remark(table.Show(terminal))}");
        source.Close();
    }

    private void EmitMoves(Automaton moves)
    {
        source.Open(
            "Joins the complete sign on top of the store to what it can start, and reads the next word.",
            "public override void Join(Search search)");
        source.Open("switch (search.Sign)");
        Case("0", "No word has been read.", () => source.Lines($"Await{goals[0]}(search.Attach(step: 0, cost: 0));"));
        foreach (var goal in moves.Goals.Where(goal => goal.Signs.Count > 0))
        {
            var (first, last) = (goal.Signs[0].Number, goal.Signs[^1].Number);
            Case(first == last ? $"{first}" : $">= {first} and <= {last}", null, () =>
                source.Lines($"JoinWithin{goals[goal.Number]}(search);"));
        }

        source.Close();
        source.Close();
        foreach (var goal in moves.Goals)
        {
            EmitForks(goal);
            if (goal.Signs.Count > 0)
                EmitJoins(goal);
        }

        EmitSteps(moves.Steps);
    }

    private void EmitSteps(IReadOnlyList<Step> steps)
    {
        source.Lines("""

            /// <summary>For each step: a rule, its alternative, its absent items, and the step with the rules above it.</summary>
            private static int[] StepTable() =>
            [
                0, 0, 0, 0, // 0: no rule
            """);
        for (int step = 1; step < steps.Count; step++)
        {
            var (index, next) = steps[step];
            string row = $"{index}, {table.Rules[index].Alternative}, {table.Rules[index].Absent}, {next}";
            source.Lines($"    {row}, // {step}: {SourceWriter.Remark(Rule(index))}");
        }

        source.Lines("];");
    }

    private void EmitForks(Goal goal)
    {
        source.Open(
            $"Reads the first word of {Describe(goal)}.", $"private static void Await{goals[goal.Number]}(Search search)");
        var words = goal.Forks.Where(fork => table.IsWord(fork.Terminal)).GroupBy(fork => fork.Terminal).ToList();
        if (words.Count > 0)
        {
            source.Open("switch (search.Word)");
            words.ForEach(forks => Case(Terminal(forks.Key), null, () => forks.ToList().ForEach(EmitFork)));
            source.Close();
        }

        goal.Forks.FindAll(fork => !table.IsWord(fork.Terminal)).ForEach(EmitFork);
        source.Close();
    }

    private void EmitFork(Fork fork)
    {
        string method = (fork.Sign is null ? "Complete" : "Fork")
            + (table.IsWord(fork.Terminal) ? "(" : $"Class({Terminal(fork.Terminal)}, ");
        string remark = fork.Step == 0 ? "" : $" // {SourceWriter.Remark(Rule(automaton!.Steps[fork.Step].Rule))}";
        source.Lines($"search.{method}{Arguments(fork.Step, fork.Cost, fork.Sign)});{remark}");
    }

    private void EmitJoins(Goal goal)
    {
        source.Open(
            $"Goes on from a complete start of {Describe(goal)}.",
            $"private static void JoinWithin{goals[goal.Number]}(Search search)");
        source.Open("switch (search.Sign)");
        foreach (var sign in goal.Signs)
        {
            Case($"{sign.Number}", Show(sign.Symbol), () =>
            {
                sign.Joins.FindAll(join => join.Sign is null).ForEach(join => EmitJoin(goal, join));
                if (sign.Joins.FindAll(join => join.Sign is not null) is not [_, ..] projections)
                    return;
                source.Open("if (search.CanProject)");
                projections.ForEach(join => EmitJoin(goal, join));
                source.Close();
            });
        }

        source.Close();
        source.Close();
    }

    private void EmitJoin(Goal goal, Join join)
    {
        string arguments = Arguments(join.Step, join.Cost, join.Sign);
        var rules = Rules(join.Step).Where(rule => table.Rules[rule].Children.Length > 1);
        string remark = rules.Select(rule => Rule(rule, dot: 1)).FirstOrDefault() ?? Dotted(goal.Symbols, dot: 1);
        source.Lines($"// {SourceWriter.Remark(remark)}");
        source.Lines(join.Next is null
            ? $"search.Accept({arguments});"
            : $"Await{goals[join.Next.Number]}(search.{(join.Sign is null ? "Attach" : "Project")}({arguments}));");
    }

    private void Case(string pattern, string? remark, Action body)
    {
        source.Lines($"case {pattern}:{(remark is null ? "" : $" // {SourceWriter.Remark(remark)}")}");
        source.Indented(() =>
        {
            body();
            source.Lines("break;");
        });
    }

    private IEnumerable<int> Rules(int step)
    {
        for (; step > 0; step = automaton.Steps[step].Next)
            yield return automaton!.Steps[step].Rule;
    }

    private static string Arguments(int step, double cost, Sign? sign) =>
        $"step: {step}, cost: {cost.ToString("0.######", CultureInfo.InvariantCulture)}"
        + (sign is null ? "" : $", sign: {sign.Number}");

    private string Terminal(int terminal) => HasSwitch ? $"Word.{terminals[terminal]}" : $"{terminal}";

    private string Describe(Goal goal) =>
        goal.Number == 0 ? "a sentence" : $"<c>{SourceWriter.Comment(SourceWriter.Shorten(Dotted(goal.Symbols, dot: -1)))}</c>";

    private string Rule(int rule, int dot = -1) =>
        $"{Show(table.Rules[rule].Parent)} -> {Dotted(table.Rules[rule].Children, dot)}";

    private string Dotted(int[] symbols, int dot) =>
        string.Join(" ", symbols.Take(30).Select((symbol, index) => index + 1 == dot ? $"{Show(symbol)} ." : Show(symbol)));

    private string Show(int symbol) => symbol < table.Terminals ? table.Show(symbol) : text.Symbol(table.Names[symbol]);
}
