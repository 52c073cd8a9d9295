using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

public sealed class InterpreterTests
{
    [Theory]
    [InlineData("Turn on the lamp on the table by the window.", "switch([reading-lamp], true)")]
    [InlineData("turn on the lamp on the shelf and the stereo", "switch([stereo, shelf-lamp], true)")]
    [InlineData("turn off everything in the kitchen except the radio", "switch([kitchen-lamp, kitchen-fan], false)")]
    [InlineData("turn ANNA’S lamp off and open the back door", "switch([desk-lamp], false) and open([back-door])")]
    [InlineData("dim Big Ben to twenty five percent", "dim([floor-lamp], 25)")]
    [InlineData("dim the kitchen lamp to 2,5 percent", "dim([kitchen-lamp], 2.5)")]
    [InlineData("dim the kitchen lamp to 1,000.5 percent", "dim([kitchen-lamp], 1000.5)")]
    [InlineData("turn on two red lamps", "switch([reading-lamp, desk-lamp], true)")]
    [InlineData("turn on a lamp in the office", "switch([desk-lamp], true)")]
    [InlineData("find the lamps on the tables", "[reading-lamp, table-lamp, kitchen-lamp, night-lamp]")]
    [InlineData("which rooms are with no fan and a heater", "[office]")]
    [InlineData("find every room with no green heater", "[living-room, kitchen, bedroom, office]")]
    [InlineData("is every heater on?", "false")]
    [InlineData("is a green heater on?", "false")]
    [InlineData("how many lamps are not in the office", "5")]
    [InlineData("turn on the red lamp", "'the red lamp' is ambiguous: reading-lamp or desk-lamp")]
    [InlineData("is the red lamp on", "'the red lamp' is ambiguous: reading-lamp or desk-lamp")]
    [InlineData("turn on the stereo and the heater", "'the heater' is ambiguous: bedroom-heater or office-heater")]
    [InlineData("turn on the stereo or Big Ben", "'the stereo or Big Ben' is ambiguous: floor-lamp or stereo")]
    [InlineData("turn on the lamp not on the green table", "'green table' denotes nothing")]
    [InlineData("turn on three red lamps", "'turn on three red lamps' denotes nothing")]
    [InlineData("open the stereo", "'open the stereo' denotes nothing")]
    [InlineData("turn on the reading", "outside the grammar: it ends too early, after word 4: expected 'light'; "
        + "did you mean 'turn on the reading light'?")]
    [InlineData("dim the stereo to ten volts", "outside the grammar: word 6, 'volts', does not fit: expected 'percent'")]
    public void The_room_answers(string sentence, string answer) =>
        Assert.Equal(answer, Locales.In("tr-TR", () => $"{Room.Interpreter.Interpret(sentence)}"));

    [Theory]
    [InlineData("""{"id": "t1", "properties": "table", "relations": {"by": "w"}}""", "", "find([l1])")]
    [InlineData("""{"id": "t1", "properties": "table"}""", """, "by": "w" """, "find([l2])")]
    [InlineData("""{"id": "t1", "properties": "table", "relations": {"by": "w"}}""", """, "by": "w" """,
        "'the lamp on the table by the window' is ambiguous: ")]
    public void A_phrase_attaches_as_the_world_requires(string firstTable, string moreOfSecondLamp, string answer)
    {
        var world = Room.Json($$$"""
            {"entities": [{{{firstTable}}}, {"id": "t2", "properties": "table"}, {"id": "w", "properties": "window"},
              {"id": "l1", "properties": "lamp", "relations": {"on": "t1"}},
              {"id": "l2", "properties": "lamp", "relations": {"on": "t2"{{{moreOfSecondLamp}}} }}]}
            """);
        var parser = Pcfg.Load("""
            S -> 'find' NP { do find($2) }
            NP -> 'the' N [0.9] { the($2) } | NP P NP { $1 and $2($3) }
            N -> 'lamp' { lamp } | 'table' { table } | 'window' { window }
            P -> 'on' { on(_) } | 'by' { by(_) }
            """);
        var result = new Interpreter<string>(parser, world).Interpret("find the lamp on the table by the window");

        Assert.StartsWith(answer, $"{result}");
        Assert.Equal(result.Outcome == Outcome.Ambiguous ? ["l1", "l2"] : [], result.Candidates);
        Assert.Equal(result.Outcome == Outcome.Meant ? 1 : 0, result.Actions.Count);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("turn on the red", "reading-lamp kitchen-radio desk-lamp")]
    [InlineData("turn on the big lamp", "floor-lamp kitchen-lamp desk-lamp")]
    [InlineData("turn on the big lamp on", "kitchen-lamp desk-lamp")]
    [InlineData("turn on the big lamp on the white", "desk-lamp")]
    [InlineData("turn on the big lamp not on", "floor-lamp kitchen-lamp desk-lamp")]
    [InlineData("turn on the big lamp on the green", "")]
    [InlineData("turn on the kitchen", "kitchen-lamp kitchen-radio kitchen-fan")]
    [InlineData("find the room with no", "living-room kitchen bedroom office")]
    [InlineData("open the back", "back-door")]
    [InlineData("open the oven", "")]
    public void Candidates_narrow_before_the_phrase_ends(string prefix, string candidates) =>
        Assert.Equal(candidates, string.Join(' ', Room.Interpreter.Begin().Advance(prefix).Candidates));

    [Fact]
    public void A_state_can_be_continued_in_several_ways()
    {
        var state = Room.Interpreter.Begin().Advance("turn on").Advance("the").Advance("heater");
        string[] rooms = ["office", "bedroom", "garage", "office"];
        var forks = rooms.AsParallel().AsOrdered().Select(room => state.Advance($"in the {room}")).ToArray();

        Assert.Equal([true, true, false, true], forks.Select(fork => fork.Fits));
        Assert.Equal(["office-heater", "bedroom-heater", null, "office-heater"],
            forks.Select(fork => fork.Finish().Meaning?.Arguments[0].Entities.Single()));
        Assert.Equal([new("the", 8), new Token("heater", 12)], state.Finish().Phrase);
    }

    [Theory]
    [InlineData(false), InlineData(true)]
    public void The_next_sentence_sees_a_changed_world(bool hasVersion)
    {
        var files = new Files { Version = hasVersion ? 1 : null };
        files.Paths.AddRange(["sports", "sports/football", "sports/football/captain"]);
        var interpreter = new Interpreter<string>(Pcfg.Load("""
            S -> 'go to' Path { do go(the($2)) }
            Path -> <name> | Path <name> { $2 and in($1) }
            """), files);
        Assert.Equal("go([sports/football/captain])", $"{interpreter.Interpret("go to captain")}");
        Assert.Equal(Outcome.OutsideGrammar, interpreter.Interpret("go to ice hockey").Outcome);

        files.Paths.InsertRange(0, ["sports/Ice  Hockey", "sports/Ice  Hockey/captain", "Don't Stop, Jean-Luc", "gonna fly"]);
        files.Version++;
        Assert.Equal(2, interpreter.Interpret("go to captain").Candidates.Count);
        Assert.Equal("go([sports/Ice  Hockey/captain])", $"{interpreter.Interpret("go to sports ice hockey captain")}");
        Assert.Equal("'captain football' denotes nothing", $"{interpreter.Interpret("go to captain football")}");
        Assert.Equal("go([Don't Stop, Jean-Luc])", $"{interpreter.Interpret("go to don't stop, jean-luc")}");
        Assert.Equal("go([gonna fly])", $"{interpreter.Interpret("go to gonna fly")}");
        Assert.Equal(2, interpreter.Interpret("go to foot ball").Failure!.Index);

        files.Paths.Remove("sports");
        files.Version++;
        var fault = Assert.Throws<InvalidOperationException>(() => interpreter.Interpret("go to captain football"));
        Assert.Contains("not among its entities", fault.Message);
    }

    [Theory]
    [InlineData("S -> A\nA -> B [0.9] { $1 + 1 } | 'x' { 0 }\nB -> A [0.1] | 'y' { 5 }", "x", "0")]
    [InlineData("S -> 'call' <word> { do call($2, 'a}#', -1.5) }", "call Ann", "call('Ann', 'a}#', -1.5)")]
    [InlineData("S -> 'call' <name> { do dial($2) } | 'call' <word> { do spell($2) }", "call stereo", "dial([stereo])")]
    [InlineData("S -> 'all the' A N\n  { $2($3) }\nA -> 'red' { _ and red }\nN -> 'radios' { radio }",
        "all the red radios", "[kitchen-radio]")]
    [InlineData("S -> 'x' { every(heater) and not the(heater and white) }", "x", "[office-heater]")]
    [InlineData("S -> 'x' { do f(most(fan), atmost(1, fan)) and do g }", "x", "f([tower-fan, kitchen-fan], [tower-fan]) and g()")]
    public void Other_grammars_answer(string grammar, string sentence, string answer) =>
        Assert.Equal(answer, $"{new Interpreter<string>(Pcfg.Load(grammar), Room.World).Interpret(sentence)}");

    [Theory]
    [InlineData("S -> 'x' { 1 } | S 'x' { $1 + 1 }", 513, "more than 512 words")]
    [InlineData("S -> 'x' { do f } | S 'x' { do f($1, $1) }", 60, "more than 1024 parts")]
    [InlineData("S -> F 'x' { $1(lamp) }\nF -> 'x' { in(_) } | F 'x' { $1($1(_)) }", 60, "more than 1024 parts")]
    public void A_sentence_past_a_limit_is_refused(string grammar, int words, string cause) => Assert.Contains(cause,
        Assert.Throws<InputException>(() => new Interpreter<string>(Pcfg.Load(grammar), Room.World)
            .Interpret(string.Join(' ', Enumerable.Repeat("x", words)))).Cause);

    [Fact]
    public void Work_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => Room.Interpreter.Interpret("open the door", new CancellationToken(true)));

    /// <summary>A tree of folders, each named by the last part of its path.</summary>
    private sealed class Files : IWorld<string>
    {
        public List<string> Paths { get; } = [];

        public long? Version { get; set; }

        public IEnumerable<string> Entities => Paths;

        public IEnumerable<string> NamesOf(string entity) => [entity.Split('/')[^1]];

        public bool Has(string entity, string propertyName) => false;

        public IEnumerable<string> Related(string entity, string relationName) =>
            entity.Contains('/') ? [entity[..entity.LastIndexOf('/')]] : [];
    }

    [Fact]
    public void A_json_world_names_an_id_that_it_lacks()
    {
        var world = JsonWorld.Read(new StringReader("""{"entities": [{"id": "lamp"}]}"""), "room");

        Assert.Contains("'fan'", Assert.Throws<ArgumentException>("entity", () => world.Has("fan", "red")).Message);
    }
}
