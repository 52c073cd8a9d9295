using CompiledHhmm.CodeFixes;
using CompiledHhmm.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.Tests.Generator;

public sealed class CodeFixTests
{
    private static readonly ProjectFile[] Files =
        [.. ((string[])["/app/notes.txt", "/app/home.pcfg", "/app/old/shop.pcfg", "/app/new/shop.pcfg"])
            .Select(path => new ProjectFile(path, () => "S -> 'a'"))];

    [Theory]
    [InlineData("Home.cfg", "home.pcfg")]
    [InlineData("shop.pcfg", "old/shop.pcfg")]
    public async Task A_file_name_is_mended(string written, string mended) => Assert.Equal(
        $$"""[CompiledHhmm.CompiledGrammar("{{mended}}")] partial class P { }""",
        await Fix(new GrammarPathFix(), $$"""[CompiledHhmm.CompiledGrammar("{{written}}")] partial class P { }"""));

    [Fact]
    public async Task A_class_is_made_fit() => Assert.Matches(
        @"static partial class Outer\s*{\s*\[.*\]\s*internal partial class P",
        await Fix(new ParserClassFix(),
            """static class Outer { [CompiledHhmm.CompiledGrammar("home.pcfg")] internal static class P { } }"""));

    [Fact]
    public Task The_language_is_raised_to_one_in_which_the_generated_code_compiles() =>
        Fix(new LanguageVersionFix(), """[CompiledHhmm.CompiledGrammar("home.pcfg")] partial class P { }""",
            LanguageVersion.CSharp9);

    /// <summary>
    /// Applies the first fix for a source's one diagnostic, checks that the project then builds, and returns its source.
    /// </summary>
    private static async Task<string> Fix(
        CodeFixProvider provider, string source, LanguageVersion version = LanguageVersion.Latest)
    {
        var diagnostic = Assert.Single(GeneratorRun.Of(version, source, Files).Diagnostics);
        Assert.True(diagnostic.Location.IsInSource);
        Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds);

        using var workspace = new AdhocWorkspace();
        var project = workspace.AddProject("App", LanguageNames.CSharp).WithParseOptions(new CSharpParseOptions(version));
        var document = Files.Aggregate(project, (each, file) =>
            each.AddAdditionalDocument(file.Path, "", filePath: file.Path).Project)
            .AddDocument("Program.cs", source);
        List<CodeAction> actions = [];
        await provider.RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        var changed = (await actions[0].GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single()
            .ChangedSolution.GetDocument(document.Id)!;

        string mended = $"{await changed.GetTextAsync()}";
        GeneratorRun.Of(((CSharpParseOptions)changed.Project.ParseOptions!).LanguageVersion, mended, Files).Build();
        return mended;
    }
}
