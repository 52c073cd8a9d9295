using CompiledHhmm.Semantics.Worlds;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Worlds;

public sealed class MeaningNoteTests
{
    private const string Source = """[CompiledHhmm.CompiledGrammar("g.pcfg")] internal partial class G;""";

    [Theory]
    [InlineData("S -> 'a' { lamp", "(1,10): error HHMM010: This { is never closed")]
    [InlineData("S -> 'a' { a } { b }", "(1,16): error HHMM010: This alternative has a meaning already")]
    [InlineData("S -> 'a' {}", "(1,11): error HHMM017: '}' cannot stand here in a meaning: expected a property")]
    [InlineData("S -> 'a' { red & big }", "(1,16): error HHMM017: '&' cannot stand here in a meaning: expected 'and'")]
    [InlineData("S -> 'a' { on(table }", "(1,21): error HHMM017: '}' cannot stand here in a meaning: expected ',' or ')'")]
    [InlineData("S -> 'a b' <word> { $3 }", "(1,21): error HHMM017: There is no '$3': this alternative's items are $1 to $2")]
    [InlineData("S -> 'a' { do 5 }", "(1,15): error HHMM017: '5' cannot stand here in a meaning: expected the name of an action")]
    [InlineData("S -> 'a' <word> { $1 }", "(1,19): error HHMM018: $1 is 'a', which has no meaning")]
    [InlineData("S -> <number> { the($1) }", "(1,21): error HHMM018: 'the' needs a set here, but this is a number")]
    [InlineData("S -> 'a' { the }", "(1,12): error HHMM018: 'the' takes, in brackets, a set: to leave that open, write the(_)")]
    [InlineData("S -> 'a' { the(lamp) or fan }", "(1,22): error HHMM018: 'or' cannot join a quantified phrase to a set")]
    [InlineData("S -> A A { $1 and $2 }\nA -> <name> | 'a' { the(a) }", "(1,15): error HHMM018: One side of 'and' is a set or a")]
    [InlineData("S -> A A\nA -> 'a' { a }", "(1,6): error HHMM018: Several items of this alternative have a meaning")]
    [InlineData("S -> 'a' { a } | 'b'", "(1,18): error HHMM018: Other rules for 'S' have a meaning")]
    [InlineData("S -> 'a' { on(_) }", "(1,1): error HHMM018: 'S' starts the grammar, so it needs a meaning without a _")]
    [InlineData("S -> A A { $1($2) }\nA -> 'a' { a }", "(1,12): error HHMM018: '$1' needs a function here, but this is a set")]
    public void A_faulty_meaning_is_a_diagnostic_with_its_place(string grammar, string start) => Assert.StartsWith(
        "g.pcfg" + start,
        Assert.Single(GeneratorRun.Of(Source, new ProjectFile("g.pcfg", () => grammar)).Diagnostics).ToString());

    [Fact]
    public void Nesting_has_a_limit() =>
        Assert.Contains("nests more than 50", Assert.Single(Pcfg.Read($"S -> 'a' {{{new string('(', 900)}}}").Notes).Text);

    [Fact]
    public void A_grammar_with_meanings_still_parses_and_takes_any_words_for_a_name()
    {
        Assert.DoesNotContain(Pcfg.Read(File.ReadAllText(Room.GrammarFile)).Notes, note => note.Severity > 0);
        Assert.Equal(
            "(Sentence (Orders (Order open (Things (Thing the (<name> magic gate))))))",
            $"{Room.Parser.Parse("open the magic gate")}");
    }

    [Fact]
    public void A_grammar_without_meanings_cannot_interpret() =>
        Assert.Throws<ArgumentException>(() => new Interpreter<string>(Pcfg.Load("S -> <name>"), Room.World));
}
