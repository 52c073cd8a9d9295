namespace CompiledHhmm.Text;

/// <summary>Judges whether a stop ends its sentence. It looks beyond the line only when there is doubt.</summary>
internal static class SentenceEnds
{
    /// <summary>The most tokens in a phrase such as "At about 5 a.m.", which is no sentence.</summary>
    private const int LongestTimePhrase = 5;

    /// <summary>Whether a sentence is over, given the index of its last stop. Only trailers follow that stop.</summary>
    public static bool IsEnd(List<Token> sentence, int stop, TokenReader rest, Abbreviations abbreviations)
    {
        string mark = sentence[stop].Text, last = sentence[^1].Text;
        if (Punctuation.IsIdeographicStop(mark) || Symbols.IsPicture(last))
            return true;
        bool hasTrailers = stop < sentence.Count - 1;
        var ahead = rest.Peek(Gap.Space);
        if (ahead is { } next && (Continues(sentence[^1], next) || (!hasTrailers && IsInName(sentence, next.Text))))
            return false;

        if (FullStops.WordBefore(sentence, stop) is { } word)
        {
            if (Abbreviations.IsLeading(word) || (Abbreviations.IsNumbering(word) && IsNumberedBy(sentence, stop, rest)))
                return false;
            if (abbreviations.IsGeneral(word))
                return EndsAtAbbreviation(sentence, word, rest);
            if (ahead is { } after && Abbreviations.IsBetween(sentence, stop - 1, after.Text))
                return false;
        }

        if (Punctuation.IsEllipsis(mark) || (hasTrailers && last == "."))
        {
            return stop > 0 && NextWord(rest) is [var initial, ..] and not "I" && char.IsUpper(initial)
                && !IsAttributionNext(rest);
        }

        if (hasTrailers && Numbers.IsFootnote(last))
            return !WordKinds.IsLowerCase(ahead?.Text);
        if (!hasTrailers || (mark == "." && !Punctuation.IsClosingBracket(last)))
            return !hasTrailers || !IsSpeakerNext(rest);
        return NextWord(rest) is [var first, ..] && !char.IsLower(first) && (mark == "." || !IsAttributionNext(rest));
    }

    private static bool Continues(Token last, Token next) =>
        next.Text is "," or ";" or ":" || (next.Touches(last) && !char.IsUpper(next.Text[0]));

    // "at Yahoo! in the spring".
    private static bool IsInName(List<Token> sentence, string next) => sentence is [.., var before, var name, { Text: "!" }]
        && char.IsLetter(before.Text[0]) && WordKinds.IsName(name.Text)
        && WordKinds.IsLowerCase(next) && WordKinds.IsLinking(next) && next is not ("a" or "an" or "the");

    private static bool IsNumberedBy(List<Token> sentence, int stop, TokenReader rest) =>
        (stop + 1 < sentence.Count ? sentence[stop + 1].Text : NextWord(rest)) is [>= '0' and <= '9', ..];

    private static bool EndsAtAbbreviation(List<Token> sentence, string word, TokenReader rest)
    {
        string next = NextWord(rest);
        if (next is [_] && rest.TextAt(1) == ".")
            return false;
        if (!Abbreviations.IsClosing(word) || (sentence.Count <= LongestTimePhrase && WordKinds.IsLinking(sentence[0].Text)))
            return WordKinds.IsOpener(next);
        return WordKinds.IsCapitalised(next) && !WordKinds.ExtendsTime(next);
    }

    private static string NextWord(TokenReader rest) => rest.TextAt(Punctuation.IsOpening(rest.TextAt(0)) ? 1 : 0);

    // "Why?" John asked.
    private static bool IsAttributionNext(TokenReader rest) => WordKinds.IsVerbOfSaying(rest.TextAt(1));

    // "Go." she said.
    private static bool IsSpeakerNext(TokenReader rest) =>
        WordKinds.IsLowerCase(rest.Peek(Gap.Space)?.Text) && WordKinds.IsVerbOfSaying(rest.OnSameLine(1));
}
