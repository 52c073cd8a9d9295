using CompiledHhmm.Incremental;

namespace CompiledHhmm.Speech.Language;

/// <summary>
/// A language model after some words, for a decoder to keep in a hypothesis. It is immutable: advancing gives a new state
/// that shares this one's history, so a state can be continued in several ways, and on several threads.
/// </summary>
/// <remarks>
/// Equal states give exactly the same surprisal to every word that may follow, and to the end, and they stay equal. So a
/// decoder that keeps only the better of two loses nothing. What the words so far have cost is no part of equality.
/// </remarks>
public sealed class LanguageState : IEquatable<LanguageState>
{
    private readonly LanguageModel model;
    private readonly Step? step;
    private readonly int context, wordsHash;
    private string? bestStore;

    internal LanguageState(LanguageModel model) => (this.model, context) = (model, model.Ngrams?.Start ?? 0);

    private LanguageState(LanguageState previous, Step? step, int context, Estimate last)
    {
        (model, this.step, this.context, Last) = (previous.model, step, context, last);
        wordsHash = ReferenceEquals(step, previous.step)
            ? previous.wordsHash
            : HashCode.Combine(previous.wordsHash, step!.Word);
        Surprisal = last.Surprisal(model.Weight);
        PrefixLogProbability = previous.PrefixLogProbability - Surprisal;
    }

    /// <summary>
    /// A coarser equality, which recombines far more: the same n-gram context, and the same categories in the parser's
    /// likeliest store. It promises the same scores from the n-grams, but not from the parser, so the best path may be lost.
    /// </summary>
    public static IEqualityComparer<LanguageState> Approximate { get; } = EqualityComparer<LanguageState>.Create(
        (one, other) => one is null || other is null ? one == other : one.Outline == other.Outline,
        state => state.Outline.GetHashCode());

    /// <summary>The surprisal of the last word in bits, or 0 before the first. An impossible word costs 100.</summary>
    public double Surprisal { get; }

    /// <summary>The surprisal, in bits, of the sentence's ending here.</summary>
    public double EndSurprisal => End.Surprisal(model.Weight);

    /// <summary>The base-2 logarithm of the probability that a sentence starts with the words so far.</summary>
    public double PrefixLogProbability { get; }

    internal Estimate Last { get; }

    internal Estimate End => new(step?.EndProbability ?? 0, model.Ngrams?.EndProbability(context) ?? 0);

    private (LanguageModel Model, int Context, string? Store) Outline =>
        (model, context, bestStore ??= model.Syntax?.BestStore(step));

    /// <summary>Reads one more word.</summary>
    /// <param name="word">One token, which is not split any further. Sentence marks are implied: do not pass them.</param>
    /// <param name="cancellation">Stops the work.</param>
    public LanguageState Advance(string word, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(word);
        cancellation.ThrowIfCancellationRequested();
        int number = model.Ngrams?.Find(word) ?? NgramModel.Unknown, nextContext = context;
        double byNgrams = model.Ngrams?.Probability(context, number, out nextContext) ?? 0;
        var (nextStep, byParser) = model.Syntax?.Read(step, word, number, cancellation) ?? default;
        bool isUnknown = model.Ngrams is null ? !model.Syntax!.Knows(word) : number == NgramModel.Unknown;
        return new LanguageState(this, nextStep, nextContext, new Estimate(byParser, byNgrams, isUnknown));
    }

    /// <summary>
    /// Whether both states belong to one model and have the same n-gram context, and its parser, if it has one, has read the
    /// same words in both. To the parser, unknown words of one class are the same word.
    /// </summary>
    /// <param name="other">The state to compare with.</param>
    public bool Equals(LanguageState? other) => other is not null
        && (model, context, wordsHash) == (other.model, other.context, other.wordsHash) && Syntax.AreAlike(step, other.step);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as LanguageState);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(context, wordsHash);
}
