namespace CompiledHhmm.Semantics.Categorial;

/// <summary>What a category lacks. Each value is its letter in a label.</summary>
internal enum Operator
{
    None = 0,
    Ahead = 'a',
    Behind = 'b',
    Conjunct = 'c',
    LastConjunct = 'd',
    Gap = 'g',
    Interrogative = 'i',
    Relative = 'r',
}

/// <summary>
/// A category of the generalized categorial grammar: a primitive such as <c>V</c>, or a <see cref="Result"/> that lacks an
/// <see cref="Argument"/>, such as <c>V-aN</c> or <c>V-aN-b{I-aN}</c>.
/// </summary>
internal sealed record Category
{
    /// <summary>Five times the longest that MASC gives, and short enough to recurse over.</summary>
    public const int MaxLength = 256;

    private const string Primitives = "ABCDFGILNPQRSVX";

    private static readonly string[] Marks = [",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP"];

    private readonly string label;

    private Category(string primitive) => (label, Primitive) = (primitive, primitive);

    private Category(Category result, Operator lack, Category argument)
    {
        (Primitive, Result, Operator, Argument) = (result.Primitive, result, lack, argument);
        label = argument.Operator == Operator.None ? $"{result}-{(char)lack}{argument}" : $"{result}-{(char)lack}{{{argument}}}";
    }

    public static Category Noun { get; } = Of("N");

    public static Category Determiner { get; } = Of("D");

    public static Category Utterance { get; } = Of("S");

    public static Category Adjectival { get; } = Of("A-aN");

    public static Category Adverbial { get; } = Of("R-aN");

    /// <summary>Stands ahead of an adjectival or adverbial. Without it, two adverbials would not say which is the head.</summary>
    public static Category Degree { get; } = Of("R-aA");

    /// <summary>A noun that modifies the noun behind it.</summary>
    public static Category Compound { get; } = Of("N-aN");

    public static Category Conjunction { get; } = Of("X-cX-dX");

    /// <summary>What is left once nothing is lacking.</summary>
    public string Primitive { get; }

    public Category? Result { get; }

    public Operator Operator { get; }

    public Category? Argument { get; }

    public bool IsMark => IsMarkTag(label);

    public bool IsAdverb => this == Adverbial || this == Degree;

    /// <summary>Whether it ends in a gap or a pronoun, the paper's ψ.</summary>
    public bool IsNonlocal => Operator is Operator.Gap or Operator.Interrogative or Operator.Relative;

    public Category Local => IsNonlocal ? Result! : this;

    /// <summary>The number of arguments that it lacks ahead and behind.</summary>
    public int Arity => Result is null ? 0 : Result.Arity + (Operator is Operator.Ahead or Operator.Behind ? 1 : 0);

    /// <summary>Whether it is <c>u-aN</c> for a primitive <c>u</c>.</summary>
    public bool LacksOnlySubject => this is { Operator: Operator.Ahead, Result.Result: null } && Argument == Noun;

    /// <summary>What it becomes by taking its subject first, from behind: <c>Q-bN</c> for <c>V-aN-bN</c>.</summary>
    public Category? Inverted => LacksOnlySubject ? new("Q") : Result?.Inverted?.Lacking(Operator, Argument!);

    public static bool IsMarkTag(string tag) => Marks.Contains(tag);

    public static Category Of(string label) => Parse(label) ?? throw new ArgumentException($"'{label}' is no category.");

    /// <summary>The category that a label spells, if it spells one.</summary>
    public static Category? Parse(string label)
    {
        if (IsMarkTag(label))
            return new Category(label);
        var rest = label.AsSpan();
        return label.Length <= MaxLength && Read(ref rest) is { } category && rest.IsEmpty ? category : null;
    }

    public Category Lacking(Operator lack, Category argument) => new(this, lack, argument);

    public bool Equals(Category? other) => label == other?.label;

    public override int GetHashCode() => label.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => label;

    private static Category? Read(ref ReadOnlySpan<char> text)
    {
        var category = ReadPrimitive(ref text);
        while (category is not null && text is ['-', > '\0' and var lack, ..] && Enum.IsDefined((Operator)lack))
        {
            text = text[2..];
            var argument = Skip(ref text, '{') ? ReadBraced(ref text) : ReadPrimitive(ref text);
            category = argument is null ? null : category.Lacking((Operator)lack, argument);
        }

        return category;
    }

    private static Category? ReadBraced(ref ReadOnlySpan<char> text) =>
        Read(ref text) is { Result: not null } inner && Skip(ref text, '}') ? inner : null;

    private static Category? ReadPrimitive(ref ReadOnlySpan<char> text) =>
        text is [var letter, ..] && Primitives.Contains(letter) && Skip(ref text, letter) ? new(letter.ToString()) : null;

    private static bool Skip(ref ReadOnlySpan<char> text, char expected)
    {
        bool found = !text.IsEmpty && text[0] == expected;
        text = found ? text[1..] : text;
        return found;
    }
}
