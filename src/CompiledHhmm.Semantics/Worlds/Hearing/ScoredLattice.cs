using CompiledHhmm.Speech.Lattices;

namespace CompiledHhmm.Semantics.Worlds.Hearing;

/// <summary>A word, or silence, with one score on the scale of the grammar's log probabilities.</summary>
internal readonly record struct ScoredLink(int From, int To, string? Word, double Score);

/// <summary>A graph of words whose paths run from node 0 to the last, through rising numbers.</summary>
internal sealed class ScoredLattice(int nodeCount, IEnumerable<ScoredLink> links)
{
    private const double LeastGrammarWeight = 1e-6;

    public int NodeCount => nodeCount;

    public ILookup<int, ScoredLink> Entering { get; } = links.ToLookup(link => link.To);

    public static ScoredLattice Of(Lattice lattice, RescoringWeights weights) =>
        new(lattice.NodeCount, lattice.Links.Select(link =>
            new ScoredLink(link.From, link.To, link.Word, weights.Of(link) / Math.Max(weights.Parser, LeastGrammarWeight))));

    /// <summary>The words of the best path, whatever the grammar makes of them.</summary>
    public string[] BestWords()
    {
        var best = new (double Score, ScoredLink Link)[nodeCount];
        for (int node = 1; node < nodeCount; node++)
            best[node] = Entering[node].Select(link => (Score: best[link.From].Score + link.Score, link)).MaxBy(way => way.Score);
        Stack<string?> words = [];
        for (int node = nodeCount - 1; node > 0; node = best[node].Link.From)
            words.Push(best[node].Link.Word);
        return [.. words.OfType<string>()];
    }
}
