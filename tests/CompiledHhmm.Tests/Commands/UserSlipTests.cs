using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

/// <summary>Slips in a user's own text, grammar and world are named, and do not pass for answers.</summary>
public sealed class UserSlipTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Grammar => folder.Write("g.pcfg", """
        S -> 'play' Noun { do play(the($2)) }
        Noun -> 'it' { song } | 'jazz' { jaz } | 'covers' { off(song) }
        """);

    private string World => folder.Write("w.json", """{"entities": [{"id": "a", "properties": "song"}]}""");

    private string[] Interpret => ["interpret", "--grammar", Grammar, "--world", World];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("play", "")]
    [InlineData("play ti", "hhmm: warning: word 2, 'ti', does not fit, so it is passed over\n")]
    public void Predict_names_a_word_that_it_passes_over(string text, string warning) =>
        Assert.Equal(warning, Hhmm.Run("predict", "--grammar", Grammar, "--text", text).Error);

    [Theory]
    [InlineData("play it", "^1 sentence, 2 words")]
    [InlineData("play play it", "no probability to 1 event;")]
    public void Score_counts_what_is_impossible(string text, string report) =>
        Assert.Matches(report, Hhmm.Run("score", "--grammar", Grammar, "--text", text).Error);

    [Theory]
    [InlineData("play it", "^$")]
    [InlineData("play jazz\nplay jazz", "^.*w.json: no entity has the property 'jaz'.*\n$")]
    [InlineData("play covers", "no entity has the relation 'off'")]
    public void Interpret_names_what_the_world_lacks_once(string text, string warning) =>
        Assert.Matches(warning, Hhmm.Pipe(text, Interpret).Error);

    [Fact]
    public void Interpret_goes_on_from_a_missing_lattice_to_a_folder()
    {
        folder.Write("talk/one.lat", "0 1 play\n1 2 it\n2");

        var outcome = Hhmm.Run([.. Interpret, "--lattices", folder.PathOf("none.lat"), folder.PathOf("talk")]);

        Assert.Equal((1, "one\tplay([a])\n"), (outcome.ExitCode, outcome.Out));
        Assert.Contains("none.lat: there is no such file", outcome.Error);
    }

    [Theory]
    [InlineData("^.+\n\n.+\n$", "deps", "--format", "tree")]
    [InlineData("\n1\t4\t.*\n3\t2\t.*\n$", "score")]
    public void Lines_without_stops_stay_apart(string expected, params string[] call) =>
        Assert.Matches(expected, Hhmm.Pipe("we didn't go\n\nthey left\n", [.. call, "--lines"]).Out);
}
