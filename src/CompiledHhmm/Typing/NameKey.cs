using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>
/// What the spellings of a name have in common: its words in small letters, without accents or punctuation, and with numbers
/// below 1,000 spelled out. "Café - Lamp 2" is "cafe lamp two".
/// </summary>
internal static class NameKey
{
    /// <summary>The most characters of a key for one of its name: "777" takes 28.</summary>
    public const int Growth = 10;

    public static string Of(ReadOnlySpan<char> name)
    {
        var key = name.Length <= 64 ? stackalloc char[Growth * 64] : new char[Growth * name.Length];
        return new string(key[..Write(name, key)]);
    }

    /// <summary>
    /// Writes a key without its spaces, so that "Jean-Luc" and "Jeanluc" have the same, and returns its length.
    /// </summary>
    public static int WriteClosed(ReadOnlySpan<char> name, Span<char> key)
    {
        int length = 0;
        foreach (char c in key[..Write(name, key)])
        {
            if (c != ' ')
                key[length++] = c;
        }

        return length;
    }

    private static int Write(ReadOnlySpan<char> name, Span<char> key)
    {
        int length = 0;
        for (int start = 0, end; start < name.Length; start = end)
        {
            bool isNumber = char.IsAsciiDigit(name[start]);
            for (end = start + 1; end < name.Length && MarkedWords.IsLetterOrDigit(name[start]); end++)
            {
                bool isPoint = isNumber && name[end..] is ['.', >= '0' and <= '9', ..];
                if (!isPoint && (!MarkedWords.IsLetterOrDigit(name[end]) || char.IsAsciiDigit(name[end]) != isNumber))
                    break;
            }

            var word = name[start..end];
            if (word is [>= '1' and <= '9', ..] or "0" && word.Length <= 3 && !word.Contains('.'))
                Spell(int.Parse(word, provider: null), key, ref length);
            else if (word is "&")
                Append("and", key, ref length);
            else if (!MarkedWords.IsBlank(word[0]) && !MarkedWords.IsPunctuation(word[0]))
                Append(word, key, ref length);
        }

        return length;
    }

    private static void Spell(int number, Span<char> key, ref int length)
    {
        if (number >= 100)
        {
            Append(NumberWords.Name(number / 100), key, ref length);
            Append("hundred", key, ref length);
        }

        if (number % 100 > 0 || number == 0)
            Append(NumberWords.Name(number % 100), key, ref length);
        if (number % 100 > 20 && number % 10 > 0)
            Append(NumberWords.Name(number % 10), key, ref length);
    }

    private static void Append(ReadOnlySpan<char> word, Span<char> key, ref int length)
    {
        if (length > 0)
            key[length++] = ' ';
        length += WordKey.Write(word, key[length..]);
    }
}
