namespace CompiledHhmm.Text;

/// <summary>Gives abbreviations their full stops, which can be done only once the end of the sentence is known.</summary>
internal static class FullStops
{
    /// <summary>Joins each abbreviation to its stop. As in the treebank, the stop that ends a sentence stays apart.</summary>
    public static List<Token> Attach(List<Token> sentence, Abbreviations abbreviations)
    {
        int last = sentence.FindLastIndex(token => !Punctuation.IsClosing(token.Text) && !Punctuation.IsUndirected(token.Text));
        var joined = new List<Token>(sentence.Count);
        for (int i = 0; i < sentence.Count; i++)
        {
            if (i >= last || WordBefore(sentence, i) is not { } word)
                joined.Add(sentence[i]);
            else if (abbreviations.IsGeneral(word) || IsAbbreviation(sentence, i - 1, sentence[i + 1].Text))
                joined[^1] = joined[^1].Join(sentence[i]);
            else if (i + 1 < last && IsNumberedName(sentence[i], sentence[i + 1], sentence[i + 2]))
                joined[^1] = joined[^1].Join(sentence[i]).Join(sentence[++i]);
            else
                joined.Add(sentence[i]);
        }

        return joined;
    }

    /// <summary>If the token at <paramref name="index"/> is a full stop that touches a word, that word.</summary>
    /// <remarks>The letter of "$15k." is part of its amount, and no initial.</remarks>
    public static string? WordBefore(List<Token> sentence, int index) =>
        index > 0 && sentence[index].Text == "." && sentence[index].Touches(sentence[index - 1])
        && !(index > 1 && sentence[index - 1] is { Text: [_] } letter && letter.Touches(sentence[index - 2])
            && char.IsAsciiDigit(sentence[index - 2].Text[^1]))
            ? sentence[index - 1].Text
            : null;

    private static bool IsAbbreviation(List<Token> sentence, int word, string next) =>
        Abbreviations.IsLeading(sentence[word].Text)
        || (Abbreviations.IsNumbering(sentence[word].Text) && char.IsDigit(next[0]))
        || Abbreviations.IsBetween(sentence, word, next);

    // "backup.1 is old" has no footnote, since its sentence goes on.
    private static bool IsNumberedName(Token stop, Token number, Token next) =>
        number.Touches(stop) && Numbers.IsFootnote(number.Text) && WordKinds.IsLowerCase(next.Text);
}
