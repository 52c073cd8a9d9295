namespace CompiledHhmm.Contract;

/// <summary>The forms that stand for the words which a hand-written grammar does not list. No word starts with a space.</summary>
internal static class OpenClass
{
    public const string Word = " word", Number = " number";

    /// <summary>The form of a class as a grammar names it, or null if there is no such class.</summary>
    public static string? Named(string name) => name == NameOf(Word) ? Word : name == NameOf(Number) ? Number : null;

    /// <summary>How a grammar names a class, or null for an ordinary word.</summary>
    public static string? NameOf(string form) => form is Word or Number ? $"<{form.TrimStart()}>" : null;

    /// <summary>Digits, with an optional sign, and single points or commas among them.</summary>
    public static bool IsNumber(string word)
    {
        for (int i = word is ['-' or '+' or '−', ..] ? 1 : 0; i < word.Length; i++)
        {
            if (!char.IsDigit(word[i]) && !(word[i] is '.' or ',' && i + 1 < word.Length && char.IsDigit(word[i + 1])))
                return false;
        }

        return word is [.., var last] && char.IsDigit(last);
    }
}
