using System.Globalization;
using System.Text.Json.Nodes;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scope;

namespace CompiledHhmm.Tests.Scope;

public sealed class ScopeCommandTests
{
    private const string Corpus = "scope/sentences.tsv", Sentence = "Every child climbed a tree.";

    /// <summary>A ranker in version 1 of the format, which always prefers inverse scope.</summary>
    private const string Inverse = """
        hhmm scope ranker 1
        -2.000 order:
        0.000 quantifier:first class universal
        0.000 quantifier:second class indefinite
        end
        """;

    [Fact]
    public void Json_has_a_line_for_each_line_with_the_widest_operator_first()
    {
        var run = Hhmm.Pipe($"{Sentence}\r\n\r\nExactly two cups are on each tray.\r\n", "scope", "--lines", "--format", "json");

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(["0-5 20-21", "", "24-28 0-11"], run.Out.TrimEnd().Split('\n').Select(line =>
            string.Join(' ', JsonNode.Parse(line)!["operators"]!.AsArray().Select(each => $"{each!["start"]}-{each["end"]}"))));
    }

    [Fact]
    public void A_ranker_of_version_1_orders_the_scopings_in_any_locale()
    {
        var run = Locales.In("de-DE", () => Hhmm.Pipe(Inverse, "scope", "--text", Sentence, "--ranker", "-", "--kbest", "5"));

        // 1 / (1 + exp(-2)) is 0.881.
        Assert.Equal(["0.881\ta > Every", "0.119\tEvery > a"], run.Out.TrimEnd().Split('\n').Select(line => line[..15]));
    }

    [Theory]
    [InlineData("ranker 1", "ranker 2", ":1: a ranker starts with")]
    [InlineData("end", "", ":4: the ranker is cut short")]
    [InlineData("-2.000", "-2,000", ":2: expected a weight")]
    [InlineData("-2.000", "NaN", ":2: expected a weight")]
    [InlineData("second class indefinite", "first class universal", ":4: this feature already")]
    public void A_faulty_ranker_gets_its_line_and_cause(string right, string wrong, string message)
    {
        var run = Hhmm.Pipe(Inverse.Replace(right, wrong), "scope", "--text", Sentence, "--ranker", "-");

        Assert.Equal((1, ""), (run.ExitCode, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_sentence_past_the_limit_keeps_its_line_and_gets_a_warning()
    {
        string pieces = string.Concat(Enumerable.Repeat(" (N Kim)", 257));
        var run = Hhmm.Pipe($"(ROOT{pieces})\n(V (N Kim) (V-aN left))", "scope", "--trees");

        Assert.Equal("\n(Some (λe_L Leave e_L Kim))\n", run.Out);
        Assert.Contains(":1: the tree has more than 256 words", run.Error);
    }

    [Fact]
    public void A_trained_ranker_prefers_what_its_table_does()
    {
        using var folder = new TempFolder();
        string table = "sentence,first,second,reading\nEvery dog chased a cat.,every,a,inverse\n---,---,,\n";
        string file = folder.PathOf("my.scope");

        Assert.Equal(0, Hhmm.Pipe(table, "scope", "train", "-", "-o", file).ExitCode);
        Assert.StartsWith("(A (λd_T", Hhmm.Run("scope", "--text", Sentence, "--ranker", file).Out);
        Assert.Contains(":2: the reading must be", Hhmm.Pipe(table.Replace("inverse", "wide"), "scope", "eval", "-").Error);
    }

    [Fact]
    public void Training_finds_the_weight_at_which_the_gradient_is_zero()
    {
        double weight = RankerTrainer.Fit([(["a"], true), (["a"], true), (["a"], true), (["a"], false)], default)["a"];

        Assert.Equal(3 - 4 / (1 + Math.Exp(-weight)), weight, tolerance: 1e-3);
    }

    [CorpusFact(Corpus)]
    public void Cross_validation_gets_83_percent_right()
    {
        string line = Hhmm.Run("scope", "eval", Corpora.PathOf(Corpus)).Out.Split('\n')
            .Single(each => each.EndsWith("all evidence", StringComparison.Ordinal));

        Assert.InRange(double.Parse(line.Split('%')[0], CultureInfo.InvariantCulture), 83, 100);
    }
}
