using CompiledHhmm.Incremental;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>
/// Finds the best word string of a graph. The chart sums over all paths and trees, but the best string is the one with the best
/// sum over its own trees, which no chart can give. So the chart proposes strings, each is scored on its own, and
/// the matter is settled when the weight that is left over in the chart is too little for any other string to win.
/// </summary>
internal sealed class StringSearch(
    Reader reader, SpokenWords spoken, WordGraph graph, RescoringWeights weights, float beam, bool isWide,
    CancellationToken cancellation)
{
    /// <summary>Paths may lie so many nats apart in a chart before single precision could lose the worse one.</summary>
    private const double Range = 40;

    /// <summary>Stands in for a weight of 0, at which the best path outweighs all others.</summary>
    private const double MinTemperature = 1e-6;

    /// <summary>The share of the chart's weight that may be rounding error, and the posterior of an edge that has none.</summary>
    private const double Rounding = 1e-4, LeastPosterior = 1e-30;

    /// <summary>
    /// At the parser's weight, the chart weighs paths just as their scores do. A wide search may need it higher, so that no path
    /// underflows: the grammar may accept only a poor one.
    /// </summary>
    private double Temperature { get; } =
        Math.Max(Math.Max(weights.Parser, MinTemperature), isWide ? (graph.Scores.Most - graph.Scores.Least) / Range : 0);

    /// <summary><c>a path's score = Parser * log(its weight in the chart) + Unseen * the scores of its edges</c>.</summary>
    private double Unseen => 1 - weights.Parser / Temperature;

    /// <summary>Each string comes with whether all later ones are known to lose to one so far.</summary>
    public IEnumerable<(Candidate Candidate, bool IsSettled)> Candidates()
    {
        var chart = reader.BeginPaths(cancellation);
        double logTotal = LatticeChart.Read(chart, spoken, graph, beam, Temperature), left = 1, best = double.NegativeInfinity;
        if (double.IsNegativeInfinity(logTotal))
            yield break;

        var scorer = new HypothesisScorer(reader, spoken, beam, cancellation);
        foreach (string[] words in Proposals(chart))
        {
            var (path, logMass) = graph.Align(words, Temperature);
            var candidate = new Candidate(words, path, scorer.Score(words));
            best = Math.Max(best, weights.Of(candidate));
            left = Math.Max(0, left - Math.Exp(logMass + candidate.Parser - logTotal));
            double bound = weights.Parser * (logTotal + Math.Log(left + Rounding)) + Unseen * graph.Scores.Most;
            yield return (candidate, best >= bound || (weights.Parser == 0 && candidate.IsAccepted));
        }
    }

    /// <summary>
    /// First the words of the best single analysis, which are the answer if no string has two analyses. Then the other strings,
    /// ranked by the posteriors of their edges, as if each word depended only on its neighbour.
    /// </summary>
    private IEnumerable<string[]> Proposals(PathChart chart)
    {
        double[] scores = [.. graph.Edges.Select(edge => Unseen * edge.Score)];
        var bestPath = chart.BestEdges(weights.Parser, scores).Order();
        string[] first = [.. bestPath.Select(edge => graph.Words[graph.Edges[edge].To]).OfType<string>()];
        yield return first;

        double[] posteriors = chart.Posteriors(scores.Length);
        for (int node = 1; node <= graph.End; node++)
        {
            double all = graph.Entering(node).Sum(edge => posteriors[edge] + LeastPosterior);
            foreach (int edge in graph.Entering(node))
                scores[edge] += weights.Parser * Math.Log((posteriors[edge] + LeastPosterior) / all);
        }

        foreach (string[] words in WordStrings.BestFirst(graph, scores, cancellation))
        {
            if (!words.SequenceEqual(first))
                yield return words;
        }
    }
}
