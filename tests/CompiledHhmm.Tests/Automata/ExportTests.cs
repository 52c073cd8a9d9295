using System.Globalization;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Exporting;
using CompiledHhmm.Tests.BruteForce;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Automata;

public sealed class ExportTests
{
    [Fact]
    public void On_random_grammars_the_automaton_and_the_jsgf_have_the_grammar_s_sentences()
    {
        int accepted = 0;
        foreach (int seed in Enumerable.Range(0, Seeded.Fuzz(8)))
        {
            var rules = AuthorsRules.Random(seed);
            var plan = Pcfg.Read(rules.ToString(), depth: 1 + seed % 2).Plan!;
            using StringWriter fst = new(), jsgf = new();
            RecogniserGrammar.Fst(plan.Commands!, default).Write(fst);
            RecogniserGrammar.WriteJsgf(plan.Commands!, "g", jsgf, default);
            var (parser, reread, lines) =
                (GrammarLoader.Load(plan), GrammarLoader.LoadText($"{jsgf}", depth: 8), Lines($"{fst}"));
            Assert.True(JsgfWriter.IsRightRecursive(reread.Commands!.Grammar.Table));
            Gen.String[Gen.Char["xyz"], 1, 6].ForAll(20, words =>
            {
                string text = string.Join(' ', words.ToCharArray());
                var parse = parser.Parse(text, Preset.Exact);
                double expected = parse.Failure is null ? rules.Weigh(parse.Tree) / plan.Commands!.Total : 0;
                Assert.Equal(expected, Math.Exp(-BestPath(lines, text)), expected * 1e-4);
                Assert.Equal(expected > 0, reread.Commands.Parse(text, null, default) is not null);
                accepted += expected > 0 ? 1 : 0;
            });
        }

        Assert.True(accepted > 30, $"{accepted} accepted");
    }

    [Fact]
    public void The_tool_writes_an_automaton_with_its_symbols()
    {
        using var folder = new TempFolder();
        string grammar = folder.Write("go.pcfg", "%skip 'thank you'\nS -> 'go' [0.25] | 'go' <number>");
        string[] files = Hhmm.Run("compile", grammar, "--to", "fst", "-o", Path.GetDirectoryName(grammar)!).Out.Split('\n');
        var lines = Lines(File.ReadAllText(files[0]));

        Assert.Equal("<eps>\t0\n<number>\t1\ngo\t2\nthank\t3\nyou\t4\n", File.ReadAllText(files[1]));
        Assert.Equal([0.25, 0.75, 0.0025, 0], ((string[])["go", "go <number>", "go thank you", "go thank"])
            .Select(text => Math.Round(Math.Exp(-BestPath(lines, text)), 4)));
    }

    [Fact]
    public void Jsgf_keeps_the_author_s_rules_and_says_what_cannot_be_heard()
    {
        using var folder = new TempFolder();
        var outcome = Hhmm.Run("compile",
            folder.Write("my-app.pcfg", "S -> 'go' N'+ [0.6] | 'call' <word> | 'stop'\nN' -> 'a/b' | \"it's\""), "--to", "jsgf");

        Assert.Contains("cannot hear <word>", outcome.Error);
        Assert.Equal(
            """
            #JSGF V1.0 UTF-8;
            grammar my_app;

            public <sentence> = <S>;
            <N_List> = <N>+;
            <S> = /1/ go <N_List> | /0.333333333/ stop;
            <N> = "a/b" | it's;

            """,
            outcome.Out);
    }

    [Fact]
    public void Jsgf_spells_out_a_quantity()
    {
        var outcome = Hhmm.Run("compile", Pcfg.Example("orders"), "--to", "jsgf");

        Assert.Contains("cannot hear <text>, so", outcome.Error);
        Assert.Contains("<Kind> = orders | invoices | refunds;", outcome.Out);
        Assert.Null(GrammarLoader.LoadText(outcome.Out).Parse("show orders over two point five since may first").Failure);
    }

    private static string[][] Lines(string text) =>
        [.. text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split('\t'))];

    private static double BestPath(string[][] lines, string text)
    {
        var costs = new Dictionary<string, double> { [lines[0][0]] = 0 };
        foreach (string word in text.Split())
        {
            costs = lines.Where(arc => arc.Length == 5 && arc[2] == word && costs.ContainsKey(arc[0]))
                .GroupBy(arc => arc[1]).ToDictionary(arcs => arcs.Key, arcs => arcs.Min(Cost));
        }

        return lines.Where(final => final.Length == 2 && costs.ContainsKey(final[0])).Select(Cost).Append(double.PositiveInfinity)
            .Min();

        double Cost(string[] line) => costs[line[0]] + double.Parse(line[^1], CultureInfo.InvariantCulture);
    }
}
