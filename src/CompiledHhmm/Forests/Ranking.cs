using CompiledHhmm.Memory;

namespace CompiledHhmm.Forests;

/// <summary>A way to build a node: a hyperedge, and which derivation of each child by rank.</summary>
internal readonly record struct Derivation(double Score, int Edge, int LeftRank = 0, int RightRank = 0);

/// <summary>
/// Orders a forest's trees by the product of their hyperedges' scores (max-rule-product, Petrov and Klein 2007).
/// The best comes from one pass, and each further one only when it is asked for (Huang and Chiang 2005).
/// </summary>
internal sealed class Ranking
{
    private readonly Dictionary<int, Runners> runnersUp = [];
    private Buffer<Derivation> best = new();
    private Forest forest = new();

    public void Reset(Forest scored)
    {
        forest = scored;
        runnersUp.Clear();
        best.Clear();
        foreach (ref var node in forest.Nodes.Span)
        {
            var winner = new Derivation(node.IsTag ? 0 : double.NegativeInfinity, node.FirstEdge);
            for (int b = node.FirstEdge; b < node.EdgeEnd; b++)
            {
                ref var edge = ref forest.Edges[b];
                double left = edge.Left == Hyperedge.NoChild ? 0 : best[edge.Left].Score;
                double score = edge.LogScore + best[edge.Right].Score + left;
                if (score > winner.Score)
                    winner = new Derivation(score, b);
            }

            best.Add(winner);
        }
    }

    public Derivation this[int node, int rank] => rank == 0 ? best[node] : runnersUp[node].Found[rank];

    /// <summary>Finds a node's derivation of some rank, given those before it. Returns false if it has no more.</summary>
    public bool Reach(int root, int rank)
    {
        // A stack of our own, since a long sentence's forest is deeper than the call stack.
        var wanted = new Stack<(int Node, int Rank)>([(root, rank)]);
        while (wanted.TryPeek(out var next))
        {
            if (IsSettled(next.Node, next.Rank))
            {
                wanted.Pop();
                continue;
            }

            // The next derivation is a rival edge, or differs from an earlier one by one rank in one child.
            var runners = runnersUp[next.Node];
            var last = runners.Found[^1];
            var edge = forest.Edges[last.Edge];
            if (!IsSettled(edge.Right, last.RightRank + 1))
                wanted.Push((edge.Right, last.RightRank + 1));
            else if (edge.Left != Hyperedge.NoChild && !IsSettled(edge.Left, last.LeftRank + 1))
                wanted.Push((edge.Left, last.LeftRank + 1));
            else
                Advance(runners, last);
        }

        return Has(root, rank);
    }

    private void Advance(Runners runners, Derivation last)
    {
        // UnaryParent the left rank only while the right is 0 reaches each pair of ranks once.
        Offer(runners, last.Edge, last.LeftRank, last.RightRank + 1);
        if (last.RightRank == 0 && forest.Edges[last.Edge].Left != Hyperedge.NoChild)
            Offer(runners, last.Edge, last.LeftRank + 1, 0);
        if (runners.Waiting.TryDequeue(out var next, out _))
            runners.Found.Add(next);
        else
            runners.IsExhausted = true;
    }

    private void Offer(Runners runners, int index, int leftRank, int rightRank)
    {
        var edge = forest.Edges[index];
        if (!Has(edge.Right, rightRank) || !Has(edge.Left, leftRank))
            return;
        double left = edge.Left == Hyperedge.NoChild ? 0 : this[edge.Left, leftRank].Score;
        double score = edge.LogScore + this[edge.Right, rightRank].Score + left;
        runners.Waiting.Enqueue(new Derivation(score, index, leftRank, rightRank), -score);
    }

    private bool Has(int node, int rank) => rank == 0 || rank < runnersUp[node].Found.Count;

    /// <summary>Whether it is known if the node has a derivation of this rank.</summary>
    private bool IsSettled(int index, int rank)
    {
        if (rank == 0)
            return true;
        if (!runnersUp.TryGetValue(index, out var runners))
        {
            var node = forest.Nodes[index];
            runners = runnersUp[index] = new Runners { Found = { best[index] }, IsExhausted = node.IsTag };
            for (int edge = node.FirstEdge; edge < node.EdgeEnd; edge++)
            {
                if (edge != best[index].Edge)
                    Offer(runners, edge, 0, 0);
            }
        }

        return rank < runners.Found.Count || runners.IsExhausted;
    }

    private sealed class Runners
    {
        public List<Derivation> Found { get; } = [];

        public PriorityQueue<Derivation, double> Waiting { get; } = new();

        public bool IsExhausted { get; set; }
    }
}
