using CompiledHhmm.Grammars.HandWritten;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CompiledHhmm.Generator.Reading;

/// <summary>The class that is to become a parser, as plain strings so that the pipeline can tell when it is unchanged.</summary>
/// <param name="Namespace">Empty for the global namespace.</param>
/// <param name="Containers">The declarations of the types around it, outermost first, one to a line.</param>
/// <param name="Name">Its name as source code spells it.</param>
/// <param name="FullName">Its dotted name.</param>
/// <param name="Qualified">Its name as code in any scope can spell it.</param>
/// <param name="Members">Those of its own members that matter to the generated ones.</param>
internal sealed record ParserClass(
    string Namespace, string Containers, string Name, string FullName, string Qualified, UserMembers Members)
{
    /// <summary>
    /// The stem of its generated files. The hash keeps apart <c>AB</c> and <c>Ab</c>, or <c>P</c> and <c>P.Code</c>.
    /// </summary>
    public string FileName => $"{FullName}.{FullName.Aggregate(0u, (hash, c) => unchecked(31 * hash + c)):x8}";

    /// <summary>Where its code and tables go, so that none of the user's types can shadow those that they use.</summary>
    public string OwnNamespace => $"CompiledHhmm.Generated.{FileName.Replace('.', '_')}";

    public static ParserClass Of(INamedTypeSymbol symbol, TypeDeclarationSyntax syntax) => new(
        symbol.ContainingNamespace.IsGlobalNamespace ? "" : symbol.ContainingNamespace.ToDisplayString(),
        string.Join("\n", syntax.Ancestors().OfType<TypeDeclarationSyntax>().Reverse().Select(Declaration)),
        syntax.Identifier.Text,
        symbol.ToDisplayString().Replace("@", ""),
        symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
        UserMembers.Of(symbol));

    /// <summary>The member that holds the phrases of an open class, if it has one.</summary>
    public SuppliedList? ListFor(Term openClass) => Members.ListFor(openClass.Text);

    /// <summary>Why generated code cannot complete this class, if it cannot.</summary>
    public static string? Objection(INamedTypeSymbol symbol, TypeDeclarationSyntax syntax)
    {
        foreach (var type in syntax.AncestorsAndSelf().OfType<TypeDeclarationSyntax>())
        {
            if (!type.Modifiers.Any(SyntaxKind.PartialKeyword))
                return $"'{type.Identifier.Text}' must be declared partial";
            if (type.TypeParameterList is not null || type.Modifiers.Any(SyntaxKind.FileKeyword))
                return $"'{type.Identifier.Text}' must not be generic or file-local";
        }

        return symbol switch
        {
            { IsStatic: true } or { IsAbstract: true } or { IsRecord: true } => "it must not be static, abstract or a record",
            { BaseType: { SpecialType: not SpecialType.System_Object } parent }
                when parent.ToDisplayString() != "CompiledHhmm.Parser" =>
                $"it must not derive from '{parent.Name}', because its base class is Parser",
            _ when symbol.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared) =>
                "it must not declare a constructor",
            _ => symbol.MemberNames.Concat(symbol.GetTypeMembers().Select(type => type.Name)).Append(symbol.Name)
                .FirstOrDefault(name => name is "Instance" or "Category") is { } taken
                ? $"the generated code needs the name '{taken}'"
                : null,
        };
    }

    private static string Declaration(TypeDeclarationSyntax type) =>
        $"partial {type.Keyword.Text}{(type.IsKind(SyntaxKind.RecordStructDeclaration) ? " struct" : "")} {type.Identifier.Text}";
}
