using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Forests;
using CompiledHhmm.Incremental;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>Parses whole sentences on one thread, in memory that it uses again for each.</summary>
internal sealed class SentenceParser(Engine engine)
{
    /// <summary>The forest is kept until the last word, so a longer sentence is parsed in pieces.</summary>
    public const int MaxWords = 2048;

    /// <summary>Up to this length, a sentence is read without pruning, in cubic time, before it is refused.</summary>
    public const int MaxUnpruned = 200;

    /// <summary>At a dead end, how many words to read again, and with what share of the beam's threshold.</summary>
    public static readonly (int Words, float Beam)[] Retries = [(4, 1 / 16f), (32, 1 / 512f)];

    /// <summary>The wide presets of a hand-written grammar would let the forest of a long sentence grow with its cube.</summary>
    private static readonly SearchSettings LongHandWritten = new(Beam: 1e-4f, Forest: 1e-3f, Grammars: 1);

    private readonly ParserTables tables = engine.Tables;
    private readonly Decoder decoder = engine.CreateDecoder();
    private readonly List<Column> columns = [];
    private readonly Page firstPage = new(0);
    private readonly Pruner pruner = new();
    private readonly ForestBuilder builder = new(engine.Tables);
    private readonly Ranking ranking = new();
    private readonly TreeBuilder trees = new(engine.Tables);
    private readonly Lazy<SpanRescorer> spans = new(() => new SpanRescorer(engine.Tables.Spans, engine.Width));
    private Buffer<Word> words = new();

    public Reader Reader => field ??= new Reader(tables, decoder);

    /// <summary>
    /// The best tree, and the base-2 log of the sentence's probability, which is negative infinity for a fallback.
    /// </summary>
    public (Tree Tree, double LogProbability) Parse(
        ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        words.Clear();
        foreach (var token in tokens)
            words.Add(tables.Lexicon.Find(token.Text));

        if (tables.Sizes.IsHandWritten)
            return ParseOrRefuse(tokens, search, cancellation);

        var spelt = Capitals.AreThroughout(words.Span) ? Capitals.Ignore(words.Span, tokens) : tokens;
        List<Tree>? pieces = null;
        for (int start = 0; start < tokens.Length;)
        {
            int read = Read(words.Span.Slice(start, Math.Min(MaxWords, tokens.Length - start)), search.Beam, cancellation);
            int whole = read;
            while (whole > 0 && columns[whole - 1].FindRoot() == Column.None)
                whole--;
            var tree = whole > 0 ? BestTree(tokens.Slice(start, whole), spelt.Slice(start, whole), search) : null;
            if (whole == tokens.Length)
                return (tree!, LogProbability(whole));

            // Fall back on the longest start that is a sentence, and on bare tags up to the word that failed.
            (pieces ??= []).AddRange(tree?.Token is null ? tree?.Children ?? [] : [tree]);
            int end = start + Math.Max(read, 1);
            for (start += whole; start < end; start++)
                pieces.Add(trees.Tagged(tokens[start], words[start]));
        }

        return (trees.Root([.. pieces ?? []]), double.NegativeInfinity);
    }

    /// <summary>The trees of a sentence from the best down. They last until this parser's next call.</summary>
    public IEnumerable<Tree> Rank(Token[] tokens, SearchSettings search, CancellationToken cancellation)
    {
        if (double.IsNegativeInfinity(Parse(tokens, search, cancellation).LogProbability))
            yield break;
        for (int rank = 0; ranking.Reach(builder.Forest.Root, rank); rank++)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return trees.Build(builder.Forest, ranking, rank, tokens);
        }
    }

    private (Tree, double) ParseOrRefuse(ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        int length = tokens.Length;
        var (first, widest) = length <= MaxUnpruned || search.Beam == 0 ? (search, 0) : (LongHandWritten, search.Beam);
        return length is > 0 and <= MaxWords && (Accepts(first.Beam) || Accepts(widest))
            ? (BestTree(tokens, tokens, first), LogProbability(length))
            : (TreeBuilder.Bare(tokens), double.NegativeInfinity);

        bool Accepts(float beam) =>
            Read(words.Span, beam, cancellation) == length && columns[length - 1].FindRoot() != Column.None;
    }

    private double LogProbability(int length) =>
        columns[length - 1].LogScale / Math.Log(2) + Math.Log2(columns[length - 1].Ended(tables));

    /// <summary>Reads as far as any analysis goes, and returns the number of words.</summary>
    private int Read(ReadOnlySpan<Word> sentence, float beam, CancellationToken cancellation)
    {
        int retries = 0, stuckAt = -1;
        for (int position = 0; position < sentence.Length; position++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (columns.Count == position)
                columns.Add(new Column(tables, firstPage));
            var previous = position > 0 ? columns[position - 1] : null;
            columns[position].Follow(previous, firstPage);
            float share = position <= stuckAt ? beam * Retries[retries - 1].Beam : beam;
            bool alive = decoder.Read(previous, sentence[position], share, columns[position]);
            if (alive && (position < sentence.Length - 1 || columns[position].FindRoot() != Column.None))
                continue;

            // Each word earns its retries once, which keeps the time linear.
            if (position > stuckAt)
                (stuckAt, retries) = (position, 0);
            if (retries == Retries.Length || beam == 0)
                return alive ? position + 1 : position;
            position = Math.Max(0, stuckAt - Retries[retries++].Words) - 1;
        }

        return sentence.Length;
    }

    /// <summary>The tree has the <paramref name="tokens"/>, and the span model reads them as <paramref name="spelt"/>.</summary>
    private Tree BestTree(ReadOnlySpan<Token> tokens, ReadOnlySpan<Token> spelt, SearchSettings search)
    {
        var forest = builder.Build(pruner.Prune(columns, tokens.Length, search.Forest), columns, tokens.Length);
        for (int grammar = 0; grammar < search.Grammars; grammar++)
            decoder.Rescore(forest, grammar, search.Forest);
        if (search.Spans > 0)
            spans.Value.Rescore(forest, spelt, search.Spans * search.Grammars);
        if (tables.Sizes.IsHandWritten)
            forest.ScoreByRules(tables.RuleProbabilities);
        ranking.Reset(forest);
        return trees.Build(forest, ranking, 0, tokens);
    }
}
