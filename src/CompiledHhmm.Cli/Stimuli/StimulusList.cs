using CompiledHhmm.Text;

namespace CompiledHhmm.Cli.Stimuli;

/// <summary>A sentence of a table, and for each of its tokens the index of its row.</summary>
internal sealed record TableSentence(Token[] Tokens, int[] Rows);

/// <summary>The text in one column of a table, and the sentences that its rows make.</summary>
internal sealed class StimulusList(Table table, string textColumn, string[] sentenceColumns)
{
    private readonly string[] texts = table.Column(textColumn);
    private readonly string[][] keys = [.. sentenceColumns.Select(name => Array.ConvertAll(table.Column(name), Table.AsSeen))];

    public Table Table => table;

    public IEnumerable<TableSentence> Sentences(bool isTokenized, Action<string> warn)
    {
        if (keys.Length > 0)
            return Read(RunsOfEqualKeys(), AsOneSentence);
        if (!MostTexts(text => Tokenizer.SplitAtWhiteSpace(text).Length > 1))
            return Read([0..texts.Length], isTokenized ? SplitTokenized : Split);

        if (!MostTexts(text => Tokenizer.Tokenize(text).Any(token => Punctuation.IsStop(token.Text))))
            warn($"{table.File}: each row is read as a sentence; if the rows are regions, group them with --sentence-column");
        return Read(Enumerable.Range(0, texts.Length).Select(row => row..(row + 1)), isTokenized ? AsOneSentence : Split);

        IEnumerable<Token[]> AsOneSentence(string text) =>
            [isTokenized ? Tokenizer.SplitAtWhiteSpace(text) : Tokenizer.Tokenize(text)];
    }

    private static IEnumerable<Token[]> Split(string text) => SentenceSplitter.Split(new StringReader(text));

    /// <summary>Keeps the given tokens, and takes only the ends of sentences from the splitter.</summary>
    private static IEnumerable<Token[]> SplitTokenized(string text)
    {
        var tokens = Tokenizer.SplitAtWhiteSpace(text);
        int next = 0;
        foreach (var sentence in Split(text))
        {
            int first = next;
            while (next < tokens.Length && tokens[next].Start < sentence[^1].End)
                next++;
            yield return tokens[first..next];
        }
    }

    private bool MostTexts(Func<string, bool> test) =>
        2 * texts.Count(test) > texts.Count(text => !string.IsNullOrWhiteSpace(text));

    /// <summary>An empty key repeats the one above it, as a spreadsheet's merged cells do.</summary>
    private IEnumerable<Range> RunsOfEqualKeys()
    {
        string[] current = new string[keys.Length];
        int first = 0;
        for (int row = 0; row < texts.Length; row++)
        {
            for (int key = 0; key < keys.Length; key++)
            {
                if (keys[key][row] is "" || keys[key][row] == current[key])
                    continue;
                yield return first..row;
                (first, current[key]) = (row, keys[key][row]);
            }
        }

        yield return first..texts.Length;
    }

    private IEnumerable<TableSentence> Read(IEnumerable<Range> passages, Func<string, IEnumerable<Token[]>> split) =>
        from rows in passages
        let passage = new JoinedText(texts[rows])
        from tokens in split(passage.Text)
        where tokens.Length > 0
        select new TableSentence(tokens, Array.ConvertAll(tokens, token => rows.Start.Value + passage.PieceOf(token)));
}
