using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace CompiledHhmm.CodeFixes;

/// <summary>Makes a class and the types around it partial, and takes static or abstract off the class.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
public sealed class ParserClassFix : CodeFixProvider
{
    private const string Title = "Let the generator complete the class";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds => ["HHMM003"];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var root = await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        if (root?.FindNode(context.Span).FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { } parser)
            return;

        var syntax = SyntaxGenerator.GetGenerator(context.Document);
        var unsuitable = parser.AncestorsAndSelf().OfType<TypeDeclarationSyntax>()
            .Where(type => Wanted(type) != syntax.GetModifiers(type)).ToList();
        if (unsuitable.Count == 0)
            return;
        var mended = root.ReplaceNodes(unsuitable, (type, rewritten) => syntax.WithModifiers(rewritten, Wanted(type)));
        context.RegisterCodeFix(
            CodeAction.Create(Title, _ => Task.FromResult(context.Document.WithSyntaxRoot(mended)), Title), context.Diagnostics);

        DeclarationModifiers Wanted(TypeDeclarationSyntax type) => type == parser
            ? syntax.GetModifiers(type).WithPartial(true).WithIsStatic(false).WithIsAbstract(false)
            : syntax.GetModifiers(type).WithPartial(true);
    }
}
