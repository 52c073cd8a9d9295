using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>What one decoder holds after some words: the part of a <see cref="ParserState"/> that depends on it.</summary>
internal abstract class Analyses
{
    /// <summary>The probability of the last word given those before it.</summary>
    public abstract double Probability { get; }

    /// <summary>The probability that the last word has one of its possible tags.</summary>
    public abstract double TagProbability { get; }

    public abstract double EndProbability { get; }

    /// <summary>The analyses after one more word, or null if none takes it, and whether the beam as it was did not.</summary>
    public abstract (Analyses? Next, bool IsWidened) Read(Token token, Word word, CancellationToken cancellation);

    /// <summary>Null before the first word.</summary>
    public abstract StoreStatistics? Statistics();

    /// <summary>The likeliest stores, best first, or null before the first word.</summary>
    public abstract Store[]? Stores(int count);

    /// <summary>The likeliest stores, each with the signs that it held after every word.</summary>
    public abstract (double Probability, IncompleteSign[][] Signs)[] Histories(int count);

    /// <summary>The tree of the likeliest store, if there is one.</summary>
    public abstract Tree? PartialTree();

    /// <summary>For each category, the weight with which it is the next word's tag.</summary>
    public abstract double[] NextTags();

    /// <summary>Gives the weight of each form and casing as the next word, and returns the weight of any word at all.</summary>
    public abstract double NextWords(Action<Word, double> found);

    public static T[] Best<T>(IEnumerable<T> options, Func<T, double> weight, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        return [.. options.Where(option => weight(option) > 0).OrderByDescending(weight).Take(count)];
    }
}
