using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Forests;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm;

/// <summary>
/// Takes whole sentences from tokens to trees: words, chart, pruned forest, scores, ranking, tree. It serves one thread at a
/// time, in memory that it uses again for each sentence.
/// </summary>
internal sealed class SentenceParser : IScratch
{
    /// <summary>The largest chart, 32 MB of vectors, and the largest forest that are kept for another sentence.</summary>
    private const int MaxKeptVectors = 1 << 19, MaxKeptEdges = 1 << 17;

    /// <summary>The wide presets of a hand-written grammar would let the forest of a long sentence grow with its cube.</summary>
    private static readonly SearchSettings LongHandWritten = new(Beam: 1e-4f, Forest: 1e-3f, Grammars: 1);

    private readonly ParserTables tables;
    private readonly Chart chart;
    private readonly Pruner pruner = new();
    private readonly ForestBuilder forests;
    private readonly InsideOutside insideOutside;
    private readonly Lazy<SpanRescorer> spans;
    private readonly Ranking ranking = new();
    private readonly ForestTrees trees;
    private Buffer<Word> words = new();

    public SentenceParser(ParserTables tables, Decoder decoder, InsideOutside insideOutside, VectorWidth width)
    {
        (this.tables, this.insideOutside) = (tables, insideOutside);
        (chart, forests) = (new Chart(tables, decoder), new ForestBuilder(tables));
        spans = new(() => new SpanRescorer(tables.Spans, width));
        trees = new ForestTrees(tables, forests.Forest);
    }

    /// <summary>
    /// The best tree, and the base-2 log of the sentence's probability, which is negative infinity for a fallback.
    /// </summary>
    public (Tree Tree, double LogProbability) Parse(
        ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        words.Clear();
        foreach (var token in tokens)
            words.Add(tables.Lexicon.Find(token.Text));
        return tables.Sizes.IsHandWritten
            ? ParseOrRefuse(tokens, search, cancellation)
            : ParseOrFallBack(tokens, search, cancellation);
    }

    /// <summary>The trees of a sentence from the best down. They last until this parser's next call.</summary>
    public IEnumerable<Tree> Rank(Token[] tokens, SearchSettings search, CancellationToken cancellation)
    {
        if (double.IsNegativeInfinity(Parse(tokens, search, cancellation).LogProbability))
            yield break;
        for (int rank = 0; ranking.Reach(forests.Forest.Root, rank); rank++)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return trees.Build(ranking, rank, tokens);
        }
    }

    bool IScratch.Release() =>
        words.Count <= SentenceLimits.MaxUsual && chart.Capacity <= MaxKeptVectors && forests.Forest.Edges.Count <= MaxKeptEdges;

    private (Tree, double) ParseOrFallBack(ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        var spelt = Capitals.AreThroughout(words.Span) ? Capitals.Ignore(words.Span, tokens) : tokens;
        TreeBuilder? pieces = null;
        for (int start = 0; start < tokens.Length;)
        {
            int most = Math.Min(SentenceLimits.MaxWords, tokens.Length - start);
            chart.Read(words.Memory.Slice(start, most), search.Beam, cancellation);
            int whole = chart.LongestSentence(), end = start + Math.Max(chart.Length, 1);
            if (whole == tokens.Length)
                return (BestTree(tokens, spelt, search), chart.LogProbability());

            // Fall back on the longest start that is a sentence, and on bare tags up to the word that failed.
            pieces ??= new TreeBuilder(tables);
            if (whole > 0)
                pieces.AddPieces(BestTree(tokens.Slice(start, whole), spelt.Slice(start, whole), search));
            for (start += whole; start < end; start++)
                pieces.AddUnparsed(tokens[start], words[start]);
        }

        return ((pieces ?? new TreeBuilder(tables)).TakeRooted(), double.NegativeInfinity);
    }

    private (Tree, double) ParseOrRefuse(ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        bool isShort = tokens.Length <= SentenceLimits.MaxUnpruned;
        var (first, widest) = isShort || search.Beam == 0 ? (search, 0) : (LongHandWritten, search.Beam);
        return tokens.Length is > 0 and <= SentenceLimits.MaxWords
            && (chart.Read(words.Memory, first.Beam, cancellation) || chart.Read(words.Memory, widest, cancellation))
                ? (BestTree(tokens, tokens, first), chart.LogProbability())
                : (TreeBuilder.Bare(tokens), double.NegativeInfinity);
    }

    /// <summary>The tree has the <paramref name="tokens"/>, and the span model reads them as <paramref name="spelt"/>.</summary>
    private Tree BestTree(ReadOnlySpan<Token> tokens, ReadOnlySpan<Token> spelt, SearchSettings search)
    {
        var columns = chart.Columns[..tokens.Length];
        var forest = forests.Build(pruner.Prune(columns, search.Forest), columns);
        for (int grammar = 0; grammar < search.Grammars; grammar++)
            insideOutside.Run(forest, tables.Grammar(grammar), search.Forest);
        if (search.Spans > 0)
            spans.Value.Rescore(forest, spelt, search.Spans * search.Grammars);
        if (tables.Sizes.IsHandWritten)
            forest.ScoreByRules(tables.RuleProbabilities);
        ranking.Reset(forest);
        return trees.Build(ranking, 0, tokens);
    }
}
