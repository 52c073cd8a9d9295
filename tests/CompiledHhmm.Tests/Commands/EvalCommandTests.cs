using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class EvalCommandTests : IDisposable
{
    private const string Right = "(S (NP (N dogs)) (VP (V bark)))";

    private readonly TempFolder gold = new();

    public EvalCommandTests()
    {
        gold.Write("1.mrg", "( (S\n  (NP-SBJ (N dogs))\n  (VP (V bark) (NP (-NONE- *)))))\n");
        gold.Write("2.mrg", Right);
    }

    public void Dispose() => gold.Dispose();

    [Fact]
    public void Prints_a_row_for_each_sentence_and_then_the_summary()
    {
        var outcome = Eval($"{Right}\n(S (N dogs) (VP (N bark)))\n");

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Contains("\n   2    2    0   66.67 100.00     2      3    2      0      2     1    50.00\n", outcome.Out);
        Assert.Contains("\nBracketing FMeasure       =  90.91\n", outcome.Out);
        Assert.EndsWith("Tagging accuracy          =  75.00\n", outcome.Out);
    }

    [Fact]
    public void The_summary_can_stand_alone() => Assert.StartsWith("=== Summary ===", Eval($"{Right}\n{Right}", "--summary").Out);

    [Theory]
    [InlineData($"{Right}\n\n\n{Right}\n\n")]
    [InlineData($"{Right} {Right}")]
    [InlineData($"(S\n(NP (N dogs))\n(VP (V bark)))\n{Right}")]
    public void Predictions_may_have_any_layout(string predicted) => Assert.Equal(Eval($"{Right}\n{Right}"), Eval(predicted));

    [Theory]
    [InlineData("", "no tree was predicted")]
    [InlineData("(())", "no tree was predicted")]
    [InlineData("(S (N dogs))", "2 gold words but 1 predicted")]
    [InlineData("(S (N cats) (V bark))", "the gold word 'dogs' is 'cats'")]
    public void Says_which_sentences_were_left_out_and_what_that_hides(string second, string cause)
    {
        var outcome = Eval($"{Right}\n{second}\n");

        Assert.Contains("Bracketing FMeasure       = 100.00", outcome.Out);
        Assert.Contains($"sentence 2 ({gold.PathOf("2.mrg")}:1): {cause}", outcome.Error);
        Assert.Contains("leave out 1 of 2 sentences", outcome.Error);
        Assert.Contains("with their brackets counted as missed, the F-measure is 66.67", outcome.Error);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Different_tree_counts_are_refused(int count)
    {
        var outcome = Eval(string.Join('\n', Enumerable.Repeat(Right, count)));

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains($"2 gold but {count} predicted", outcome.Error);
    }

    [Theory]
    [InlineData($"{Right}\n(S (N no))\n{Right}\n")]
    [InlineData($"{Right}\n\n{Right}\n")]
    [InlineData($"{Right}\n{Right}\n")]
    public void A_skipped_gold_tree_keeps_the_rest_aligned(string predicted)
    {
        string bad = gold.Write("1a.mrg", "(S (N no)");

        var outcome = Eval(predicted, "--skip-bad");

        Assert.Contains($"{bad}:1: unbalanced", outcome.Error);
        Assert.Contains("\n   3    2    0  100.00 100.00", outcome.Out);
        Assert.Contains("Number of Valid sentence  =      2", outcome.Out);
        Assert.Equal(1, Eval(predicted).ExitCode);
    }

    [Fact]
    public void A_skipped_prediction_counts_as_a_failure()
    {
        var outcome = Eval($"(S (NP (N dogs)\n{Right}\n", "--skip-bad");

        Assert.Contains("\n   2    2    0  100.00 100.00", outcome.Out);
        Assert.Contains("with their brackets counted as missed, the F-measure is 66.67", outcome.Error);
    }

    [Fact]
    public void Neither_a_German_root_nor_a_decomposed_accent_costs_anything()
    {
        string path = gold.Write("de.mrg", "(VROOT (NP (N Ba\u0308r)))");

        Assert.Contains("FMeasure       = 100.00", Hhmm.Pipe("(ROOT (NP (N B\u00E4r)))", "eval", path, "-").Out);
    }

    [Fact]
    public void A_tie_rounds_to_even_as_in_EVALB()
    {
        string words = string.Concat(Enumerable.Repeat("(A a)", 31));
        string path = gold.Write("long.mrg", $"(S (B b) {words})");

        var outcome = Hhmm.Pipe($"(S (B b) {words.Replace('A', 'C')})", "eval", path, "-");

        Assert.Contains("Tagging accuracy          =   3.12", outcome.Out);
    }

    [CorpusFact("evalb")]
    public void Reproduces_the_sample_report_of_EVALB()
    {
        var outcome = Hhmm.Run("eval", Sample("gld"), Sample("tst"), "--params", Sample("prm"));

        // The sample is older than EVALB's F-measure, its present row of totals, and its rows for unscored sentences.
        Assert.Equal(File.ReadLines(Sample("rsl")).Where(IsCurrent), outcome.Out.TrimEnd().Split('\n').Where(IsCurrent));

        static bool IsCurrent(string line) => !line.Contains("FMeasure") && !Regex.IsMatch(line, @"^( {16}| +\d+ +\d+ +[12] )");

        static string Sample(string extension) => Corpora.PathOf($"evalb/sample.{extension}");
    }

    [CorpusFact("berkeley")]
    public void Scores_the_Berkeley_parser_on_MASC()
    {
        var outcome = Hhmm.Run("eval", Corpora.PathOf("masc/dev"), Corpora.PathOf("berkeley/sm1.dev.viterbi"));

        Assert.Equal("", outcome.Error);
        Assert.Contains("Bracketing FMeasure       =  70.95", outcome.Out);
    }

    private Hhmm.Outcome Eval(string predicted, params string[] options) =>
        Hhmm.Pipe(predicted, ["eval", gold.Root, "-", .. options]);
}
