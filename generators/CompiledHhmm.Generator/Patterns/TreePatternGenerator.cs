using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CompiledHhmm.Generator.Patterns;

/// <summary>Completes each method marked <c>[TreePattern]</c>: read the pattern, fit it to the method, emit.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class TreePatternGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var outcomes = context.SyntaxProvider
            .ForAttributeWithMetadataName(PatternUse.AttributeName, (node, _) => node is MethodDeclarationSyntax, Compile);

        context.RegisterSourceOutput(
            outcomes.Select((outcome, _) => outcome.Fault).Where(fault => fault is not null).Combine(context.CompilationProvider),
            (output, pair) => output.ReportDiagnostic(pair.Left!.ToDiagnostic(pair.Right)));
        context.RegisterSourceOutput(
            outcomes.Select((outcome, _) => outcome.File).Where(file => file is not null),
            (output, file) => output.AddSource(file!.Name, file.Text));
    }

    private static (SourceFile? File, Fault? Fault) Compile(GeneratorAttributeSyntaxContext context, CancellationToken token)
    {
        var (method, syntax) = ((IMethodSymbol)context.TargetSymbol, (MethodDeclarationSyntax)context.TargetNode);
        if (PatternUse.Of(context.Attributes[0], token) is not { } use)
            return default;
        if (((CSharpParseOptions)syntax.SyntaxTree.Options).LanguageVersion is < LanguageVersion.CSharp12 and var language)
            return Refuse(Diagnostics.OldLanguage, use.Place.GetLocation(), language.ToDisplayString());

        try
        {
            var signature = PatternMethod.Of(method, syntax, PatternReader.Read(use.Text));
            string code = PatternEmitter.Emit(PatternReader.Read(use.Text, signature.Names), signature);
            return (new SourceFile(signature.FileName, code), null);
        }
        catch (PatternFault fault)
        {
            return Refuse(Diagnostics.PatternSyntax, use.Locate(fault.Offset, 1), fault.Message);
        }
        catch (NotSupportedException objection)
        {
            return Refuse(Diagnostics.UnsuitableMethod, syntax.Identifier.GetLocation(), objection.Message);
        }
    }

    /// <summary>The location loses its syntax tree, which the pipeline must not keep alive.</summary>
    private static (SourceFile?, Fault?) Refuse(DiagnosticDescriptor descriptor, Location place, string detail) =>
        (null, new(descriptor, Location.Create(place.GetLineSpan().Path, place.SourceSpan, place.GetLineSpan().Span), detail));

    private sealed record SourceFile(string Name, string Text);
}
