using System.Globalization;
using System.Text.Json;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Lattices;

public sealed class RescoreCommandTests : IDisposable
{
    private const string Choice = "0 1 a 20\n0 1 b 0\n1\n\n";

    private readonly TempFolder folder = new();

    private string Grammar => folder.Write("g.pcfg", "S -> 'a' [0.9] | 'b' [0.1]");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_command_grammar_mends_real_lattices_and_says_where_it_cannot()
    {
        var outcome = Hhmm.Run(
            "rescore", Example("commands"), "--grammar", Pcfg.Example("commands"), "--format", "text", "--threads", "2",
            "--references", Example("commands/references.txt"), "--baseline", Example("commands/recognised.txt"));

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(
            "curtains close the living room curtains\ntelevision turn the television in the office on\n"
            + "window clancy office window\n",
            outcome.Out);
        Assert.Contains("window.lat:5: the grammar accepts no path of 'window'", outcome.Error);
        Assert.Contains("before: 25.00% (3 substitutions, 1 deletion, 0 insertions)", outcome.Error);
        Assert.Contains("after: 12.50% (1 substitution, 1 deletion, 0 insertions)", outcome.Error);
    }

    [Fact]
    public void English_gives_a_real_lattice_its_words_and_tree()
    {
        string[] fields = Hhmm.Run("rescore", Example("sentences/pictures.lat")).Out.TrimEnd().Split('\t');

        const string said = "the children look at the pictures";
        Assert.Equal(["pictures", said, EnglishParser.Instance.Parse(said).ToString()], fields);
    }

    [Fact]
    public void Json_has_the_scores_and_the_parse()
    {
        string text = Hhmm.Pipe("k\"1\n0 1 a 3,2,\n1", "rescore", "--grammar", Grammar, "--format", "json").Out;

        var json = JsonDocument.Parse(text).RootElement;
        Assert.Equal(("k\"1", "a"), (json.GetProperty("name").GetString(), json.GetProperty("text").GetString()));
        Assert.Equal(-2 - 10 * 3 + 5 * Math.Log(0.9), json.GetProperty("score").GetDouble(), 1e-2);
        Assert.Equal("S", json.GetProperty("parse").GetProperty("tree").GetProperty("label").GetString());
    }

    [Fact]
    public void Marks_of_segmentation_in_a_list_are_no_words() =>
        Assert.Equal("the cat\n", Hhmm.Pipe("0 ||| the |0-0| cat |1-2| ||| d= 0 ||| -1", "rescore", "--format", "words").Out);

    [Fact]
    public void A_list_gains_the_probability_that_parsing_gives_each_entry()
    {
        const string list = "0 ||| It works . ||| d= 1 ||| -2 ||| 0-0\n0 ||| works It . ||| d= 0 ||| -1\n";

        string[][] lines = [.. Hhmm.Pipe(list, "rescore", "--tokenized").Out.TrimEnd().Split('\n').Select(Fields)];

        Assert.Equal(list.TrimEnd().Split('\n').Select(line => Fields(line)[3..]), lines.Select(fields => fields[3..]));
        Assert.All(lines, fields => Assert.Equal(
            EnglishParser.Instance.ParseWords(fields[1].Split(' ')).LogProbability * Math.Log(2),
            double.Parse(fields[2].Split(" HHMM0= ")[1], CultureInfo.InvariantCulture),
            1e-3));

        static string[] Fields(string line) => line.Split(" ||| ");
    }

    [Theory]
    [InlineData("A.\nb\n")]
    [InlineData("1 b\n0 a\n")]
    [InlineData("<s> b </s> (1)\na (0 -77)\n")]
    public void References_may_be_plain_lines_or_have_names_first_or_last(string references)
    {
        const string list = "0 ||| b ||| ||| 0\n0 ||| a ||| ||| -1\n1 ||| c ||| ||| 0\n1 ||| b ||| ||| -9\n";

        var outcome = Hhmm.Pipe(
            list, "rescore", "--grammar", Grammar, "--format", "words", "--references", folder.Write("said.txt", references));

        Assert.Equal("a\nb\n", outcome.Out);
        Assert.Matches("before: 100.00%.*\n.*after: 0.00%", outcome.Error);
    }

    [Fact]
    public void Tuned_weights_can_be_given_again()
    {
        string[] call = ["rescore", folder.Write("u.txt", Choice), "--grammar", Grammar, "--format", "words"];

        var tuned = Hhmm.Run([.. call, "--tune", "--references", folder.Write("said.txt", "u a")]);

        string[] weights = tuned.Error.Split('\n')[0].Replace("tuned weights: ", "").Split(' ');
        Assert.Equal(("b\n", "a\n", "a\n"), (Hhmm.Run(call).Out, tuned.Out, Hhmm.Run([.. call, .. weights]).Out));
    }

    [Fact]
    public void Bad_utterances_and_files_do_not_stop_the_others()
    {
        string archive = folder.Write("all.txt", $"one\n{Choice}two\n0 1 a\n1 0 a\n1\n\nthree\n{Choice}");
        string list = folder.Write("list.txt", "0 ||| a ||| ||| x\n1 ||| a ||| ||| 0");

        var outcome = Hhmm.Run("rescore", archive, folder.PathOf("none.lat"), list, "--grammar", Grammar, "--format", "text");

        Assert.Equal((1, "one b\nthree b\n1 a\n"), (outcome.ExitCode, outcome.Out));
        Assert.Matches("all.txt:8: .*cycle\n.*none.lat: .*no such file.*\n.*list.txt:1: the total", outcome.Error);
    }

    [Fact]
    public void An_utterance_without_a_reference_is_named()
    {
        var outcome = Hhmm.Pipe($"one\n{Choice}", "rescore", "--grammar", Grammar, "--references", folder.Write("r", "two a"));

        Assert.Equal((1, "one\tb\t(S b)\n"), (outcome.ExitCode, outcome.Out));
        Assert.Contains("the utterance 'one'", outcome.Error);
        Assert.DoesNotContain("error rate", outcome.Error);
    }

    [Theory]
    [InlineData("tree", "u\tc\t(())\n")]
    [InlineData("json", "\"tree\":null")]
    public void Words_outside_the_grammar_get_no_tree(string format, string expected) =>
        Assert.Contains(expected, Hhmm.Pipe("u\n0 1 c\n1", "rescore", "--grammar", Grammar, "--format", format).Out);

    [Theory]
    [InlineData("acceptor", "a")]
    [InlineData("transducer", "b")]
    public void Arcs_of_four_numbers_are_read_as_told(string arcs, string word) => Assert.Equal(
        word + "\n",
        Hhmm.Pipe("0 1 1 2\n1", "rescore", "--grammar", Grammar, "--format", "words", "--arcs", arcs,
            "--symbols", folder.Write("words.txt", "a 1\nb 2")).Out);

    [Theory]
    [InlineData("--tune")]
    [InlineData("--lm-weight", "-1")]
    [InlineData("--word-penalty", "NaN")]
    [InlineData("--acoustic-weight", "0,5")]
    public void A_wrong_call_is_refused(params string[] options) => Assert.Equal(2, Hhmm.Run(["rescore", .. options]).ExitCode);

    [Fact]
    public void The_store_decoder_is_refused()
    {
        var outcome = Hhmm.Pipe(Choice, "rescore", "--grammar", Grammar, "--decoder", "store");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains("need the factored decoder", outcome.Error);
    }

    private static string Example(string name) => Path.Combine(Corpora.Checkout, "examples", "speech", name);
}
