using CompiledHhmm.Memory;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>
/// Every analysis of every path, packed. A node is an item or a sign, and each of its ways joins up to two earlier nodes, or
/// crosses an edge of the word graph. The last node stands for the whole utterance.
/// </summary>
internal sealed class PathForest
{
    public const int None = -1, MaxWays = 5_000_000;

    private Buffer<(int Next, int Left, int Right, int Edge, float Weight)> ways = new();
    private Buffer<(int First, double Total)> nodes = new();

    public int Count => nodes.Count;

    public bool IsFull => ways.Count > MaxWays;

    public int AddNode() => nodes.Add((None, 0));

    /// <summary>Only the weights of one node's ways need to be in the same scale.</summary>
    public void AddWay(int node, float weight, int left = None, int right = None, int edge = None)
    {
        weight = Math.Max(weight, float.Epsilon);
        nodes[node] = (ways.Add((nodes[node].First, left, right, edge, weight)), nodes[node].Total + weight);
    }

    /// <summary>For each edge, the share of the last node's weight that crosses it.</summary>
    public double[] Posteriors(int edges)
    {
        double[] posteriors = new double[edges], shares = new double[Count];
        shares[^1] = 1;
        for (int node = Count - 1; node >= 0; node--)
        {
            for (int index = shares[node] > 0 ? nodes[node].First : None; index != None; index = ways[index].Next)
            {
                var (_, left, right, edge, weight) = ways[index];
                double share = shares[node] * weight / nodes[node].Total;
                Add(shares, left, share);
                Add(shares, right, share);
                Add(posteriors, edge, share);
            }
        }

        return posteriors;
    }

    /// <summary>In no order, the edges of the best analysis by <c>weight * log(its share) + its edges' bonuses</c>.</summary>
    public IEnumerable<int> BestEdges(double weight, double[] bonuses)
    {
        double[] scores = new double[Count];
        int[] chosen = new int[Count];
        for (int node = 0; node < Count; node++)
        {
            scores[node] = double.NegativeInfinity;
            for (int index = nodes[node].First; index != None; index = ways[index].Next)
            {
                var way = ways[index];
                double score = weight * Math.Log(way.Weight / nodes[node].Total)
                    + At(scores, way.Left) + At(scores, way.Right) + At(bonuses, way.Edge);
                if (score > scores[node])
                    (scores[node], chosen[node]) = (score, index);
            }
        }

        for (var pending = new Stack<int>([Count - 1]); pending.TryPop(out int node);)
        {
            if (node == None)
                continue;
            var way = ways[chosen[node]];
            pending.Push(way.Left);
            pending.Push(way.Right);
            if (way.Edge != None)
                yield return way.Edge;
        }
    }

    private static double At(double[] values, int index) => index == None ? 0 : values[index];

    private static void Add(double[] values, int index, double value)
    {
        if (index != None)
            values[index] += value;
    }
}
