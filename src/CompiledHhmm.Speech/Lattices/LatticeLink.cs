namespace CompiledHhmm.Speech.Lattices;

/// <summary>One step of a path through a <see cref="Lattice"/>. Its scores are natural logarithms, so more is better.</summary>
/// <param name="From">The node that it leaves.</param>
/// <param name="To">The node that it enters, which has a higher number.</param>
/// <param name="Word">The word without a pronunciation number, or <see langword="null"/> for silence or noise.</param>
/// <param name="Acoustic">The acoustic score, or the only score of a file that has just one.</param>
/// <param name="Language">
/// The recogniser's own language score. Where a file has posteriors instead, it is the log probability of taking this link
/// from its node.
/// </param>
public readonly record struct LatticeLink(int From, int To, string? Word, double Acoustic, double Language);
