namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>
/// Lists the distinct word strings of a graph from the best down, by A* with the exact score to the end as its estimate.
/// Paths that bring the same words to the same node go on as one.
/// </summary>
internal static class WordStrings
{
    public static IEnumerable<string[]> BestFirst(WordGraph graph, double[] scores, CancellationToken cancellation)
    {
        double[] toEnd = new double[graph.Words.Count];
        Array.Fill(toEnd, double.NegativeInfinity, 0, graph.End);
        for (int edge = scores.Length - 1; edge >= 0; edge--)
            toEnd[graph.Edges[edge].From] = Math.Max(toEnd[graph.Edges[edge].From], Through(edge));

        // A node's edges are tried one at a time from the best down, so the queue grows by two for each step.
        int[]?[] choices = new int[graph.Words.Count][];
        Dictionary<(Prefix?, string?), Prefix> prefixes = [];
        HashSet<(Prefix, int)> visited = [];

        // Among equals the furthest goes first, which finishes one path before it starts another.
        PriorityQueue<(Prefix? Prefix, int Node, int Rank, double Loss), (double Loss, int Back)> queue = new();
        Offer(null, 0, 0, 0);
        while (queue.TryDequeue(out var step, out var priority))
        {
            cancellation.ThrowIfCancellationRequested();
            Offer(step.Prefix, step.Node, step.Rank + 1, step.Loss);
            int node = graph.Edges[choices[step.Node]![step.Rank]].To;
            if (!prefixes.TryGetValue((step.Prefix, graph.Words[node]), out var prefix))
                prefixes[(step.Prefix, graph.Words[node])] = prefix = new Prefix(step.Prefix, graph.Words[node]);
            if (!visited.Add((prefix, node)))
                continue;
            if (node == graph.End)
                yield return prefix.Words();
            else
                Offer(prefix, node, 0, priority.Loss);
        }

        double Through(int edge) => scores[edge] + toEnd[graph.Edges[edge].To];

        void Offer(Prefix? prefix, int node, int rank, double loss)
        {
            int[] edges = choices[node] ??= [.. graph.Leaving[node].OrderByDescending(Through)];
            if (rank < edges.Length && toEnd[node] - Through(edges[rank]) is var detour and < double.PositiveInfinity)
                queue.Enqueue((prefix, node, rank, loss), (loss + detour, -graph.Edges[edges[rank]].To));
        }
    }

    private sealed class Prefix(Prefix? before, string? word)
    {
        private readonly Prefix? before = before;
        private readonly string? word = word;

        public string[] Words()
        {
            Stack<string> words = [];
            for (var prefix = before; prefix is not null; prefix = prefix.before)
                words.Push(prefix.word!);
            return [.. words];
        }
    }
}
