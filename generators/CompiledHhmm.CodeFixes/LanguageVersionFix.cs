using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace CompiledHhmm.CodeFixes;

/// <summary>Raises a project's version of C# to the one that generated code needs.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class LanguageVersionFix : CodeFixProvider
{
    private const string Title = "Use C# 12 in this project";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["HHMM019"];

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        var raised =
            project.WithParseOptions(((CSharpParseOptions)project.ParseOptions!).WithLanguageVersion(LanguageVersion.CSharp12));
        context.RegisterCodeFix(CodeAction.Create(Title, _ => Task.FromResult(raised.Solution), Title), context.Diagnostics);
        return Task.CompletedTask;
    }
}
