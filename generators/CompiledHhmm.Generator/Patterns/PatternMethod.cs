using CompiledHhmm.Contract;
using CompiledHhmm.Generator.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CompiledHhmm.Generator.Patterns;

/// <summary>The method that a pattern completes.</summary>
/// <param name="Owner">The type that declares it, which counts among its own containers.</param>
/// <param name="FileName">The name of its generated file.</param>
/// <param name="Header">Its declaration, without a body.</param>
/// <param name="Parameter">The name of its tree.</param>
/// <param name="Names">The named nodes that its result holds.</param>
/// <param name="Result">The call that makes its result from a search.</param>
internal sealed record PatternMethod(
    ParserClass Owner, string FileName, string Header, string Parameter, IReadOnlyList<string> Names, string Result)
{
    private static readonly SymbolDisplayFormat Qualified = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <exception cref="NotSupportedException">The method does not suit the pattern.</exception>
    public static PatternMethod Of(IMethodSymbol method, MethodDeclarationSyntax syntax, ParsedPattern pattern)
    {
        Require(method is { IsPartialDefinition: true, PartialImplementationPart: null }, "it must be partial, with no body");
        Require(!method.IsGenericMethod && !method.ReturnsByRef, "it must not be generic, or return by reference");
        Require(
            method.Parameters is [{ RefKind: RefKind.None, NullableAnnotation: not NullableAnnotation.Annotated } only]
                && IsTree(only.Type),
            "it must take one Tree that is not nullable, and nothing else");
        var types = syntax.Ancestors().OfType<TypeDeclarationSyntax>().ToList();
        Require(
            types.Count > 0 && types.All(type => type.TypeParameterList is null
                && type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword)),
            "each type around it must be partial, and neither generic nor file-local");

        var owner = ParserClass.Of(method.ContainingType, types[0]);
        string kind = types[0].Keyword.Text + (types[0].IsKind(SyntaxKind.RecordStructDeclaration) ? " struct" : "");
        owner = owner with { Containers = $"{owner.Containers}\npartial {kind} {owner.Name}" };
        string parameter = Identifiers.Escape(method.Parameters[0].Name);
        string header = $"{string.Join(" ", syntax.Modifiers.Select(word => word.Text))} "
            + $"{method.ReturnType.ToDisplayString(Qualified)} {syntax.Identifier.Text}"
            + $"({(method.IsExtensionMethod ? "this " : "")}{method.Parameters[0].Type.ToDisplayString(Qualified)} {parameter})";
        List<string> names = [];
        string result = ResultOf(method.ReturnType, pattern, names);
        string file = (owner with { FullName = $"{owner.FullName}.{method.Name}" }).FileName;
        return new(owner, $"{file}.Pattern.g.cs", header, parameter, names, result);
    }

    private static string ResultOf(ITypeSymbol type, ParsedPattern pattern, List<string> names)
    {
        if (type.SpecialType == SpecialType.System_Boolean)
            return "IsMatch()";
        Require(
            type.OriginalDefinition.SpecialType is SpecialType.System_Collections_Generic_IEnumerable_T
                or SpecialType.System_Collections_Generic_IReadOnlyList_T,
            "it must return bool, IEnumerable<T> or IReadOnlyList<T>");
        var item = ((INamedTypeSymbol)type).TypeArguments[0];
        string call = $"Matches<{item.ToDisplayString(Qualified)}>(static nodes =>";
        if (IsTree(item) || IsText(item))
            return $"{call} nodes[0]!{(IsText(item) ? ".Text" : "")})";

        if (item is INamedTypeSymbol { IsTupleType: true } tuple)
            return $"{call} ({string.Join(", ", tuple.TupleElements.Select(each => Read(each, each.Type)))}))";
        var constructors = (item as INamedTypeSymbol)?.InstanceConstructors
            .Where(each => !each.IsImplicitlyDeclared && each.DeclaredAccessibility >= Accessibility.Internal).ToList();
        Require(
            constructors is [{ Parameters.Length: > 0 }] && !item.IsAbstract,
            $"'{item.ToDisplayString()}' must be Tree, string, a tuple, or a type with one constructor for the named nodes");
        string arguments = string.Join(", ", constructors![0].Parameters.Select(each => Read(each, each.Type)));
        return $"{call} new({arguments}))";

        string Read(ISymbol member, ITypeSymbol memberType)
        {
            string? name = pattern.Names.OrderBy(each => each != member.Name)
                .FirstOrDefault(each => each.Equals(member.Name, StringComparison.OrdinalIgnoreCase));
            Require(name is not null, $"the pattern gives no node the name '{member.Name}'");
            Require(IsTree(memberType) || IsText(memberType), $"'{member.Name}' must be a Tree or a string");
            bool isCertain = pattern.Root.AlwaysBinds(name!);
            Require(
                isCertain || memberType.NullableAnnotation != NullableAnnotation.NotAnnotated,
                $"a match may lack '{name}', so the type of '{member.Name}' must be nullable");
            names.Add(name!);
            string node = $"nodes[{names.Count}]";
            string sure = memberType.NullableAnnotation == NullableAnnotation.Annotated ? "" : "!";
            return !IsText(memberType) ? node + sure : isCertain ? $"{node}!.Text" : $"{node}?.Text{sure}";
        }
    }

    private static bool IsTree(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString() == "CompiledHhmm.Tree";

    private static bool IsText(ITypeSymbol type) => type.SpecialType == SpecialType.System_String;

    private static void Require(bool condition, string objection)
    {
        if (!condition)
            throw new NotSupportedException(objection);
    }
}
