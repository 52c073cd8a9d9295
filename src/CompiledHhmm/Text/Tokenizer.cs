namespace CompiledHhmm.Text;

/// <summary>Splits one sentence into tokens. They keep the spelling of the text.</summary>
internal static class Tokenizer
{
    /// <summary>Splits raw text by the conventions of the Penn Treebank, as MASC follows them.</summary>
    public static Token[] Tokenize(string sentence, TextRules? rules = null)
    {
        var (reader, items, tokens) = (new TokenReader(new StringReader(sentence)), new ListItems(), new List<Token>());
        while (reader.Peek(Gap.BlankLine) is not null)
            items.Take(tokens, reader);
        return Finish(tokens, rules ?? TextRules.Default);
    }

    /// <summary>Joins the tokens that can be joined only once their sentence is whole.</summary>
    public static Token[] Finish(List<Token> sentence, TextRules rules) =>
        [.. BrokenWords.Mend(FullStops.Attach(sentence, rules.Abbreviations), rules.IsWord)];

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
