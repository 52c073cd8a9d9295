using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;

namespace CompiledHhmm.Tests.Importing;

public sealed class GrammarNoteTests
{
    private const string Source = """[CompiledHhmm.CompiledGrammar("g.pcfg")] internal partial class G;""";

    [Theory]
    [InlineData("", "(1,1): error HHMM010: The grammar has no rules")]
    [InlineData("S -> 'a'\nS 'b'", "(2,1): error HHMM010: A rule starts with one symbol and an arrow")]
    [InlineData("S -> 'a", "(1,6): error HHMM010: This ' is never closed")]
    [InlineData("S -> 'small | 'large'", "(1,6): error HHMM010: Letters follow this closing quote")]
    [InlineData("S -> 'don't'", "(1,6): error HHMM010: Letters follow this closing quote")]
    [InlineData("S -> 'a' [-1]", "(1,10): error HHMM010: '-1' is not a weight")]
    [InlineData("S -> 'a' [NaN]", "(1,10): error HHMM010: 'NaN' is not a weight")]
    [InlineData("S -> 'a' [0.5] 'b' [0.5]", "(1,20): error HHMM010: This alternative has a weight already")]
    [InlineData("S -> 'a' A -> 'b'", "(1,12): error HHMM010: '->' cannot stand here")]
    [InlineData("S -> <day>", "(1,6): error HHMM010: There is no open class 'day': write one of <word> <number>")]
    [InlineData("S -> ('a' | 'b'\nB -> 'b'", "(1,6): error HHMM010: This ( is never closed")]
    [InlineData("S -> 'a')", "(1,9): error HHMM010: This ) closes nothing")]
    [InlineData("S -> 'a'*?", "(1,10): error HHMM010: This ? follows no word")]
    [InlineData("S -> 'a' b: | 'c'", "(1,10): error HHMM010: 'b:' names nothing")]
    [InlineData("%class <date>\nS -> 'a'", "(1,8): error HHMM010: There is a class <date> already")]
    [InlineData("S -> 'a' | 'b' Name", "(1,16): error HHMM011: 'Name' is undefined")]
    [InlineData(
        "S -> 'a' N? { the($2) }\nN -> 'b' { b }", "(1,15): error HHMM018: This meaning needs an item that may be left out")]
    [InlineData("%begin S\nS -> 'a'", "(1,1): error HHMM010: A directive is one of %start")]
    [InlineData("S -> 'a'  Nuon\nNoun -> 'b'", "(1,11): error HHMM011: 'Nuon' is undefined: did you mean 'Noun'?")]
    [InlineData("S -> dog", "(1,6): error HHMM011: 'dog' is undefined: write a rule for it, or put it in quotes")]
    [InlineData("%start s\nS -> 'a'", "(1,8): error HHMM011: 's' is undefined: did you mean 'S'?")]
    [InlineData("S -> 'a'\n\n  B -> 'b'", "(3,3): warning HHMM012: 'B' is unreachable from the start symbol 'S': use it")]
    [InlineData(
        "S -> 'a' | B\nB -> 'b' B", "(2,1): error HHMM013: 'B' derives nothing, since its rules need 'B' and never end")]
    [InlineData("S -> 'a' [0]", "(1,1): error HHMM013: 'S' derives nothing, since its rules weigh 0")]
    [InlineData("S -> B B\nB -> ''", "(1,1): error HHMM014: 'S' derives only the empty sentence")]
    [InlineData("S -> 'a' [0.6] | 'b' [0.2]", "(1,1): warning HHMM015: The weights of 'S' sum to 0.8, not 1, so each is "
        + "divided by that: write [0.75] [0.25]")]
    [InlineData("S -> 'a' [1] | 'b'", "(1,16): error HHMM015: The weights of 'S' sum to 1, which leaves nothing")]

    // Each pair of brackets takes a level, so 0.5^5 of the trees need a fifth.
    [InlineData("S -> '(' S ')' [0.5] | 'x' [0.5]", "(1,10): warning HHMM016: Depth 4 cuts off 3.12% of the probability")]
    [InlineData("S -> '(' S ')' [0.1] | 'x' [0.9]", "(1,10): info HHMM016: Depth 4 cuts off 0.001% of the probability")]
    public void A_diagnostic_has_a_place_and_a_fix(string grammar, string start)
    {
        var run = Locales.In("de-DE", () => GeneratorRun.Of(Source, new ProjectFile("g.pcfg", () => grammar)));
        var diagnostic = Assert.Single(run.Diagnostics);

        Assert.StartsWith("g.pcfg" + start, diagnostic.ToString());
        Assert.Equal(diagnostic.Severity == DiagnosticSeverity.Error, run.Result.GeneratedSources.IsEmpty);
    }

    [Theory]
    [InlineData("S -> 'a' S | S 'b' | 'c'", 8)]
    [InlineData("S -> 'a' [0.33] | 'b' [0.33] | 'c' [0.33]", 1)]
    [InlineData("S -> 'a' S [0.9] | 'c' [0.1]", 1)]
    public void A_sound_grammar_has_no_warning(string grammar, int depth) =>
        Assert.DoesNotContain(Pcfg.Read(grammar, depth).Notes, note => note.Severity != Grammars.Files.Severity.Info);

    [Fact]
    public void The_tool_lists_every_error_and_shows_warnings()
    {
        using var folder = new TempFolder();
        string wrong = folder.Write("wrong.pcfg", "S -> A\nS -> 'b' B"), loose = folder.Write("loose.pcfg", "S -> 'a' [0.5]");
        var (refused, warned) = (Parse(wrong), Parse(loose));

        Assert.Equal((1, 0), (refused.ExitCode, warned.ExitCode));
        Assert.StartsWith($"hhmm: {wrong}:1:6: 'A' is undefined", refused.Error);
        Assert.Contains($"\nhhmm: {wrong}:2:10: 'B' is undefined", refused.Error);
        Assert.StartsWith($"hhmm: warning: {loose}:1:1: the weights of 'S' sum to 0.5", warned.Error);

        static Hhmm.Outcome Parse(string grammar) => Hhmm.Run("parse", "--grammar", grammar, "--text", "a");
    }

    [Theory]
    [InlineData(100, "S{0} -> S{1}", "unary rules in a row, past the limit of 64")]
    [InlineData(3000, "S{0} -> 'a' S{1}", "states of phrases, past the limit of 2048")]
    [InlineData(5000, "S{0} -> 'a{0}' S{1}", "past the limit of 4096")]
    [InlineData(400_000, "S{0} -> S{1}", "the limit of 1000000 items")]
    public void A_grammar_past_a_limit_gets_a_note(int rules, string pattern, string message)
    {
        var lines = Enumerable.Range(0, rules).Select(index => string.Format(null, pattern, index, index + 1));

        Assert.Contains(message, Assert.Single(Pcfg.Read($"{string.Join('\n', lines)}\nS{rules} -> 'z'").Notes).Text);
    }
}
