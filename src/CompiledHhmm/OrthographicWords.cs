namespace CompiledHhmm;

/// <summary>Measures words as a reader meets them: the tokens between two blanks make one word.</summary>
internal static class OrthographicWords
{
    public static List<WordMeasures> Measure(ParserState start, Token[] sentence, CancellationToken cancellation)
    {
        var measures = MeasureTokens(start, sentence, cancellation);
        List<WordMeasures> words = [];
        for (int first = 0, end = 1; first < sentence.Length; end++)
        {
            if (end < sentence.Length && sentence[end].Touches(sentence[end - 1]))
                continue;
            words.Add(Join(measures[first..end]));
            first = end;
        }

        return words;
    }

    public static WordMeasures[] MeasureTokens(ParserState state, Token[] sentence, CancellationToken cancellation)
    {
        var measures = new WordMeasures[sentence.Length];
        for (int index = 0; index < sentence.Length; index++)
        {
            state = state.Advance(sentence[index], cancellation);
            measures[index] = state.Measure();
        }

        return measures;
    }

    /// <summary>Tokens keep the spelling of the text, so those that touch spell their word as it was written.</summary>
    public static WordMeasures Join(IReadOnlyList<WordMeasures> tokens) =>
        tokens is [var only] ? only : WordMeasures.Combine(string.Concat(tokens.Select(token => token.Word)), tokens);
}
