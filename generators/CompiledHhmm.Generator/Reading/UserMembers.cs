using Microsoft.CodeAnalysis;

namespace CompiledHhmm.Generator.Reading;

/// <summary>A static member of the user's class that holds a <c>PhraseList</c>.</summary>
internal sealed record SuppliedList(string Member, string ValueType);

/// <summary>
/// What the user's class has that a hand-written grammar's code uses, or must leave alone. It compares by value.
/// </summary>
/// <param name="Lists">The name and the type of the values of each phrase list, a pair to a line.</param>
/// <param name="Clock">The name of its static <c>TimeProvider</c>, if it has one called Clock.</param>
/// <param name="HasSyntax">Whether the name Syntax is taken.</param>
/// <param name="HasTryParse">Whether the name TryParse is taken.</param>
internal sealed record UserMembers(string Lists, string? Clock, bool HasSyntax, bool HasTryParse)
{
    public static UserMembers Of(INamedTypeSymbol parser)
    {
        var values = parser.GetMembers().Where(member => member is { IsStatic: true, IsImplicitlyDeclared: false })
            .Select(member => (member.Name, Type: (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type)).ToList();
        var lists = values.Where(member => member.Type?.OriginalDefinition.ToDisplayString() == "CompiledHhmm.PhraseList<T>")
            .Select(member => (member.Name, Values: ((INamedTypeSymbol)member.Type!).TypeArguments[0]))
            .Select(list => $"{list.Name} {list.Values.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}");
        var clock = values.Find(member =>
            member.Name is "Clock" or "clock" && member.Type?.ToDisplayString() == "System.TimeProvider");
        return new(string.Join("\n", lists), clock.Name, Has("Syntax"), Has("TryParse"));

        bool Has(string name) => parser.Name == name || !parser.GetMembers(name).IsEmpty;
    }

    /// <summary>The list for a class such as <c>&lt;contact&gt;</c>, which may be called Contact or Contacts.</summary>
    public SuppliedList? ListFor(string className) => Lists.Split(['\n'], StringSplitOptions.RemoveEmptyEntries)
        .Select(line => line.Split([' '], 2)).Select(pair => new SuppliedList(pair[0], pair[1]))
        .Where(list => list.Member.TrimStart('_').StartsWith(Identifiers.Pascal(className), StringComparison.OrdinalIgnoreCase))
        .OrderBy(list => list.Member.Length)
        .FirstOrDefault(list => list.Member.TrimStart('_')[Identifiers.Pascal(className).Length..] is "" or "s" or "es");
}
