using CompiledHhmm.Grammars;
using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;
using CsCheck;

namespace CompiledHhmm.Tests.Worlds;

/// <summary>A damaged world or meaning gives either an error with a line, or answers without any fault.</summary>
public sealed class WorldFuzzTests
{
    private static readonly string[] Meanings =
    [
        "$1", "$2", "_", "lamp", "anything", "2", "'x'", "true", "(@)", "not @", "@ and @", "@ or @", "@ + @", "in(@)",
        "~in(@)", "the(@)", "those(@)", "every(@)", "no(@)", "atmost(@, @)", "among(@)", "count(@)", "is(@, @)", "do f(@)",
        "$1(@)", "$2(@)", "$1 and $2", "$1 or $2", "$1($2)", "not $1", "the(_)", "is(_, red)", "do g(_)", "the(fan)",
        "some(heater)", "\"", "~", "$",
    ];

    [Fact]
    public void Worlds()
    {
        string text = File.ReadAllText(Room.WorldFile);
        string[] insertions = ["", "{", "}", "[", "]", ",", ":", "\"", "\\ud800", "\uD800", "null", "1", "\r", "/*", "\0", "id"];
        var edits = Gen.Select(Gen.Int[0, text.Length - 40], Gen.Int[0, 39], Gen.Int[0, insertions.Length - 1]);
        edits.ForAll(Seeded.Fuzz(300), edit =>
        {
            var (place, cut, inserted) = edit;
            string damaged = text.Remove(place, cut).Insert(place, insertions[inserted]);
            var fault = Record.Exception(() =>
                new Interpreter<string>(Room.Parser, Room.Json(damaged)).Interpret("find Big Ben and a lamp on a table"));
            Assert.True(fault is null or InputException { Line: > 0 }, $"{fault}");
        });
    }

    /// <summary>Whatever passes the checks of kinds must evaluate, both whole and word by word.</summary>
    [Fact]
    public void Meanings_of_every_shape()
    {
        int sound = 0;
        Gen.Int.ForAll(Seeded.Fuzz(3000), seed =>
        {
            var random = new Random(seed);
            string grammar = $"S -> A B {{ {Draw(2)} }}\nA -> 'a' 'a' {{ {Leaf()} }}\nB -> 'b' 'b' {{ {Leaf()} }}"
                + (random.Next(3) == 0 ? $" | B B [0.1] {{ {Draw(1)} }}" : "");
            var (plan, notes) = Pcfg.Read(grammar);
            Assert.All(notes, note => Assert.True(note.Place is { Line: > 0, Column: > 0 }));
            if (plan is null)
                return;
            sound++;
            var state = new Interpreter<string>(GrammarLoader.Load(plan), Room.World).Begin();
            foreach (string word in "a a b b b b b b".Split())
            {
                state = state.Advance(word);
                Assert.True(Record.Exception(() => $"{state.Candidates} {state.Finish()}") is null, grammar);
            }

            string Draw(int depth) => string.Concat(Meanings[random.Next(depth == 0 ? 8 : Meanings.Length)]
                .Select(c => c == '@' ? Draw(depth - 1) : $"{c}"));

            string Leaf() => Draw(1) is var meaning && meaning.Contains('$') ? Leaf() : meaning;
        });

        Assert.InRange(sound, 100, int.MaxValue);
    }
}
