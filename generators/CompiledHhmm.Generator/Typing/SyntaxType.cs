using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Generator.Typing;

internal enum TypeKind
{
    /// <summary>Each alternative has nothing but words.</summary>
    Enum,

    /// <summary>Each alternative is one symbol, which becomes a case of an abstract record.</summary>
    Union,

    Record,
}

/// <summary>The C# type that a symbol's rules become.</summary>
internal sealed class SyntaxType(string name, string symbol, HandWrittenRule[] rules, TypeKind kind)
{
    public string Name => name;

    public string Symbol => symbol;

    public HandWrittenRule[] Rules => rules;

    public TypeKind Kind => kind;

    /// <summary>The abstract record of which it is a case.</summary>
    public SyntaxType? Base { get; set; }

    /// <summary>
    /// For each alternative of an enum, its member. For each of a union, the record that wraps its symbol, or null if that
    /// symbol's own type derives from the union.
    /// </summary>
    public string?[] Cases { get; set; } = [];

    public List<Member> Members { get; } = [];

    /// <summary>The name of the member that numbers its alternatives, if its other members do not tell them apart.</summary>
    public string? Alternative { get; set; }
}

/// <summary>How many times something can occur. Any number above 1 is 2.</summary>
internal readonly record struct Occurrences(int Least, int Most)
{
    public Occurrences Plus(Occurrences other) => new(Math.Min(2, Least + other.Least), Math.Min(2, Most + other.Most));

    public Occurrences Or(Occurrences other) => new(Math.Min(Least, other.Least), Math.Max(Most, other.Most));

    public Occurrences Within(Term term) => new(term.IsOptional ? 0 : Least, term.IsRepeated ? 2 : Most);
}

/// <summary>A member of a record, which one or more parts of its rules fill.</summary>
/// <param name="part">The first of those parts.</param>
/// <param name="itemType">The type of one part's value, or null for words, which are only there or not.</param>
internal sealed class Member(Term part, string? itemType)
{
    public Term Part => part;

    public string? ItemType => itemType;

    public string Name { get; set; } = "";

    /// <summary>The variable that gathers its value.</summary>
    public string Local { get; set; } = "";

    public Occurrences Occurrences { get; set; }

    public bool IsList => itemType is not null && Occurrences.Most > 1;

    public string Type => itemType is null ? (Occurrences.Most > 1 ? "int" : "bool")
        : IsList ? $"global::System.Collections.Generic.IReadOnlyList<{itemType}>"
        : Occurrences.Least == 0 ? itemType + "?"
        : itemType;
}
