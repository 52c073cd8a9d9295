namespace CompiledHhmm.Stores;

/// <summary>The beam at one word. Nothing changes it any more.</summary>
/// <param name="Word">The word.</param>
/// <param name="Stores">The stores that read it, best first. Their weights with the word sum to 1.</param>
/// <param name="Probability">The probability of the word after the beam before, with what pruning then dropped.</param>
/// <param name="LogKept">The base-2 log probability of the words so far, over the derivations that were kept.</param>
internal sealed record StoreStep(ReadWord Word, Hypothesis[] Stores, double Probability, double LogKept);
