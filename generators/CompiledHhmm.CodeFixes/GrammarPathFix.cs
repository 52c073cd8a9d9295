using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CompiledHhmm.CodeFixes;

/// <summary>Offers the project's grammar files, for an attribute that names none of them or several.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class GrammarPathFix : CodeFixProvider
{
    private const int MostOffers = 5;

    private static readonly string[] Extensions = [".pcfg", ".cfg", ".jsgf", ".gram", ".hhmm", ".grammar"];

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["HHMM001", "HHMM002"];

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        var attribute = root?.FindNode(context.Span).FirstAncestorOrSelf<AttributeSyntax>();
        if (root is null || attribute?.ArgumentList?.Arguments.FirstOrDefault() is not { } argument)
            return;

        string written = (argument.Expression as LiteralExpressionSyntax)?.Token.ValueText ?? "";
        string[] paths = [.. context.Document.Project.AdditionalDocuments.Select(file =>
            "/" + (file.FilePath ?? file.Name).Replace('\\', '/'))];
        var grammars = paths.Where(path =>
            Extensions.Any(extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase)));
        foreach (string path in grammars.OrderByDescending(path => Likeness(path, written)).Take(MostOffers))
        {
            string name = ShortestEnding(path, paths);
            var literal = SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(name));
            var mended = context.Document.WithSyntaxRoot(
                root.ReplaceNode(argument.Expression, literal.WithTriviaFrom(argument.Expression)));
            context.RegisterCodeFix(
                CodeAction.Create($"Use \"{name}\"", _ => Task.FromResult(mended), name), context.Diagnostics);
        }
    }

    /// <summary>How many letters two file names start with alike.</summary>
    private static int Likeness(string one, string other) =>
        NameOf(one).Zip(NameOf(other), (left, right) => left == right).TakeWhile(isSame => isSame).Count();

    private static string NameOf(string path) => path.Split('/', '\\').Last().ToUpperInvariant();

    /// <summary>A file's name, with as many folders as it takes to tell it from the others.</summary>
    private static string ShortestEnding(string path, string[] paths)
    {
        int start = path.LastIndexOf('/');
        while (start > 0 && paths.Any(other => other != path && other.EndsWith(path.Substring(start), StringComparison.Ordinal)))
            start = path.LastIndexOf('/', start - 1);
        return path.Substring(start + 1);
    }
}
