using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Stimuli;

/// <summary>A sentence of a table, and for each of its tokens the index of its row.</summary>
internal sealed record TableSentence(Token[] Tokens, int[] Rows);

/// <summary>The text in one column of a table, and the sentences that its rows make.</summary>
internal sealed class StimulusList(Table table, string textColumn, string[] sentenceColumns)
{
    private readonly string[] texts = table.Column(textColumn);
    private readonly SentenceKeys? keys = sentenceColumns is [] ? null : new(table, sentenceColumns);

    public Table Table => table;

    public IEnumerable<TableSentence> Sentences(bool isTokenized, TextRules rules, Action<string> warn)
    {
        if (keys is not null)
            return Read(keys.Runs(warn), AsOneSentence);
        if (!MostTexts(text => Tokenizer.SplitAtWhiteSpace(text).Length > 1))
            return Read([0..texts.Length], isTokenized ? text => SplitTokenized(text, rules) : Split);

        if (!MostTexts(text => Tokenizer.Tokenize(text).Any(token => Punctuation.IsStop(token.Text))))
            warn($"{table.File}: each row is read as a sentence; if the rows are regions, group them with --sentence-column");
        return Read(Enumerable.Range(0, texts.Length).Select(row => row..(row + 1)), isTokenized ? AsOneSentence : Split);

        IEnumerable<Token[]> AsOneSentence(string text) =>
            [isTokenized ? Tokenizer.SplitAtWhiteSpace(text) : Tokenizer.Tokenize(text, rules)];

        IEnumerable<Token[]> Split(string text) => SentenceSplitter.Split(text, rules);
    }

    /// <summary>Keeps the given tokens, and takes only the ends of sentences from the splitter.</summary>
    private static IEnumerable<Token[]> SplitTokenized(string text, TextRules rules)
    {
        var tokens = Tokenizer.SplitAtWhiteSpace(text);
        int next = 0;
        foreach (var sentence in SentenceSplitter.Split(text, rules))
        {
            int first = next;
            while (next < tokens.Length && tokens[next].Start < sentence[^1].End)
                next++;
            yield return tokens[first..next];
        }
    }

    private bool MostTexts(Func<string, bool> test) =>
        2 * texts.Count(test) > texts.Count(text => !string.IsNullOrWhiteSpace(text));

    private IEnumerable<TableSentence> Read(IEnumerable<Range> passages, Func<string, IEnumerable<Token[]>> split) =>
        from rows in passages
        let passage = new JoinedText(texts[rows])
        from tokens in split(passage.Text)
        where tokens.Length > 0
        select new TableSentence(tokens, Array.ConvertAll(tokens, token => rows.Start.Value + passage.PieceOf(token)));
}
