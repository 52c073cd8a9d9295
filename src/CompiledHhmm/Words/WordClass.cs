using CompiledHhmm.Contract;

namespace CompiledHhmm.Words;

/// <summary>
/// The classes that stand for words outside the vocabulary: a shape, and the longest ending that the lexicon lists
/// with that shape. Endings are learned from the treebank, so nothing here depends on the language.
/// </summary>
internal static class WordClass
{
    public const int LongestEnding = 4, LongestName = 2 + LongestEnding;

    /// <summary>Starts the name of every class. No folded word contains it.</summary>
    private const char Mark = ' ';

    private const int Digit = 4, Hyphen = 8, OtherLetter = 16, Symbol = 32;

    /// <summary>The name of each shape without an ending. Together they cover all words.</summary>
    public static IEnumerable<string> Shapes => ShapesWhere(_ => true);

    public static IEnumerable<string> ShapesWith(bool letters, bool digits, bool hyphens) => ShapesWhere(shape =>
        letters == (shape % Digit > 0 || (shape & OtherLetter) > 0)
        && digits == ((shape & Digit) > 0)
        && hyphens == ((shape & Hyphen) > 0));

    public static bool IsClass(ReadOnlySpan<char> form) => form is [Mark, ..];

    /// <summary>The class of a folded word with its last <paramref name="ending"/> characters, or fewer if it is short.</summary>
    public static string Name(string form, int ending)
    {
        Span<char> name = stackalloc char[LongestName];
        return name[..Write(form.AsSpan(), ending, name)].ToString();
    }

    /// <summary>Writes the name of the class, and returns its length.</summary>
    public static int Write(ReadOnlySpan<char> form, int ending, Span<char> name)
    {
        ending = Math.Min(Math.Max(form.Length - 1, 0), ending);
        name[0] = Mark;
        name[1] = Letter(Shape(form));
        for (int i = 0; i < ending; i++)
        {
            // Last character first, so that a shorter ending is a prefix of the name.
            char c = form[^(i + 1)];
            name[2 + i] = char.IsDigit(c) ? '0' : char.IsSurrogate(c) ? '\uFFFD' : c;
        }

        return 2 + ending;
    }

    /// <summary>The casings that a form or class allows, which depends on how many of its letters have a case.</summary>
    public static ReadOnlySpan<Casing> CasingsOf(ReadOnlySpan<char> form) => CasedLetters(form) switch
    {
        0 => [Casing.None],
        1 => [Casing.Lower, Casing.LoneCapital],
        _ => [Casing.Lower, Casing.Mixed, Casing.Upper],
    };

    /// <summary>0, 1, or 2 for several.</summary>
    private static int CasedLetters(ReadOnlySpan<char> form) =>
        (form is [Mark, var shape, ..] ? shape - '0' : Shape(form)) % Digit;

    private static IEnumerable<string> ShapesWhere(Func<int, bool> wanted) => Enumerable.Range(0, 2 * Symbol)
        .Where(shape => shape % Digit <= 2 && wanted(shape)).Select(shape => $"{Mark}{Letter(shape)}");

    private static char Letter(int shape) => (char)('0' + shape);

    private static int Shape(ReadOnlySpan<char> form)
    {
        int cased = 0, others = 0;
        foreach (char c in form)
        {
            if (WordForm.HasCapital(c))
                cased++;
            else
                others |= char.IsDigit(c) ? Digit : c == '-' ? Hyphen : char.IsLetter(c) ? OtherLetter : Symbol;
        }

        return Math.Min(cased, 2) | others;
    }
}
