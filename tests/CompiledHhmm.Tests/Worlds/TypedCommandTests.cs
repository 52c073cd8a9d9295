using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

public sealed class TypedCommandTests
{
    private static readonly JsonWorld Named = Room.Json("""
        {"entities": [
          {"id": "hall", "names": ["Hall - North", "Anna's light"], "properties": ["device"]},
          {"id": "third", "names": ["Spot 23"], "properties": ["device"]},
          {"id": "plain", "names": ["Rose"], "properties": ["device"]},
          {"id": "pink", "names": ["Rosé"], "properties": ["device"]},
          {"id": "patio", "names": ["Pátio light"], "properties": ["device"]}
        ]}
        """);

    [Theory]
    [InlineData("Turn on the reading light!", "switch([reading-lamp], true)")]
    [InlineData("Please, turn off, the reading light, please.", "switch([reading-lamp], false)")]
    [InlineData("dim the reading light to 40%", "dim([reading-lamp], 40)")]
    [InlineData("dim the reading light to twenty-five and a half percent", "dim([reading-lamp], 25.5)")]
    public void Marks_and_polite_words_are_passed_over(string sentence, string meaning) =>
        Assert.Equal(meaning, $"{Room.Interpreter.Interpret(sentence)}");

    [Theory]
    [InlineData("hall north", "hall"), InlineData("Hall - North", "hall"), InlineData("annas light", "hall"),
        InlineData("Anna’s light", "hall")]
    [InlineData("spot twenty-three", "third"), InlineData("spot23", "third"), InlineData("the patio light", "patio")]
    [InlineData("rose", "plain"), InlineData("ROSÉ", "pink")]
    public void A_name_matches_however_it_is_typed(string name, string id) =>
        Assert.Equal($"switch([{id}], true)", $"{new Interpreter<string>(Room.Parser, Named).Interpret($"turn on {name}")}");

    [Theory]
    [InlineData(
        "S -> 'at' <time> 'on' <date> { do go($2, $4) }", "at 7:30 pm on March 3rd, 2031", "go('19:30:00', '2031-03-03')")]
    [InlineData("S -> 'for' <duration> { do go($2) }", "for an hour and a half", "go(5400)")]
    [InlineData("%skip 'thank you'\nS -> 'say' <text> { do go($2) }", "say Hello, world. Thank you!", "go('Hello, world')")]
    [InlineData("S -> 'go' 'to'? <number>? { do go($3) }", "go to", "go()")]
    [InlineData("S -> 'go' (<number> | { 1 }) { do go($2) }", "go", "go(1)")]
    [InlineData("S -> Order+\nOrder -> ('up' { do up(1) } | 'down' { do down(1) })", "up down", "up(1) and down(1)")]
    [InlineData("S -> 'café two' 'wifi' { do go(1) }", "cafe 2 wi-fi", "go(1)")]
    [InlineData("%strict\nS -> 'go' { do go(1) }", "go!",
        "outside the grammar: word 2, '!', does not fit: expected the end; did you mean 'go'?")]
    public void Meanings_go_with_all_of_the_notation(string grammar, string sentence, string meaning) =>
        Assert.Equal(meaning, $"{new Interpreter<string>(Pcfg.Load(grammar), Named).Interpret(sentence)}");

    [Fact]
    public void A_typo_gets_a_suggestion_and_no_action()
    {
        var result = Room.Interpreter.Interpret("turn on the reding lihgt");

        Assert.Equal((0, "turn on the reading light"), (result.Actions.Count, result.Failure!.Suggestion));
    }

    [Theory]
    [InlineData("turn on the read", "reading light"), InlineData("turn on the reading ", "light"), InlineData("how m", "many")]
    [InlineData("dim the fan to ", "<quantity>"), InlineData("ho", "how many")]
    public void Completion_offers_the_world_s_names(string typed, string offers) =>
        Assert.Equal(offers, string.Join('|', Room.Interpreter.Complete(typed)));

    [Fact]
    public void A_property_in_other_capitals_gets_a_warning_even_if_the_sentence_has_a_meaning()
    {
        using var folder = new TempFolder();
        string world = folder.Write(
            "w.json", """{"entities":[{"id":"a","properties":["fan","device"]},{"id":"b","properties":["FAN","device"]}]}""");
        var outcome = Hhmm.Run("interpret", "--grammar", Room.GrammarFile, "--world", world, "--text", "turn on all the fans");

        Assert.Equal("switch([a], true)\n", outcome.Out);
        Assert.Contains("'b' has the property 'FAN', which is not the grammar's 'fan'", outcome.Error);
    }
}
