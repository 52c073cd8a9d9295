using System.Text;
using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Tests.Text;
using CompiledHhmm.Training.Suites;

namespace CompiledHhmm.Tests.Suites;

public sealed class SuiteTests : IDisposable
{
    // An empty region has no surprisal, so the first item is right and the second wrong under any model.
    internal const string Half = """
        {"meta": {"metric": "sum"},
         "predictions": [{"type": "formula", "formula": "(1;%a%) > 0"}, "(2;%a%) > 0"],
         "items": [
          {"conditions": [{"condition_name": "a", "regions": [
            {"region_number": 1, "content": "We"}, {"region_number": 2, "content": "go"}]}]},
          {"conditions": [{"condition_name": "a", "regions": [
            {"region_number": 1, "content": "Go"}, {"region_number": 2, "content": ""}]}]}]}
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_item_needs_all_predictions_and_the_mean_is_over_suites()
    {
        folder.Write("half.json", Half);
        folder.Write("whole.json", Half.Replace("(2;", "(*;"));
        folder.Write("notes.txt", "Not a suite.");

        Assert.Equal(
            new(0, """
                suite  items  right  accuracy
                half       2      1     0.500
                whole      2      2     1.000
                mean                    0.750

                """, ""),
            Hhmm.Run("eval", folder.Root, "--preset", "fast"));
    }

    [Fact]
    public void A_region_sums_its_words_in_their_context()
    {
        var words = EnglishParser.Instance.Measure("The dog didn't bark .");
        var item = new Item([new("a", [new(1, "The dog "), new(2, ""), new(3, "didn't bark"), new(4, ".")])]);

        var sums = SuiteScore.Surprisals(item, EnglishParser.Instance.Begin(), default);

        Assert.Equal(0, sums[new("a", 2)]);
        Assert.Equal(words[2].Surprisal + words[3].Surprisal, sums[new("a", 3)], 1e-9);
        Assert.Equal(words.Sum(word => word.Surprisal), sums[new("a", null)], 1e-9);
    }

    [Theory]
    [InlineData("\"items\":", "items:", "3: this is not JSON")]
    [InlineData("\"items\"", "\"things\"", "1: expected \"items\" with a list")]
    [InlineData("\"sum\"", "\"mean\"", "1: the metric is \"mean\"")]
    [InlineData("(1;%a%) > 0", "(1;%a%) >", "2: the formula is faulty")]
    [InlineData("(1;%a%)", "(1;%b%)", "4: the item lacks (1;%b%)")]
    [InlineData("2, \"content\": \"\"", "1, \"content\": \"\"", "6: the item has (1;%a%) twice")]
    [InlineData("\"Go\"", "null", "7: expected \"content\" with a string")]
    [InlineData("\"Go\"", "\"\\ud800\"", "7: the string holds half")]
    [InlineData("\"items\"", "\"it\\ud800\"", "1: the string holds half")]
    [InlineData("\"Go\"", "\"Go\", \"content\": \"Stay\"", "7: \"content\" is given twice")]
    public void A_bad_suite_is_refused_with_its_line(string good, string bad, string message)
    {
        string path = folder.Write("bad.json", Half.Replace(good, bad));

        var outcome = Hhmm.Run("eval", path);

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith($"hhmm: {path}:{message}", outcome.Error);
    }

    [Fact]
    public void A_suite_that_is_packed_and_edited_by_hand_gives_the_same_report()
    {
        string edited = "// Notes\r" + Half.Replace("\"go\"}", "\"go\",}").Replace(": 1,", ": 1.0,").Replace(": 2,", ": \"2\",");
        File.WriteAllBytes(folder.PathOf("half.json.gz"), TextInputTests.Pack(Encoding.Unicode.GetBytes(edited)));

        Assert.Equal(Hhmm.Run("eval", folder.Write("half.json", Half)), Hhmm.Run("eval", folder.PathOf("half.json.gz")));
    }

    [Theory]
    [InlineData("\"(2;%a%) > 0\"", "\"1 > 0\", ", 1000, "2: the suite has more than 1000 predictions")]
    [InlineData("(2;%a%) > 0", "-", 4_000_000, "2: the formula is faulty: it has more than 500 symbols")]
    [InlineData("{\"type\"", "[", 100_000, "2: this is not JSON: The maximum configured depth of 64")]
    [InlineData("\"items\"", "\n", 2_000_000, "2000001: the file has more than 2000000 lines")]
    public void A_suite_past_a_limit_is_refused(string place, string filler, int times, string message)
    {
        string path = folder.Write("big.json", Half.Replace(place, string.Concat(Enumerable.Repeat(filler, times)) + place));

        Assert.StartsWith($"hhmm: {path}:{message}", Hhmm.Run("eval", path).Error);
    }

    [Fact]
    public void Trees_need_predictions_and_take_no_decoding_options()
    {
        string trees = folder.Write("gold.mrg", "(S (V go))");

        Assert.Contains("PREDICTED is missing", Hhmm.Run("eval", trees).Error);
        Assert.Contains("holds no SyntaxGym suite", Hhmm.Run("eval", folder.Root).Error);
        Assert.Contains("--exact is for SyntaxGym suites", Hhmm.Run("eval", trees, trees, "--exact").Error);
    }

    [CorpusFact("syntaxgym")]
    public void Reads_all_the_published_suites() => Assert.Equal(34, SuiteReader.ReadAll(Corpora.PathOf("syntaxgym")).Count);
}
