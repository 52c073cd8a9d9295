using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Worlds;

public sealed class HearingTests
{
    [Fact]
    public void The_world_outweighs_a_slightly_better_sound()
    {
        var lattice = Slots("turn", "on", "the", "green:3 red:4 blue:9", "<eps> anna's:1", "radio", "<eps>");
        var unguided = new Interpreter<string>(Room.Parser, Room.World) { WorldWeight = 0 };
        var result = Room.Interpreter.InterpretLattice(lattice);

        Assert.Equal("switch([kitchen-radio], true)", $"{result}");
        Assert.Equal(new Token("red", 12), result.Words[3]);
        Assert.Equal("'green radio' denotes nothing", $"{unguided.InterpretLattice(lattice)}");
    }

    [Theory]
    [InlineData("off:0 on:200", "switch([kitchen-radio], false)")]
    [InlineData("off:0 on:20", "perhaps 'turn the red radio off': switch([kitchen-radio], false)")]
    [InlineData("out:0 on:200", "perhaps 'turn the red radio on': switch([kitchen-radio], true)")]
    [InlineData("of:0 off:200", "switch([kitchen-radio], false)")]
    public void An_action_with_a_rival_in_the_lattice_or_by_sound_is_only_a_guess(string last, string result) =>
        Assert.Equal(result, $"{Room.Interpreter.InterpretLattice(Slots("turn", "the", "red", "radio", last, "<eps>"))}");

    [Fact]
    public void A_name_may_span_silence() => Assert.Equal(
        "switch([desk-lamp], false)",
        $"{Room.Interpreter.InterpretLattice(Slots("turn", "anna's", "<eps>", "LAMP", "off", "<eps>"))}");

    [Fact]
    public void The_best_path_that_denotes_wins_as_if_each_were_typed()
    {
        var parser = Pcfg.Load("""
            S -> N R N R N { $1 and $2($3 and $4($5)) }
            N -> 'p' { p } | 'q' { q } | 'r' { r }
            R -> 'on' { on(_) } | 'by' { by(_) }
            """);
        int overruled = 0;
        Gen.Int.ForAll(100, seed =>
        {
            var random = new Random(seed);
            var interpreter = new Interpreter<int>(parser, new RandomWorld(random, 5, 0.2)) { WorldWeight = 100 };
            string[] nouns = [.. RandomWorld.Properties, "<eps>"], relations = [.. RandomWorld.Relations, "<eps>"];
            (string Word, double Cost)[][] slots = [.. new[] { nouns, relations, nouns, ["on", "p", "<eps>"], relations, nouns }
                .Select(words => words.Select(word => (word, random.Next(1_000_000) / 1000.0)).ToArray())];
            var paths = slots.Aggregate((IEnumerable<(string Text, double Cost)>)[("", 0)], (all, slot) => all.SelectMany(path =>
                slot.Select(next => ($"{path.Text} {next.Word}".Replace("<eps>", "").Trim(), path.Cost + next.Cost))));
            var sentences = paths.Where(path => path.Text.Length == "p on p on p".Length).OrderBy(path => path.Cost)
                .Select(path => interpreter.Interpret(path.Text)).Where(each => each.Failure is null);
            var heard = interpreter.InterpretLattice(Slots([.. slots.Select(slot =>
                string.Join(' ', slot.Select(each => FormattableString.Invariant($"{each.Word}:{each.Cost:F3}"))))]));

            var expected = sentences.FirstOrDefault(each => each.Outcome == Outcome.Meant);
            Assert.Equal(expected?.Words ?? heard.Words, heard.Words);
            Assert.Equal(expected?.Meaning!.ToString(), heard.Readings.Select(reading => $"{reading}").FirstOrDefault());
            overruled += expected is not null && sentences.First().Outcome != Outcome.Meant ? 1 : 0;
        });

        Assert.InRange(overruled, 20, 100);
    }

    [Fact]
    public void Paths_share_their_work()
    {
        // This has 6^40 paths.
        string[] slots = ["turn", "on", "the", .. Enumerable.Repeat("red:2 blue:3 green:4 big:1 small:5 <eps>:30", 40), "lamp"];

        Assert.Equal("switch([desk-lamp], true)", $"{Room.Interpreter.InterpretLattice(Slots(slots)).Readings[0]}");
    }

    [Theory]
    [InlineData("switch on the small greenland", "perhaps 'switch on the small green lamp': switch([night-lamp], true)")]
    [InlineData("damn the night light to ten percent", "perhaps 'dim the night light to ten percent': dim([night-lamp], 10)")]
    [InlineData("what is the time", "outside the grammar: word 1, 'what', does not fit")]
    [InlineData("turn on the television", "outside the grammar: word 4, 'television', does not fit")]
    [InlineData("<eps>", "outside the grammar: it is empty")]
    public void A_near_miss_is_guessed_unless_that_is_turned_off(string heard, string answer)
    {
        var strict = new Interpreter<string>(Room.Parser, Room.World) { Guesses = false };
        var result = Room.Interpreter.InterpretLattice(Slots(heard.Split()));

        Assert.StartsWith(answer, $"{result}");
        Assert.Empty(result.Actions);
        Assert.Equal(Outcome.OutsideGrammar, strict.InterpretLattice(Slots(heard.Split())).Outcome);
    }

    /// <summary>An OpenFst acceptor with a choice of <c>word:cost</c> at each step.</summary>
    internal static string Fst(params string[] slots) => string.Concat(slots.SelectMany((slot, index) => slot.Split()
        .Select(choice => $"{index} {index + 1} {(choice.Contains(':') ? choice.Replace(':', ' ') : $"{choice} 0.0")}\n")))
        + $"{slots.Length}\n";

    private static Lattice Slots(params string[] slots) => Lattice.Read(new StringReader(Fst(slots)), "slots").Single();
}
