using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;
using CompiledHhmm.Stores;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm;

/// <summary>
/// A parser after some words of a sentence. It is immutable: advancing gives a new state that shares this one's
/// history, so a state can be continued in several ways, and on several threads.
/// </summary>
public sealed class ParserState
{
    /// <summary>The price in bits of a word that the grammar cannot take at all. Such a word is passed over.</summary>
    private const double ImpossibleWord = 100;

    private readonly Parser parser;
    private readonly SearchSettings search;
    private readonly ParserState? previous;
    private readonly Analyses analyses;
    private readonly Token token;
    private readonly bool isUnknown, isWidened;
    private StoreStatistics? statistics;

    internal ParserState(Parser parser, SearchSettings search, float beam)
    {
        (this.parser, this.search) = (parser, search);
        analyses = parser.Stores is { } stores
            ? new StoreAnalyses(stores, StoreParser.WidthOf(search))
            : new FactoredAnalyses(Tables, parser.Readers, beam);
    }

    private ParserState(ParserState previous, Token token, Analyses? read, bool isUnknown, bool isWidened)
    {
        (parser, search, analyses) = (previous.parser, previous.search, read ?? previous.analyses);
        (this.previous, this.token, this.isUnknown, this.isWidened) = (previous, token, isUnknown, isWidened);
        bool isPassedOver = read is null && parser.Commands?.PassesOver(token.Text) == true;
        Fits = previous.Fits && (read is not null || isPassedOver);
        Surprisal = read is null ? ImpossibleWord : Math.Log2(1 / read.Probability);
        (Length, PrefixLogProbability) = (previous.Length + 1, previous.PrefixLogProbability - Surprisal);
    }

    /// <summary>The number of tokens read.</summary>
    public int Length { get; }

    /// <summary>The base-2 logarithm of the probability that a sentence starts with these tokens.</summary>
    public double PrefixLogProbability { get; }

    /// <summary>The surprisal of the last token in bits, or 0 before the first.</summary>
    public double Surprisal { get; }

    /// <summary>
    /// Whether the grammar could take every token so far. Punctuation that a hand-written grammar passes over does fit.
    /// </summary>
    public bool Fits { get; } = true;

    /// <summary>The probability that the sentence ends here. It is 0 once a word has not fitted a hand-written grammar.</summary>
    public double EndProbability => Fits || !Tables.Sizes.IsHandWritten ? analyses.EndProbability : 0;

    private ParserTables Tables => parser.Engine.Tables;

    private StoreStatistics StoreStatistics =>
        statistics ??= analyses.Statistics()
            ?? new StoreStatistics(0, 0, new double[(Tables.Sizes.Depth + 1) * Operations.Count]);

    /// <summary>Reads one more token.</summary>
    /// <param name="word">One token, such as <c>did</c>, <c>n't</c> or a comma. It is not split any further.</param>
    /// <param name="cancellation">Stops the work.</param>
    public ParserState Advance(string word, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(word);
        return Advance(new Token(word, previous is null ? 0 : token.End + 1), cancellation);
    }

    /// <summary>All the complexity measures of the last token.</summary>
    /// <exception cref="InvalidOperationException">No token has been read.</exception>
    public WordMeasures Measure()
    {
        if (previous is null)
            throw new InvalidOperationException("There is nothing to measure before the first word.");

        double syntactic = analyses == previous.analyses ? ImpossibleWord : Math.Log2(1 / analyses.TagProbability);
        var (before, after) = (previous.StoreStatistics, StoreStatistics);
        return new WordMeasures(token.Text, after.Shares)
        {
            Surprisal = Surprisal,
            SyntacticSurprisal = syntactic,
            Entropy = after.Entropy,
            EntropyReduction = Math.Max(0, before.Entropy - after.Entropy),
            EmbeddingDepth = after.Depth,
            EmbeddingDifference = after.Depth - before.Depth,
            IsUnknown = isUnknown,
            IsWidened = isWidened,
        };
    }

    /// <summary>The likeliest stores, best first.</summary>
    /// <param name="count">The most to return.</param>
    public IReadOnlyList<Store> Stores(int count) =>
        analyses.Stores(count) ?? Analyses.Best([new Store([], 1)], store => 1, count);

    /// <summary>
    /// The tree of the likeliest store. The sign that it awaits is a node without children, and each incomplete sign
    /// hangs directly in the one above, since what lies between them is not decided yet.
    /// </summary>
    public Tree PartialTree() =>
        analyses.PartialTree() ?? new Tree(Tables.CategoryNames[ParserTables.Root], [], Tables.CategoryLabels[ParserTables.Root]);

    /// <summary>
    /// The likeliest next words, best first. All words, the unknown ones and the end together have probability 1.
    /// </summary>
    /// <param name="count">The most to return.</param>
    public IReadOnlyList<Continuation> Predict(int count)
    {
        var known = NextWords().Where(next => Tables.Lexicon.Lists(next.Word));
        return Array.ConvertAll(Analyses.Best(known, next => next.Probability, count), next =>
            new Continuation(WordForm.Spell(Tables.Lexicon.Spelling(next.Word.Form), next.Word.Casing), next.Probability));
    }

    /// <summary>The likeliest tags of the next word, best first.</summary>
    /// <param name="count">The most to return.</param>
    public IReadOnlyList<Continuation> PredictTags(int count)
    {
        double[] weights = analyses.NextTags();
        double scale = Scale(weights.Sum());
        var tags = Tables.CategoryNames.Zip(weights).GroupBy(tag => tag.First, tag => tag.Second);
        return Analyses.Best(tags.Select(tag => new Continuation(tag.Key, scale * tag.Sum())), tag => tag.Probability, count);
    }

    /// <summary>Parses the tokens so far as a whole sentence.</summary>
    /// <param name="cancellation">Stops the work between two words.</param>
    public Parse Finish(CancellationToken cancellation = default)
    {
        var tokens = new Token[Length];
        for (var state = this; state.previous is not null; state = state.previous)
            tokens[state.Length - 1] = state.token;
        return parser.Parse(tokens, search, cancellation);
    }

    internal ParserState Advance(Token next, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        var word = Tables.Lexicon.Find(next.Text);
        bool isUnknown = !Tables.Lexicon.Lists(word);
        var (read, isWidened) = analyses.Read(next, word, cancellation);
        return new ParserState(this, next, read, isUnknown, isWidened);
    }

    /// <summary>The likeliest stores, each with the stores that it came from.</summary>
    internal (double Probability, IncompleteSign[][] Signs)[] Histories(int count) => analyses.Histories(count);

    /// <summary>Every form and casing, the classes of unknown words too.</summary>
    internal IEnumerable<(Word Word, double Probability)> NextWords()
    {
        List<(Word Word, double Weight)> words = [];
        double scale = Scale(analyses.NextWords((word, weight) => words.Add((word, weight))));
        return words.Select(next => (next.Word, next.Weight * scale));
    }

    /// <summary>The next words share what the end leaves, unless only the end can come.</summary>
    private double Scale(double anyWord) => anyWord > 0 ? (1 - analyses.EndProbability) / anyWord : 0;
}
