extern alias generator;

using CompiledHhmm.English;
using CompiledHhmm.Tests.Support;
using generator::CompiledHhmm.Generator.Patterns;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CompiledHhmm.Tests.Queries;

public sealed class PatternDiagnosticTests
{
    private const string Test = "private static partial bool M(Tree tree);";
    private const string Commands = """[CompiledGrammar("g.pcfg")] partial class Commands;""";

    [Fact]
    public Task HHMM023() => Verify($"{Assert.Single(Run("\"NP < (PP <# )\"").Diagnostics)}");

    [Fact]
    public Task HHMM024() => Verify($"{Assert.Single(Run("\"NP\"", "static bool M(Tree tree) => true;").Diagnostics)}");

    [Fact]
    public async Task HHMM025() => await Verify($"{Assert.Single(await Analyse(Run("\"NP < PPP\""), withEnglish: true))}");

    [Theory]
    [InlineData("private partial bool M(string tree);", "one Tree")]
    [InlineData("private partial bool M(Tree? tree);", "one Tree")]
    [InlineData("private partial bool M<T>(Tree tree);", "generic")]
    [InlineData("private partial int M(Tree tree);", "must return bool")]
    [InlineData("private partial IEnumerable<object> M(Tree tree);", "one constructor")]
    [InlineData("private partial IEnumerable<(Tree a, Tree c)> M(Tree tree);", "the name 'c'")]
    [InlineData("private partial IEnumerable<(int a, Tree? b)> M(Tree tree);", "a Tree or a string")]
    [InlineData("private partial IEnumerable<(Tree a, Tree b)> M(Tree tree);", "may lack 'b'")]
    public void A_method_that_does_not_suit_is_told_why(string method, string cause)
    {
        var diagnostic = Assert.Single(Run("\"NP=a ?< JJ=b\"", method).Diagnostics);

        Assert.Equal("HHMM024", diagnostic.Id);
        Assert.Contains(cause, $"{diagnostic}");
    }

    [Theory]
    [InlineData("\"NP < )\"", ")")]
    [InlineData("@\"NP < )\"", ")")]
    [InlineData("\"\"\"NP < )\"\"\"", ")")]
    [InlineData("\"NP <\"", "\"")]
    [InlineData("\"NP\\t< )\"", "\"NP\\t< )\"")]
    [InlineData("null", "null")]
    public void A_fault_is_underlined_where_it_is_written(string argument, string underlined) =>
        Assert.Equal(underlined, Underlined(Assert.Single(Run(argument).Diagnostics)));

    [Theory]
    [InlineData("\"@NP < (PP=place <# in) < PRP$|-LRB- < /^Z/ << I\"", "", "")]
    [InlineData("\"\"\"NP-SBJ < (Np < \"NASA\")\"\"\"", "", "NP-SBJ Np")]
    [InlineData("\"NP < (Lamp < light)\"", Commands, "")]
    [InlineData("\"NP < (Lamp < light)\", Parser = typeof(Commands)", Commands, "NP")]
    public async Task Labels_are_checked_against_the_parsers_in_reach(string argument, string parser, string unknown) =>
        Assert.Equal(
            unknown, string.Join(' ', (await Analyse(Run(argument, Test, parser), withEnglish: true)).Select(Underlined)));

    [Fact]
    public async Task Without_a_parser_any_label_will_do() => Assert.Empty(await Analyse(Run("\"XP < YP\""), withEnglish: false));

    private static string Underlined(Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    private static GeneratorRun Run(string argument, string method = Test, string parser = "") => GeneratorRun.Of(
        "using System.Collections.Generic; using CompiledHhmm;\n"
            + $"partial class P {{ [TreePattern({argument})] {method} }}\n{parser}",
        new ProjectFile("g.pcfg", () => "Command -> 'dim' Lamp\nLamp -> 'light'"));

    private static async Task<IEnumerable<Diagnostic>> Analyse(GeneratorRun run, bool withEnglish)
    {
        var project = run.Project.AddSyntaxTrees(run.Driver.GetRunResult().GeneratedTrees);
        if (withEnglish)
            project = project.AddReferences(MetadataReference.CreateFromFile(typeof(EnglishParser).Assembly.Location));
        var found = await project.WithAnalyzers([new LabelAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        return found.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start);
    }
}
