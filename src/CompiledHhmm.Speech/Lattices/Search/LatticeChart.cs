using CompiledHhmm.Incremental;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>
/// Reads all paths of a graph at once. Each word is read once, after the sum of all that leads to it, so the work grows with
/// the graph and not with its paths. A path weighs <c>exp(score / temperature) * P(words)</c>.
/// </summary>
internal static class LatticeChart
{
    private const int MaxSteps = 5_000_000;

    /// <summary>Fills a chart. Returns the log of the weight of all paths: negative infinity if none is accepted.</summary>
    public static double Read(PathChart chart, SpokenWords spoken, WordGraph graph, float beam, double temperature)
    {
        // A word is two nodes of the chart if it may both begin the utterance and follow another.
        int[][] nodes = new int[graph.End][];
        nodes[0] = [];
        for (int word = 1; word < graph.End; word++)
        {
            var tokens = spoken.Tokens(graph.Words[word]!);
            var begun = graph.Entering(word).Where(edge => graph.Edges[edge].From == 0)
                .Select(edge => Continue(chart.Begin(tokens[0], beam, edge, LogWeight(edge)), tokens[1..]));
            int[] reached = [.. begun, Continue(Merge(word), tokens)];
            nodes[word] = Array.FindAll(reached, node => node != PathChart.DeadEnd);
            if (chart.Size > MaxSteps)
                throw graph.TooLarge($"{MaxSteps} steps in its analyses");
        }

        int last = Merge(graph.End);
        return chart.End([last, .. spoken.Stops.Select(stop => chart.Read(last, stop, beam))]);

        double LogWeight(int edge) => graph.Edges[edge].Score / temperature;

        int Continue(int node, Word[] tokens) => tokens.Aggregate(node, (previous, token) => chart.Read(previous, token, beam));

        int Merge(int word) => chart.Merge([.. graph.Entering(word).SelectMany(Arrivals)], beam);

        IEnumerable<(int, int, double)> Arrivals(int edge) =>
            nodes[graph.Edges[edge].From].Select(node => (node, edge, LogWeight(edge)));
    }
}
