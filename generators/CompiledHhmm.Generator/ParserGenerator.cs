using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CompiledHhmm.Generator;

/// <summary>Completes each class marked <c>[CompiledGrammar]</c> as a parser: read the model, plan its tables, emit.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class ParserGenerator : IIncrementalGenerator
{
    private const string AttributeName = "CompiledHhmm.CompiledGrammarAttribute";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var requests = context.SyntaxProvider
            .ForAttributeWithMetadataName(AttributeName, (node, _) => node is TypeDeclarationSyntax, Request.Read)
            .Combine(context.AdditionalTextsProvider.Collect())
            .Select((pair, _) => pair.Left.Resolve(pair.Right));

        context.RegisterSourceOutput(
            requests.Select((request, _) => request.Fault).Where(fault => fault is not null).Combine(context.CompilationProvider),
            (output, pair) => output.ReportDiagnostic(pair.Left!.ToDiagnostic(pair.Right)));
        context.RegisterSourceOutput(
            requests.Select((request, _) => request.Job).Where(job => job is not null),
            (output, job) => job!.Run(output));
    }
}
