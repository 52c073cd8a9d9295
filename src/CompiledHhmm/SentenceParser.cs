using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Forests;
using CompiledHhmm.Guiding;
using CompiledHhmm.Memory;
using CompiledHhmm.Spans;
using CompiledHhmm.Tables;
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
    private readonly Lazy<Chart> chart;
    private readonly Lazy<GuidedSearch> guided;
    private readonly Pruner pruner = new();
    private readonly ForestBuilder forests;
    private readonly InsideOutside insideOutside;
    private readonly Lazy<SpanRescorer> spans, guide;
    private readonly Ranking ranking = new();
    private readonly ForestTrees trees;
    private Buffer<Word> words = new();
    private bool ignoresCapitals;

    public SentenceParser(
        ParserTables tables, Func<Decoder> decoder, InsideOutside insideOutside, IMatrixProduct floats, IMatrixProduct bytes)
    {
        (this.tables, this.insideOutside) = (tables, insideOutside);
        chart = new(() => new Chart(tables, decoder()));
        (spans, guide) = (new(() => new SpanRescorer(tables.Spans, floats)), new(() => new SpanRescorer(tables.Guide, bytes)));
        guided = new(() => new GuidedSearch(tables, guide.Value.Network));
        forests = new ForestBuilder(tables);
        trees = new ForestTrees(tables, forests.Forest);
    }

    /// <summary>The chart of the first grammar's own pass. A guided parser seldom needs it, or its tables.</summary>
    private Chart Chart => chart.Value;

    /// <summary>
    /// The best tree, and the base-2 log of the sentence's probability, which is negative infinity for a fallback.
    /// </summary>
    public (Tree Tree, double LogProbability, bool IsGuided) Parse(
        ReadOnlySpan<Token> tokens, SearchSettings search, CancellationToken cancellation)
    {
        LookUp(tokens);
        var spelt = tables.Sizes.IsHandWritten ? tokens : Respell(tokens, search);
        bool isGuided = TryGuidedPass(spelt, search, cancellation);
        var (tree, logProbability) =
            isGuided ? BestGuidedTree(tokens, spelt, search)
            : tables.Sizes.IsHandWritten ? ParseOrRefuse(tokens, search, cancellation)
            : ParseOrFallBack(tokens, spelt, search, cancellation);
        return (tree, logProbability, isGuided);
    }

    /// <summary>A sentence's log probability by the first grammar's own pass, or null if that finds no analysis.</summary>
    public double? LogProbability(ReadOnlySpan<Token> tokens, float beam)
    {
        LookUp(tokens);
        if (Capitals.AreThroughout(words.Span))
            Capitals.Ignore(words.Span);
        return Chart.Read(words.Memory, beam, CancellationToken.None) ? Chart.LogProbability() : null;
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
        words.Count <= SentenceLimits.MaxUsual && (!chart.IsValueCreated || Chart.Capacity <= MaxKeptVectors)
            && forests.Forest.Edges.Count <= MaxKeptEdges;

    private void LookUp(ReadOnlySpan<Token> tokens)
    {
        words.Clear();
        foreach (var token in tokens)
            words.Add(tables.Lexicon.Find(token.Text));
    }

    private bool TryGuidedPass(ReadOnlySpan<Token> spelt, SearchSettings search, CancellationToken cancellation)
    {
        if (search is { Guide: 0, GuideBeam: 0 } || spelt.Length is 0 or > SentenceLimits.MaxWords)
            return false;
        guide.Value.Read(spelt, ignoresCapitals);
        float beam = search.GuideBeam > 0 ? search.GuideBeam : guided.Value.ExpectsUnlistedTag(words.Span) ? search.Beam : 0;
        return beam > 0 && guided.Value.Read(words.Memory, beam, cancellation);
    }

    private (Tree, double) ParseOrFallBack(
        ReadOnlySpan<Token> tokens, ReadOnlySpan<Token> spelt, SearchSettings search, CancellationToken cancellation)
    {
        TreeBuilder? pieces = null;
        for (int start = 0; start < tokens.Length;)
        {
            int most = Math.Min(SentenceLimits.MaxWords, tokens.Length - start);
            Chart.Read(words.Memory.Slice(start, most), search.Beam, cancellation);
            int whole = Chart.LongestSentence(), end = start + Math.Max(Chart.Length, 1);
            if (whole == tokens.Length)
                return (BestTree(tokens, spelt, search), Chart.LogProbability());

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
            && (Chart.Read(words.Memory, first.Beam, cancellation) || Chart.Read(words.Memory, widest, cancellation))
                ? (BestTree(tokens, tokens, first), Chart.LogProbability())
                : (TreeBuilder.Bare(tokens), double.NegativeInfinity);
    }

    /// <summary>
    /// Drops spelling that says nothing, and returns the tokens for the networks. Those of a model with a guide have learned to
    /// read without capitals, and an older span model reads small letters instead.
    /// </summary>
    private ReadOnlySpan<Token> Respell(ReadOnlySpan<Token> tokens, SearchSettings search)
    {
        if (search.Guide > 0)
            tokens = Magnitudes.SpellOut(tokens, words.Span, tables.Lexicon);
        bool isUpper = Capitals.AreThroughout(words.Span);
        ignoresCapitals = search.Guide > 0 && (isUpper || TitleCase.IsLikely(tokens, words.Span, tables));
        if (isUpper || ignoresCapitals)
            Capitals.Ignore(words.Span);
        return isUpper && !ignoresCapitals ? Capitals.Small(tokens) : tokens;
    }

    /// <summary>The guided pass knows no probability of words, so the sentence's is that of the trees in the forest.</summary>
    private (Tree, double) BestGuidedTree(ReadOnlySpan<Token> tokens, ReadOnlySpan<Token> spelt, SearchSettings search)
    {
        guided.Value.ListTags(words.Span, forests.Tags);
        double logWeight = BuildForest(guided.Value.Chart.Columns, search);
        forests.Forest.ScoreByShares(search.Guide * search.Grammars / 2);
        return (Choose(tokens, spelt, search), logWeight - Math.Log2(tables.Sizes.Total));
    }

    /// <summary>The tree has the <paramref name="tokens"/>, and the networks read them as <paramref name="spelt"/>.</summary>
    private Tree BestTree(ReadOnlySpan<Token> tokens, ReadOnlySpan<Token> spelt, SearchSettings search)
    {
        var columns = Chart.Columns[..tokens.Length];
        forests.ListTags(columns);
        BuildForest(columns, search);

        // The guide has already read a whole sentence, but not a piece of one.
        if (search.Guide > 0 && tokens.Length < words.Count)
            guide.Value.Read(spelt, ignoresCapitals);
        return Choose(tokens, spelt, search);
    }

    /// <summary>Returns the base-2 log of the forest's weight under the first grammar.</summary>
    private double BuildForest(ReadOnlySpan<Column> columns, SearchSettings search)
    {
        pruner.Prune(columns, search.Forest);
        var forest = forests.Build(pruner, columns);
        double logWeight = insideOutside.Run(forest, tables.Grammar(0), search.Forest);
        for (int grammar = 1; grammar < search.Grammars; grammar++)
            insideOutside.Run(forest, tables.Grammar(grammar), search.Forest);
        return logWeight;
    }

    private Tree Choose(ReadOnlySpan<Token> tokens, ReadOnlySpan<Token> spelt, SearchSettings search)
    {
        var forest = forests.Forest;
        if (search.Guide > 0)
            guide.Value.Rescore(forest, search.Guide * search.Grammars);
        if (search.Spans > 0)
        {
            spans.Value.Read(spelt, ignoresCapitals);
            spans.Value.Rescore(forest, search.Spans * search.Grammars);
        }

        if (tables.Sizes.IsHandWritten)
            forest.ScoreByRules(tables.RuleProbabilities);
        ranking.Reset(forest);
        return trees.Build(ranking, 0, tokens);
    }
}
