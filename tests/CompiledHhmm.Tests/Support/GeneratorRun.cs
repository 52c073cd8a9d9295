extern alias generator;

using System.Collections.Immutable;
using System.Reflection;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using generator::CompiledHhmm.Generator;
using generator::CompiledHhmm.Generator.Patterns;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CompiledHhmm.Tests.Support;

/// <summary>An additional file of a project. One without text cannot be read.</summary>
internal sealed class ProjectFile(string path, Func<string?> read) : AdditionalText
{
    public ProjectFile(string path, Model model)
        : this(path, () => ModelWriter.Write(model))
    {
    }

    public override string Path => path;

    public override SourceText? GetText(CancellationToken cancellationToken = default) =>
        read() is { } text ? SourceText.From(text) : null;
}

/// <summary>One run of the generator over a user's project, all in memory.</summary>
internal sealed class GeneratorRun
{
    private static readonly CSharpParseOptions Syntax = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    private static readonly CSharpCompilation EmptyProject = CSharpCompilation.Create(
        "Project",
        references: Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Append(typeof(Parser).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
        options: new(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable));

    private readonly Compilation output;

    public GeneratorRun(GeneratorDriver driver, Compilation project)
    {
        Project = project;
        Driver = driver.RunGeneratorsAndUpdateCompilation(project, out output, out var diagnostics);
        Diagnostics = diagnostics;
    }

    public GeneratorDriver Driver { get; }

    /// <summary>The project without the generated code.</summary>
    public Compilation Project { get; }

    /// <summary>What the generator itself reported.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>What the generator of parsers made.</summary>
    public GeneratorRunResult Result => Driver.GetRunResult().Results[0];

    public static GeneratorRun Of(string source, params AdditionalText[] files) => Of(LanguageVersion.Latest, source, files);

    public static GeneratorRun Of(LanguageVersion version, string source, params AdditionalText[] files) => new(
        CSharpGeneratorDriver.Create(
            [new ParserGenerator().AsSourceGenerator(), new TreePatternGenerator().AsSourceGenerator()],
            files,
            Syntax.WithLanguageVersion(version),
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)),
        EmptyProject.AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, Syntax.WithLanguageVersion(version), "Program.cs")));

    public static SyntaxTree Source(string text, string path = "Program.cs") => CSharpSyntaxTree.ParseText(text, Syntax, path);

    /// <summary>Compiles and loads the project, which must give no warning but the tolerated ones.</summary>
    public Assembly Build(params string[] tolerated)
    {
        using var image = new MemoryStream();
        var warnings = Diagnostics.Concat(output.Emit(image).Diagnostics)
            .Where(each => each.Severity >= DiagnosticSeverity.Warning && !tolerated.Contains(each.Id)).ToList();
        Assert.True(warnings.Count == 0, string.Join('\n', warnings));
        return Assembly.Load(image.ToArray());
    }

    public static Parser Instance(Assembly assembly, string type) =>
        (Parser)assembly.GetType(type, throwOnError: true)!.GetProperty("Instance")!.GetValue(null)!;
}
