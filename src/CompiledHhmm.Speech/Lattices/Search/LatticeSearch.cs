using CompiledHhmm.Contract;
using CompiledHhmm.Incremental;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>Decides how much of one lattice to search, and searches more if the grammar accepts nothing in that part.</summary>
internal sealed class LatticeSearch(
    Reader reader, SpokenWords spoken, RescoringWeights weights, bool wantsRivals, CancellationToken cancellation)
{
    /// <summary>What the parser charges for a typical word, in nats. Without it, pruning would favour short words.</summary>
    private const double TypicalWord = 6;

    /// <summary>If no path is accepted, one that keeps to the grammar's words is still likelier to be right.</summary>
    private const double UnlistedWord = 12;

    /// <summary>The bounds of a pruned lattice, and how much larger the second try is.</summary>
    private const int LeastWords = 32, MostWords = 4096, MostArrivals = 64, Widening = 4;

    /// <summary>Even an exact search stops here: finding the likeliest string of a grammar is NP-hard.</summary>
    private const int MostScoredWords = 60_000;

    public SearchResult Run(Lattice lattice, Effort effort)
    {
        var before = BestPath(lattice, _ => 0);
        var (candidates, isComplete) = Search(lattice, effort, before.Words.Length);
        var best = weights.Best(candidates)
            ?? BestPath(lattice, word => spoken.IsListed(word) ? 0 : weights.Parser * UnlistedWord);
        return new SearchResult(best, before, candidates, isComplete);
    }

    private (List<Candidate> Candidates, bool IsComplete) Search(Lattice lattice, Effort effort, int length)
    {
        var links = Scored(lattice, word => spoken.IsReadable(word) ? weights.Parser * TypicalWord : double.PositiveInfinity);
        if (!links.BestPath().Any())
            return ([], true);
        int mostCandidates = Math.Min(effort.Candidates, MostScoredWords / (length + 1));
        try
        {
            // A hand-written grammar is cheap and accepts few paths, so it gets them all unless they are too many.
            if (effort.Beam == 0 || effort.IsExhaustive)
                return Try(int.MaxValue, int.MaxValue, beam: 0, isWide: true);
        }
        catch (InputException) when (effort.Beam > 0)
        {
        }

        int words = Math.Clamp(effort.Density * length, LeastWords, MostWords);
        var (found, _) = Try(words, MostArrivals, effort.Beam, isWide: false);
        if (weights.Best(found) is null)
            (found, _) = Try(Widening * words, MostArrivals, Reader.Wider(effort.Beam), isWide: true);
        return (found, false);

        (List<Candidate>, bool) Try(int mostWords, int mostArrivals, float beam, bool isWide)
        {
            var graph = new WordGraph(lattice, links.Prune(mostWords), weights, mostArrivals);
            List<Candidate> candidates = [];
            var search = new StringSearch(reader, spoken, graph, weights, beam, isWide, cancellation);
            foreach (var (candidate, isSettled) in search.Candidates())
            {
                candidates.Add(candidate);
                if ((isSettled && !wantsRivals) || candidates.Count >= mostCandidates)
                    return (candidates, isSettled);
            }

            return (candidates, true);
        }
    }

    /// <summary>The best path without the parser.</summary>
    private Candidate BestPath(Lattice lattice, Func<string, double> cost)
    {
        LatticeLink[] path = [.. Scored(lattice, cost).BestPath()];
        var scores = path.Aggregate(new PathScores(), (sum, link) => sum + new PathScores(link));
        return scores.Words <= SentenceLimits.MaxWords
            ? new Candidate([.. path.Select(link => link.Word).OfType<string>()], scores, double.NegativeInfinity)
            : throw lattice.Source.Refuse($"the utterance has more than {SentenceLimits.MaxWords} words; cut it at its pauses");
    }

    private ScoredLinks Scored(Lattice lattice, Func<string, double> cost) =>
        new(lattice, link => weights.Of(link) - (link.Word is null ? 0 : cost(link.Word)));
}
