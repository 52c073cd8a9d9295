namespace CompiledHhmm.Speech.Lattices;

/// <summary>One step of a path through a <see cref="Lattice"/>. Its scores are natural logarithms, so more is better.</summary>
public readonly record struct LatticeLink
{
    internal LatticeLink(int from, int to, string? word, double acoustic, double language) =>
        (From, To, Word, Acoustic, Language) = (from, to, word, acoustic, language);

    /// <summary>The node that it leaves.</summary>
    public int From { get; internal init; }

    /// <summary>The node that it enters, which has a higher number.</summary>
    public int To { get; internal init; }

    /// <summary>The word without a pronunciation number, or <see langword="null"/> for silence or noise.</summary>
    public string? Word { get; }

    /// <summary>The acoustic score, or the only score of a file that has just one.</summary>
    public double Acoustic { get; }

    /// <summary>
    /// The recogniser's own language score. Where a file has posteriors instead, it is the log probability of taking this link
    /// from its node.
    /// </summary>
    public double Language { get; }
}
