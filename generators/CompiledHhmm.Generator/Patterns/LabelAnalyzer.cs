using System.Collections.Immutable;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace CompiledHhmm.Generator.Patterns;

/// <summary>Finds a pattern's labels that its parser lacks. Unlike a generator, an analyzer sees generated parsers.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LabelAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Diagnostics.UnknownLabel);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // Half of each method is generated.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(PatternUse.AttributeName) is not { } marker)
                return;
            var parsers = new Lazy<INamedTypeSymbol[]>(() => ParsersOf(start.Compilation, marker.ContainingAssembly));
            start.RegisterSymbolAction(each => Check(each, marker, parsers), SymbolKind.Method);
        });
    }

    private static void Check(SymbolAnalysisContext context, INamedTypeSymbol marker, Lazy<INamedTypeSymbol[]> all)
    {
        var attribute = context.Symbol.GetAttributes()
            .FirstOrDefault(each => SymbolEqualityComparer.Default.Equals(each.AttributeClass, marker));
        if (attribute is null || context.Symbol is not IMethodSymbol { IsPartialDefinition: true }
            || PatternUse.Of(attribute, context.CancellationToken) is not { } use)
        {
            return;
        }

        INamedTypeSymbol[] parsers = attribute.NamedArguments is [{ Value.Value: INamedTypeSymbol given }] ? [given]
            : IsParser(context.Symbol.ContainingType) ? [context.Symbol.ContainingType]
            : all.Value;
        HashSet<string> known = [.. parsers.SelectMany(parser => parser.GetTypeMembers("Category")).SelectMany(Members)];
        foreach (var label in Labels(use.Text).Where(label => parsers.Length > 0 && !known.Contains(CategoryName.Of(label.Text))))
        {
            string whose = string.Join(" or ", parsers.Select(parser => parser.Name));
            var place = use.Locate(label.Offset, label.Text.Length);
            context.ReportDiagnostic(Diagnostic.Create(Diagnostics.UnknownLabel, place, label.Text, whose));
        }

        static IEnumerable<string> Members(INamedTypeSymbol type) => type.MemberNames;
    }

    /// <summary>The notation does not tell labels from words, so a label is what has children, or is in capitals.</summary>
    private static IEnumerable<PatternLabel> Labels(string pattern)
    {
        try
        {
            return from node in PatternReader.Read(pattern).Nodes
                   from label in node.Labels
                   where label.Kind == LabelKind.Bare && ((!node.IsNegated && HasChildren(node)) || IsInCapitals(label.Text))
                   select label;
        }
        catch (PatternFault)
        {
            // The generator reports it.
            return [];
        }
    }

    private static bool HasChildren(PatternPart part) => part switch
    {
        RelationPattern relation => relation.Relation is TreeRelation.Child or TreeRelation.Descendant or TreeRelation.Word
            or TreeRelation.NthChild or TreeRelation.NthWord or TreeRelation.OnlyChild or TreeRelation.UnaryDescendant
            or TreeRelation.LeftmostDescendant or TreeRelation.RightmostDescendant
            or TreeRelation.HeadChild or TreeRelation.HeadChildOrItsWord or TreeRelation.Head,
        NodePattern or AllPattern => part.Parts.Any(HasChildren),
        EitherPattern => part.Parts.All(HasChildren),
        _ => false,
    };

    private static bool IsInCapitals(string text) => text.Count(char.IsUpper) > 1 && !text.Any(char.IsLower);

    private static INamedTypeSymbol[] ParsersOf(Compilation compilation, IAssemblySymbol runtime) =>
    [
        .. compilation.SourceModule.ReferencedAssemblySymbols
            .Where(assembly => assembly.Modules.Any(module => module.ReferencedAssemblies.Any(each => each.Name == runtime.Name)))
            .Concat([runtime, compilation.Assembly]).Distinct<IAssemblySymbol>(SymbolEqualityComparer.Default)
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace)).Where(IsParser),
    ];

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol scope) => scope is INamespaceSymbol space
        ? space.GetMembers().SelectMany(TypesIn)
        : scope.GetTypeMembers().SelectMany(TypesIn).Prepend((INamedTypeSymbol)scope);

    private static bool IsParser(INamedTypeSymbol type) =>
        type.BaseType is { Name: "Parser", ContainingNamespace.Name: "CompiledHhmm" } && !type.GetTypeMembers("Category").IsEmpty;
}
