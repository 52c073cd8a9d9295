namespace CompiledHhmm.Grammars.HandWritten;

/// <summary>The types of meanings. A symbol has the kinds of all its rules.</summary>
[Flags]
internal enum Kinds
{
    /// <summary>Not found yet, or faulty. It fits everywhere, so one fault gets one note.</summary>
    Unknown = 0,
    Set = 1,
    Phrase = 2,
    Number = 4,
    Text = 8,
    Truth = 16,
    Action = 32,
    Silent = 64,
    Things = Set | Phrase,
    Values = Things | Number | Text | Truth | Action,

    /// <summary>A function has the kinds of its result, in the next byte.</summary>
    Functions = Values << 8,
}

internal static class KindsExtensions
{
    private static readonly (Kinds Kinds, string Name)[] Names =
    [
        (Kinds.Set, "a set"), (Kinds.Phrase, "a quantified phrase"), (Kinds.Number, "a number"), (Kinds.Text, "a text"),
        (Kinds.Truth, "a truth value"), (Kinds.Action, "an action"), (Kinds.Functions, "a function"),
    ];

    public static Kinds ToFunction(this Kinds result) => (Kinds)((int)(result & Kinds.Values) << 8);

    public static Kinds Result(this Kinds function) => (Kinds)((int)function >> 8);

    public static bool IsSeveral(this Kinds kinds) => (kinds & (kinds - 1)) != 0;

    public static string Describe(this Kinds kinds) =>
        string.Join(" or ", Names.Where(each => (each.Kinds & kinds) != 0).Select(each => each.Name));
}
