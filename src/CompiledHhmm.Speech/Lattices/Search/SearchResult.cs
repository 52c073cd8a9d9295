namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>What decoding an utterance finds.</summary>
/// <param name="Best">The best candidate, or a guess if the grammar accepts none.</param>
/// <param name="Before">The best by the input's own scores.</param>
/// <param name="Candidates">The word strings that were scored: for a list, its entries in their order.</param>
/// <param name="IsComplete">Whether all that was left unscored is known to lose.</param>
internal sealed record SearchResult(Candidate Best, Candidate Before, IReadOnlyList<Candidate> Candidates, bool IsComplete);
