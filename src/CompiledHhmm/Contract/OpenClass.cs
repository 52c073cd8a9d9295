namespace CompiledHhmm.Contract;

/// <summary>The forms that stand for the words which a hand-written grammar does not list. No word starts with a space.</summary>
internal static class OpenClass
{
    public const string Word = " word", Number = " number";

    /// <summary>
    /// Any token that starts with a digit, such as <c>7:30</c>. Only the interpreter's rules for classes have it.
    /// </summary>
    public const string Digits = " digits";

    /// <summary>What an open class leaves to the grammar's own words. It is small, so a word's own rules come first.</summary>
    public const double ListedShare = 0.01;

    /// <summary>The names of the built-in classes, by <see cref="Slot"/>.</summary>
    public static string[] BuiltIn => ["<word>", "<number>", "<quantity>", "<date>", "<time>", "<duration>", "<text>"];

    /// <summary>The form of a class that a grammar names, as in <c>&lt;number&gt;</c>.</summary>
    public static string FormOf(string name) => " " + name[1..^1];

    /// <summary>How a grammar names a class, or null for an ordinary word.</summary>
    public static string? NameOf(string form) => form is [' ', ..] ? $"<{form[1..]}>" : null;

    /// <summary>The hidden symbol whose rules stand in for a class of phrases.</summary>
    public static string SymbolOf(string form) => $"{form[1..]}[class]";

    public static bool IsNumber(string word) => DecimalMark(word.AsSpan()) >= 0;

    /// <summary>
    /// Where the fraction of a number in digits is marked off: its length if it is whole, and -1 if it is no number.
    /// Points or commas may group its digits. A lone point is a decimal one, and so is a lone comma, unless three digits follow.
    /// </summary>
    public static int DecimalMark(ReadOnlySpan<char> word)
    {
        int start = word is ['-' or '+' or '−', ..] ? 1 : 0, first = -1, last = -1;
        if (word.Length == start || !char.IsDigit(word[^1]))
            return -1;
        for (int at = start; at < word.Length; at++)
        {
            if (char.IsDigit(word[at]))
                continue;
            if (word[at] is not ('.' or ',') || (last >= 0 && (word[last] != word[first] || at - last - 1 is not (2 or 3))))
                return -1;
            if (last >= 0 && word[at] != word[first] && at - last - 1 != 3)
                return -1;
            (first, last) = (first < 0 ? at : first, at);
        }

        if (first < 0)
            return word.Length;
        bool endsInGroup = word.Length - last - 1 == 3 && first > start && word[start] != '0';
        return first == last ? (word[last] == ',' && endsInGroup ? word.Length : last)
            : word[last] != word[first] ? (first > start ? last : -1)
            : endsInGroup ? word.Length
            : -1;
    }
}
