namespace CompiledHhmm.Speech.Language;

/// <summary>
/// Gives each next word a probability: by a parser, by n-grams, or by <c>Weight * parser + (1 - Weight) * n-grams</c>.
/// It is immutable, and any number of threads may share it.
/// </summary>
public sealed class LanguageModel
{
    internal const double EvenWeight = 0.5;

    /// <summary>The parser alone. A word's surprisal is that of <see cref="ParserState.Surprisal"/>.</summary>
    /// <param name="parser">The parser.</param>
    /// <param name="preset">The width of its beam.</param>
    /// <exception cref="InputException">The parser uses the store decoder.</exception>
    public LanguageModel(Parser parser, Preset preset = default)
    {
        ArgumentNullException.ThrowIfNull(parser);
        (Syntax, Weight) = (new Syntax(parser, preset, null), 1);
    }

    /// <summary>The n-grams alone.</summary>
    /// <param name="ngrams">The n-gram model.</param>
    public LanguageModel(NgramModel ngrams)
    {
        ArgumentNullException.ThrowIfNull(ngrams);
        Ngrams = ngrams;
    }

    private LanguageModel(Syntax syntax, NgramModel ngrams, double weight) => (Syntax, Ngrams, Weight) = (syntax, ngrams, weight);

    /// <summary>The parser's share of each probability.</summary>
    public double Weight { get; }

    internal Syntax? Syntax { get; }

    internal NgramModel? Ngrams { get; }

    /// <summary>A mix over the n-gram model's vocabulary: its words, one unknown word, and the end of the sentence.</summary>
    /// <param name="parser">The parser.</param>
    /// <param name="ngrams">The n-gram model.</param>
    /// <param name="weight">The parser's share, from 0 to 1.</param>
    /// <param name="preset">The width of the parser's beam.</param>
    /// <exception cref="InputException">The parser uses the store decoder.</exception>
    public static LanguageModel Mix(Parser parser, NgramModel ngrams, double weight = EvenWeight, Preset preset = default)
    {
        ArgumentNullException.ThrowIfNull(parser);
        ArgumentNullException.ThrowIfNull(ngrams);
        if (weight is not (>= 0 and <= 1))
            throw new ArgumentOutOfRangeException(nameof(weight), weight, "The weight must be from 0 to 1.");
        return new LanguageModel(new Syntax(parser, preset, ngrams), ngrams, weight);
    }

    /// <summary>Starts a sentence.</summary>
    public LanguageState Begin() => new(this);

    /// <summary>The same mix, with the weight that gives some held-out sentences the lowest perplexity.</summary>
    /// <param name="sentences">The tokens of each sentence. Neither model should have been trained on them.</param>
    /// <param name="cancellation">Stops the work between two words.</param>
    /// <exception cref="InvalidOperationException">The model is not a mix.</exception>
    public LanguageModel Tune(IEnumerable<IEnumerable<string>> sentences, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(sentences);
        if (Syntax is null || Ngrams is null)
            throw new InvalidOperationException("Only a mix of a parser and n-grams has a weight to tune.");
        Estimate[] events = [.. sentences.SelectMany(words => Estimates(words, cancellation))];
        return events is []
            ? throw new ArgumentException("There are no sentences to tune on.", nameof(sentences))
            : new LanguageModel(Syntax, Ngrams, Estimate.BestWeight(events));
    }

    /// <summary>One estimate for each word, and one for the end.</summary>
    internal IEnumerable<Estimate> Estimates(IEnumerable<string> words, CancellationToken cancellation = default)
    {
        var state = Begin();
        foreach (string word in words)
            yield return (state = state.Advance(word, cancellation)).Last;
        yield return state.End;
    }
}
