extern alias generator;

using CompiledHhmm.Tests.Automata;
using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Tests.Generator;

/// <summary>What the generator makes of a hand-written grammar, and what it says about one.</summary>
public sealed class CommandSnapshotTests
{
    private const string Source = """[CompiledHhmm.CompiledGrammar("g.pcfg")] partial class G { }""";

    [Fact]
    public Task Typed_results_and_automaton()
    {
        var run = Run("""
            %skip 'please'
            Order -> 'turn' State 'the'? Lamp+ | 'wait' delay:<duration>
            State -> 'on' [0.75] | 'off'
            Lamp  -> 'lamp' <number>
            """);

        Assert.DoesNotContain(run.Result.GeneratedSources, file => $"{file.SourceText}".Contains("Packed("));
        return Verify(string.Concat(run.Result.GeneratedSources
            .Where(file => file.HintName.Contains(".Syntax.") || file.HintName.Contains(".Automaton."))
            .Select(file => file.SourceText)));
    }

    [Theory]
    [InlineData("HHMM010", "S -> ('a'")]
    [InlineData("HHMM011", "S -> Nuon\nNoun -> 'a'")]
    [InlineData("HHMM012", "S -> 'a'\nB -> 'b'")]
    [InlineData("HHMM013", "S -> 'a' S")]
    [InlineData("HHMM014", "S -> ''")]
    [InlineData("HHMM015", "S -> 'a' [0.6] | 'b' [0.2]")]
    [InlineData("HHMM016", "S -> '(' S ')' | 'x'")]
    [InlineData("HHMM017", "S -> 'a' { $2 }")]
    [InlineData("HHMM018", "S -> <number> { the($1) }")]
    [InlineData("HHMM022", "%class <contact>\nS -> 'call' <contact>")]
    public Task Note(string id, string grammar) => Snapshot(id, Run(grammar));

    [Fact]
    public Task Old_language()
    {
        var run = GeneratorRun.Of(LanguageVersion.CSharp11, Source, new ProjectFile("g.pcfg", () => "S -> 'a'"));

        Assert.Empty(run.Result.GeneratedSources);
        return Snapshot("HHMM019", run);
    }

    [Fact]
    public Task Past_the_budget_the_results_are_the_same()
    {
        // At depth 8, a store has room for 127 signs.
        string grammar = "S -> " + string.Join(" | ", Enumerable.Range(0, 130).Select(word => $"'w{word}' n:<number>"));
        var compiled = CompiledCommands.Of((grammar, 8, ""))[0];

        Assert.Equal((false, "S { N = 5, Alternative = 8 }"), (compiled.HasAutomaton, $"{compiled.Read("w7 5!")}"));
        return Snapshot("HHMM020", Run(grammar, Source.Replace("\")", "\", Depth = 8)")));
    }

    [Fact]
    public void A_grammar_with_too_many_symbols_for_types_gives_trees()
    {
        string grammar =
            string.Concat(Enumerable.Range(0, 2100).Select(index => $"S -> P{index}\nP{index} -> 'go' 'to{index}'\n"));

        Assert.Equal("(S (P7 go to7))", $"{CompiledCommands.Of((grammar, null, ""))[0].Read("go to7")}");
    }

    [Fact]
    public Task A_member_of_the_user_s_stays()
    {
        var run = Run("S -> 'a'", Source.Replace("{ }", "{ public static int TryParse => Syntax.S.A.GetHashCode(); }"));

        run.Build();
        Run("S -> 'a'", Source.Replace("{ }", "{ public class Syntax { } }")).Build();
        return Snapshot("HHMM021", run);
    }

    [Fact]
    public void Every_diagnostic_has_a_snapshot_and_a_help_link_to_its_place_in_the_manual()
    {
        var descriptors = typeof(generator::CompiledHhmm.Generator.ParserGenerator)
            .Assembly.GetType("CompiledHhmm.Generator.Diagnostics")!
            .GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>().ToList();
        string[] snapshots = Directory.GetFiles(Path.Combine(Corpora.Checkout, "tests/CompiledHhmm.Tests/Generator/Snapshots"));

        Assert.NotEmpty(descriptors);
        Assert.All(descriptors, descriptor =>
        {
            string[] link = descriptor.HelpLinkUri.Split('#');
            Assert.Contains(
                $"<a id=\"{link[1]}\"></a>{descriptor.Id}", File.ReadAllText(Path.Combine(Corpora.Checkout, link[0])));
            Assert.Contains(snapshots, file => file.EndsWith($".{descriptor.Id}.verified.txt", StringComparison.Ordinal));
        });
    }

    private static GeneratorRun Run(string grammar, string source = Source) =>
        GeneratorRun.Of(source, new ProjectFile("g.pcfg", () => grammar));

    private static SettingsTask Snapshot(string id, GeneratorRun run) =>
        Verify($"{Assert.Single(run.Diagnostics)}").UseFileName($"CommandSnapshotTests.{id}");
}
