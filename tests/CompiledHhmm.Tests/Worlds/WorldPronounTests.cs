using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

public sealed class WorldPronounTests
{
    [Theory]
    [InlineData("turn on the desk lamp|turn it off", "switch([desk-lamp], false)")]
    [InlineData("turn on the desk lamp|dim it to 5 percent|is it red|turn off it", "switch([desk-lamp], false)")]
    [InlineData("turn on the lamp on the table by the window|turn it off", "switch([reading-lamp], false)")]
    [InlineData("turn on the red lamps|turn them off", "switch([reading-lamp, desk-lamp], false)")]
    [InlineData("turn on Big Ben and turn on the stereo|turn them off", "switch([floor-lamp, stereo], false)")]
    [InlineData("turn on the stereo and open the back door|close it", "close([back-door])")]
    [InlineData("is the stereo on the shelf|turn it on", "switch([stereo], true)")]
    [InlineData("which lamps are red|turn them on", "switch([reading-lamp, desk-lamp], true)")]
    [InlineData("how many lamps are red|turn them on", "switch([reading-lamp, desk-lamp], true)")]
    [InlineData("turn on a red lamp|turn it off", "switch([reading-lamp], false)")]
    [InlineData("find the sofa|turn on the lamp by it", "switch([floor-lamp], true)")]
    [InlineData("turn on Big Ben|turn on the stereo and turn it off", "switch([stereo], true) and switch([stereo], false)")]
    [InlineData("turn on Big Ben and the stereo|turn it off", "'it' is ambiguous: floor-lamp or stereo")]
    [InlineData("turn on the red lamp|turn it off", "'it' is ambiguous: reading-lamp or desk-lamp")]
    [InlineData("turn on the red lamp|turn them off", "'them' is ambiguous: reading-lamp or desk-lamp")]
    [InlineData("find the kitchen and the office|turn off the lamps in it", "'it' is ambiguous: kitchen or office")]
    [InlineData("open the back door|turn it off", "'turn it off' denotes nothing")]
    public void A_pronoun_refers_to_what_the_clause_before_was_about(string conversation, string expected) =>
        Assert.Equal(expected, $"{Converse(conversation)}");

    [Theory]
    [InlineData("turn it off")]
    [InlineData("turn them off")]
    [InlineData("turn on Big Ben|turn on the green table|turn it off")]
    [InlineData("turn on Big Ben|turn on the oven|turn it off")]
    public void A_pronoun_that_has_nothing_to_go_by_is_ambiguous(string conversation) =>
        Assert.Equal(Outcome.Ambiguous, Converse(conversation).Outcome);

    [Fact]
    public void Conversations_do_not_disturb_each_other()
    {
        var one = Room.Interpreter.After(Converse("turn on Big Ben"));
        var two = one.After(Converse("turn on the stereo"));

        Assert.Equal(["floor-lamp"], one.Begin().Advance("turn it").Candidates);
        Assert.Equal(["stereo"], two.Begin().Advance("turn it").Candidates);
        Assert.Equal(Outcome.Ambiguous, Room.Interpreter.Interpret("turn it off").Outcome);
    }

    [Theory]
    [InlineData("stereo", "switch([stereo], false)")]
    [InlineData("radio", "'it' denotes nothing")]
    public void A_pronoun_follows_its_entity_into_a_changed_world(string remaining, string expected)
    {
        var world = Room.Json($$"""
            {"entities": [{"id": "fan", "properties": "device"}, {"id": "{{remaining}}", "properties": "device"}]}
            """);
        var interpreter = new Interpreter<string>(Room.Parser, world).After(Converse("turn on the stereo"));

        Assert.Equal(expected, $"{interpreter.Interpret("turn it off")}");
    }

    [Fact]
    public void The_tool_reads_its_lines_as_a_conversation() => Assert.Equal(
        "switch([desk-lamp], true)\nswitch([desk-lamp], false)\n",
        Hhmm.Pipe("turn on the desk lamp\nturn it off\n", "interpret", "--grammar", Room.GrammarFile, "--world", Room.WorldFile)
            .Out);

    [Fact]
    public void A_pronoun_is_a_whole_meaning() =>
        Assert.Contains("$it must be the whole meaning", Assert.Single(Pcfg.Read("S -> 'go' { do go($it) }").Notes).Text);

    private static Interpretation<string> Converse(string sentences) => sentences.Split('|')
        .Aggregate((Interpretation<string>?)null, (previous, next) => Room.Interpreter.After(previous).Interpret(next))!;
}
