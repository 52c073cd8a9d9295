namespace CompiledHhmm.Text;

/// <summary>Splits one sentence into tokens. Each is an exact slice of the text, never a rewritten form.</summary>
internal static class Tokenizer
{
    /// <summary>Splits raw text by the conventions of the Penn Treebank, as MASC follows them.</summary>
    public static Token[] Tokenize(string sentence)
    {
        var reader = new TokenReader(new StringReader(sentence));
        var tokens = new List<Token>();
        while (reader.Read(Gap.BlankLine) is { } token)
            tokens.Add(token);
        return FullStops.Attach(tokens);
    }

    /// <summary>Splits text that is tokenised already. Other blanks are trimmed from a token, but never split one.</summary>
    /// <param name="line">The text.</param>
    /// <param name="most">The number of tokens after which to stop.</param>
    public static Token[] SplitAtWhiteSpace(string line, int most = int.MaxValue)
    {
        var tokens = new List<Token>();
        for (int next = 0; next < line.Length && tokens.Count < most; next++)
        {
            if (Characters.IsBlank(line[next]))
                continue;

            int start = next, end = next;
            for (; next < line.Length && !char.IsWhiteSpace(line[next]); next++)
                end = Characters.IsBlank(line[next]) ? end : next + 1;
            tokens.Add(new Token(line[start..end], start));
        }

        return [.. tokens];
    }
}
