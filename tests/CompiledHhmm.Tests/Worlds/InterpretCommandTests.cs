using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

public sealed class InterpretCommandTests
{
    private static readonly string[] Call = ["interpret", "--grammar", Room.GrammarFile, "--world", Room.WorldFile];

    [Fact]
    public void Each_line_ends_a_sentence_and_each_outcome_has_its_json()
    {
        var outcome = Hhmm.Pipe(
            "dim Big Ben to 5 percent\n\nIs the heater on? Open the red door.\nturn on the reading\n",
            [.. Call, "--format", "json"]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Equal(
            [
                """{"words":["dim","Big","Ben","to","5","percent"],"outcome":"meant","meaning":"""
                    + """{"action":"dim","arguments":[{"entities":["floor-lamp"]},5]}}""",
                """{"words":["Is","the","heater","on","?"],"outcome":"ambiguous","phrase":"""
                    + """{"text":"the heater","token":1,"length":2},"candidates":["bedroom-heater","office-heater"],"readings":"""
                    + """[{"candidates":["bedroom-heater","office-heater"]}]}""",
                """{"words":["Open","the","red","door","."],"outcome":"denotes-nothing","phrase":"""
                    + """{"text":"red door","token":2,"length":2}}""",
                """{"words":["turn","on","the","reading"],"outcome":"outside-grammar","failure":"""
                    + """{"token":4,"expected":["light"],"couldEnd":false},"suggestion":"turn on the reading light"}""",
            ],
            outcome.Out.TrimEnd().Split('\n'));
    }

    [Fact]
    public void A_trace_lists_the_candidates() => Assert.EndsWith(
        "  back: back-door\n  door: back-door\nopen([back-door])\n",
        Hhmm.Run([.. Call, "--trace", "--text", "open the back door"]).Out);

    [Fact]
    public void Lattices_are_named_and_a_bad_one_is_passed_over()
    {
        using var folder = new TempFolder();
        string good = folder.Write("good.fst", HearingTests.Fst("open", "the", "red:1 blue:2", "door"));
        var outcome = Hhmm.Run([.. Call, "--lattices", folder.Write("bad.lat", "VERSION=1.0\nN=x L=1\n"), good]);

        Assert.Equal((1, "good\tperhaps 'open the blue door': open([bedroom-door])\n"), (outcome.ExitCode, outcome.Out));
        Assert.Contains("bad.lat:2: ", outcome.Error);
        Assert.Equal("good\t'red door' denotes nothing\n", Hhmm.Run([.. Call, "--lattices", "--unguided", good]).Out);
    }

    [Fact]
    public void A_world_file_that_changes_is_read_again()
    {
        using var folder = new TempFolder();
        string world = folder.Write("w.json", """{"entities": [{"id": "a", "properties": "lamp"}]}""");
        using var output = new Rewriter(() => File.WriteAllText(world, """{"entities": [{"id": "bb", "properties": "lamp"}]}"""));
        App.Run(
            ["interpret", "--grammar", Room.GrammarFile, "--world", world, "--text", "find the lamp\nfind the lamp"],
            new Terminal(Stream.Null, output, TextWriter.Null));

        Assert.Equal("[a][bb]", output.ToString());
    }

    [Theory]
    [InlineData("", "1:1: the world has no \"entities\"")]
    [InlineData("[]", "1:1: expected a world")]
    [InlineData("{\"entities\": [\r{\"id\": \"a\" \"names\": []}]}", "2:12: this is not JSON")]
    [InlineData("{\"entities\": []} x", "1:18: this is not JSON")]
    [InlineData("{\"entities\":\u00A0[]}", "1:13: this is not JSON: '\u00A0' (U+00A0) must be a plain space")]
    [InlineData("{\"entities\": [{\"names\": \"é\"}]}", "1:15: this entity needs an \"id\"")]
    [InlineData("{\"entities\": [{\"id\": \"é\", \"name\": \"x\"}]}", "1:27: an entity has no \"name\"")]
    [InlineData("{\"entities\": [{\"id\": \"a\"},\n{\"id\": \"a\"}]}", "2:8: an earlier entity has the id \"a\"")]
    [InlineData("{\"entities\": [{\"id\": \"a\", \"properties\": [5]}]}", "1:42: expected a property")]
    [InlineData("{\"entities\": [{\"id\": \"a\", \"relations\": {\"on\": \"b\"}}]}", "1:47: no entity has the id \"b\"")]
    [InlineData("{\"entities\": [{\"id\": \"a\", \"id\": \"b\"}]}", "1:27: \"id\" is given twice")]
    public void A_malformed_world_gets_its_place(string text, string message)
    {
        using var folder = new TempFolder();
        string world = folder.Write("w.json", text);
        var outcome = Hhmm.Run("interpret", "--grammar", Room.GrammarFile, "--world", world, "--text", "find the lamp");

        Assert.Equal(1, outcome.ExitCode);
        Assert.StartsWith($"hhmm: {world}:{message}", outcome.Error);
    }

    [Fact]
    public void A_grammar_without_meanings_is_refused() => Assert.Contains(
        "has no meanings", Hhmm.Run("interpret", "--grammar", Pcfg.Example("studio"), "--world", Room.WorldFile).Error);

    /// <summary>Does something after each result.</summary>
    private sealed class Rewriter(Action action) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            Write(value);
            action();
        }
    }
}
