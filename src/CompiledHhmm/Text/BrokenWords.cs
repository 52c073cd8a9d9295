namespace CompiledHhmm.Text;

/// <summary>Rejoins the words that a typesetter broke at the end of a line, and tells their hyphens from real ones.</summary>
internal static class BrokenWords
{
    private const char SoftHyphen = '\u00AD';

    /// <summary>After an unknown piece, a known one of this length is more often a syllable than a word.</summary>
    private const int LongestSyllable = 3;

    public static bool IsBreak(char mark) => mark == SoftHyphen || Characters.IsHyphen(mark);

    /// <param name="sentence">Tokens, of which one that follows a line's last hyphen is <see cref="Token.IsAttached"/>.</param>
    /// <param name="isWord">Whether the model knows a word.</param>
    public static List<Token> Mend(List<Token> sentence, Func<string, bool>? isWord)
    {
        if (!sentence.Exists(token => token.IsAttached))
            return sentence;

        var mended = new List<Token>(sentence.Count);
        foreach (var right in sentence)
        {
            int pieces = mended is [.., { Text: [_, .., SoftHyphen] }] ? 1 : 2;
            if (!right.IsAttached || mended.Count < pieces)
            {
                mended.Add(right);
                continue;
            }

            var left = mended[^pieces];
            string whole = left.Text.TrimEnd(SoftHyphen) + right.Text, hyphenated = left.Text + mended[^1].Text + right.Text;
            string? word = whole.Length >= RunReader.MaxLength ? null
                : pieces == 1 || (isWord is not null && IsOneWord(left.Text, right.Text, isWord)) ? whole
                : IsSuspended(right.Text) || Words.Match(hyphenated) < hyphenated.Length ? null
                : hyphenated;
            if (word is not null)
                mended.RemoveRange(mended.Count - pieces, pieces);
            mended.Add(word is null
                ? right with { IsAttached = !IsSuspended(right.Text) }
                : Token.Spanning(word, left.Start, right.End) with { IsAttached = left.IsAttached });
        }

        return mended;
    }

    private static bool IsOneWord(string left, string right, Func<string, bool> isWord)
    {
        // "Anglo-Saxon" has a real hyphen whether or not its parts are known.
        if (char.IsUpper(left[^1]) != char.IsUpper(right[0]))
            return false;
        return isWord(left + right)
            || (!IsSuspended(right) && (!isWord(right) || (right.Length <= LongestSyllable && !isWord(left))));
    }

    // "pre- and post-war".
    private static bool IsSuspended(string right) => right is "and" or "or" or "to";
}
