namespace CompiledHhmm.Text;

/// <summary>Finds where a word or number ends: which marks inside it hold it together, and which part it.</summary>
internal static class Words
{
    // The treebank splits most hyphenated words, but seldom those with these parts.
    private static readonly WordSet BoundPrefixes = new("""
        anti bi co counter de ex extra hyper indo inter intra macro micro mid mini mis multi neo non pan post pre pro
        proto pseudo quasi re semi sub super trans tri ultra un uni vice mm uh
        """);

    private static readonly WordSet BoundSuffixes = new("esque fold ish how up wise");

    /// <summary>The length of the token at the start of a text that starts with a word character.</summary>
    /// <param name="text">The rest of a run.</param>
    /// <param name="isPrice">Whether a currency sign comes just before it.</param>
    public static int Match(ReadOnlySpan<char> text, bool isPrice = false)
    {
        int start = 0, end = Characters.AlphanumericLength(text);
        while (end < text.Length)
        {
            var right = text.Slice(end + 1, Characters.AlphanumericLength(text[(end + 1)..]));
            if (right.IsEmpty || !Joins(text[start..end], text[end], right, isFirstPart: start == 0))
                break;
            start = end + 1;
            end = start + right.Length;
        }

        var word = text[..end];
        int sign = SignLength(word, text[end..]);
        return sign > 0 ? end + sign : Clitics.StemLength(word[..Numbers.LengthWithoutUnit(word, isPrice)]);
    }

    private static bool Joins(ReadOnlySpan<char> left, char mark, ReadOnlySpan<char> right, bool isFirstPart)
    {
        bool isBetweenDigits = char.IsAsciiDigit(left[^1]) && char.IsAsciiDigit(right[0]);
        return mark switch
        {
            '.' => !IsMissingSpace(left, right) && !(isFirstPart && IsFootnoted(left, right)),
            ',' => isBetweenDigits && Characters.DigitLength(right) == 3,
            ':' => isBetweenDigits,
            '/' => isBetweenDigits || (left.Length == 1 && right.Length == 1),
            '&' => char.IsUpper(left[^1]) && char.IsUpper(right[0]),
            _ when Characters.IsHyphen(mark) => (isFirstPart && IsBoundPrefix(left, right)) || BoundSuffixes.Contains(right),
            _ => Characters.IsApostrophe(mark),
        };
    }

    // "Mr.Smith" and "the end.The next", as against "notes.txt" and "Ph.D".
    private static bool IsMissingSpace(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        right.Length > 1 && char.IsUpper(right[0]) && (Abbreviations.IsLeading(left) || WordKinds.IsOpener(right));

    // "sharply.12", as against "v.2" and "disk.001".
    private static bool IsFootnoted(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left is [_, .., var second, var last] && char.IsLower(second) && char.IsLower(last) && Numbers.IsFootnote(right);

    // "non-profit", "e-mail" and "AK-47", but not the "a-day" of "once-a-day".
    private static bool IsBoundPrefix(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        BoundPrefixes.Contains(left)
        || (left.Length == 1 && char.IsLetter(left[0]) && left is not "a")
        || (char.IsUpper(left[0]) && char.IsAsciiDigit(right[0]));

    // "US$", "C#", "E♭", "C++" and "N°".
    private static int SignLength(ReadOnlySpan<char> word, ReadOnlySpan<char> rest) => rest switch
    {
        ['$', ..] when word.Length <= 2 && char.IsUpper(word[^1]) => 1,
        ['#' or '♯' or '♭', ..] when word is [>= 'A' and <= 'G'] => 1,
        ['°', ..] when word is "N" or "n" => 1,
        ['+', '+', ..] when word is "C" or "c" => 2,
        _ => 0,
    };
}
