namespace CompiledHhmm.Contract;

/// <summary>How long a sentence may be for each kind of search.</summary>
internal static class SentenceLimits
{
    /// <summary>The forest is kept until the last word, so a longer sentence is parsed in pieces.</summary>
    public const int MaxWords = 2048;

    /// <summary>The memory that a longer sentence takes is given back afterwards.</summary>
    public const int MaxUsual = 256;

    /// <summary>Up to this length, a sentence is read without pruning, in cubic time, before it is refused.</summary>
    public const int MaxUnpruned = 200;
}
