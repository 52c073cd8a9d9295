namespace CompiledHhmm.Text;

/// <summary>Splits running text into sentences of Penn-style tokens.</summary>
internal static class SentenceSplitter
{
    /// <summary>The number of tokens at which a sentence is cut, so that text without stops still streams.</summary>
    public const int MaxTokens = 10_000;

    /// <summary>Yields the sentences of a text, from its start each time that they are enumerated.</summary>
    public static IEnumerable<Token[]> Split(string text, TextRules? rules = null)
    {
        foreach (var sentence in Split(new StringReader(text), rules))
            yield return sentence;
    }

    /// <summary>Yields each sentence as soon as its end is certain. Offsets count from where the reader stands.</summary>
    public static IEnumerable<Token[]> Split(TextReader reader, TextRules? rules = null)
    {
        rules ??= TextRules.Default;
        var (tokens, items, sentence) = (new TokenReader(reader), new ListItems(), new List<Token>());
        while (tokens.Peek(Gap.BlankLine) is not null)
        {
            do
                items.Take(sentence, tokens);
            while (!EndsAtStop(sentence, tokens, rules) && sentence.Count < MaxTokens && GoesOn(sentence, tokens, items));
            yield return Tokenizer.Finish(sentence, rules);
            sentence.Clear();
        }
    }

    // Nearly all tokens are small words after a small word, where no rule applies.
    private static bool GoesOn(List<Token> sentence, TokenReader tokens, ListItems items) =>
        tokens.Peek(Gap.LineBreak) is { Text: var next }
        && ((next.Length > 1 && IsSmallWord(next) && IsSmallWord(sentence[^1].Text))
            || !(items.IsNext(sentence, tokens) || UnmarkedEnds.IsEnd(sentence, tokens)));

    private static bool IsSmallWord(string token) => !token.AsSpan().ContainsAnyExceptInRange('a', 'z');

    private static bool EndsAtStop(List<Token> sentence, TokenReader tokens, TextRules rules)
    {
        // "[...]" and "(?)" are remarks inside a sentence.
        int stop = sentence.Count - 1;
        if (!Punctuation.IsStop(sentence[stop].Text) || sentence is [.., { Text: "[" or "(" }, _])
            return false;

        while (sentence.Count < MaxTokens && IsTrailerNext(sentence, tokens) && tokens.Read(Gap.Space) is { } trailer)
        {
            // In "(pears, etc.)." and "Smith Inc.?" it is the later stop that counts; ". . ." is one ellipsis.
            if (Punctuation.IsStop(trailer.Text) && trailer.Touches(sentence[^1]))
                stop = sentence.Count;
            sentence.Add(trailer);
        }

        return SentenceEnds.IsEnd(sentence, stop, tokens, rules.Abbreviations);
    }

    // A trailer follows a stop on its line and still belongs to the sentence, as a closing quote or an emoji does.
    private static bool IsTrailerNext(List<Token> sentence, TokenReader tokens)
    {
        if (tokens.Peek(Gap.Space) is not { Text: var text } next)
            return false;
        if (Punctuation.IsClosing(text) || Symbols.IsPicture(text) || text == ".")
            return true;
        return next.Touches(sentence[^1])
            && (Punctuation.IsUndirected(text) || Punctuation.IsStop(text) || IsFootnoteNext(sentence[^1].Text, tokens));
    }

    // "[12]", as encyclopaedias put it after the stop, or "12" and "3,4", as a journal's raised numbers are copied.
    private static bool IsFootnoteNext(string previous, TokenReader tokens) => tokens.TextAt(0) switch
    {
        "[" => true,
        "," or "-" or "–" => Numbers.IsFootnote(previous) && Numbers.IsFootnote(tokens.OnSameLine(1)) && tokens.IsTouching(1),
        var next => previous == "[" ? char.IsDigit(next[0]) : Numbers.IsFootnote(next) && !Punctuation.IsEllipsis(previous),
    };
}
