using CompiledHhmm.Compiled;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Training.Estimation;

/// <summary>Inside-outside over the latent states of one training tree at a time.</summary>
internal abstract class TreeWalker
{
    /// <summary>For each node of the last tree, its inside vector, scaled to sum to 1.</summary>
    public VectorArray Inside { get; protected set; } = new(0);

    /// <summary>
    /// For each node of the last tree, its outside vector: <c>inside * outside</c> is the posterior of its state.
    /// </summary>
    public VectorArray Outside { get; protected set; } = new(0);

    public static TreeWalker Create() => VectorWidths.Widest.Create<Factory, TreeWalker>(default);

    /// <summary>Adds the tree's expected counts. Those of rules are still to be multiplied by the rules' weights.</summary>
    public abstract void Walk(WeightedTree example, Tally weights, Tally counts);

    private readonly struct Factory : ILanesFactory<TreeWalker>
    {
        public TreeWalker Create<TLanes>()
            where TLanes : struct, ILanes<TLanes> => new TreeWalker<TLanes>();
    }
}

internal sealed class TreeWalker<TLanes> : TreeWalker
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>Products of smaller numbers would be denormal, which is slow, and they count for nothing.</summary>
    private const float Floor = 1e-12f;

    /// <summary>
    /// A node whose pair of child states was pruned has next to no weight, and must not be scaled past a float.
    /// </summary>
    private const float LeastTotal = 1e-30f;

    /// <summary>For each node, the factor that made its inside vector sum to 1.</summary>
    private float[] scales = [];

    public override void Walk(WeightedTree example, Tally weights, Tally counts)
    {
        var tree = example.Nodes;
        if (tree.Length > scales.Length)
            (Inside, Outside, scales) = (new(2 * tree.Length), new(2 * tree.Length), new float[2 * tree.Length]);
        WalkUp(tree, weights);
        Outside[tree.Length - 1][0] = example.Weight;
        WalkDown(tree, weights, counts);
    }

    private void WalkUp(Node[] tree, Tally weights)
    {
        for (int index = 0; index < tree.Length; index++)
        {
            ref readonly var node = ref tree[index];
            var inside = node.Rule == Node.None
                ? TLanes.Load(weights.Profile(node.Profile)) * TLanes.Load(weights.Casing(node.Category, node.Casing))
                : RuleKernels<TLanes>.Inside(
                    weights.Pairs[node.Rule], weights.FirstRow(node.Rule), LeftInside(node), Inside[node.Right]);
            inside *= TLanes.Load(weights.Allowed(node));
            scales[index] = 1 / Math.Max(inside.Sum(), LeastTotal);
            TLanes.MultiplyAdd(inside, TLanes.Broadcast(scales[index]), TLanes.Broadcast(Floor)).Store(out Inside[index]);
            default(TLanes).Store(out Outside[index]);
        }
    }

    private void WalkDown(Node[] tree, Tally weights, Tally counts)
    {
        StateVector unused = default;
        for (int index = tree.Length - 1; index >= 0; index--)
        {
            ref readonly var node = ref tree[index];
            if (node.Rule == Node.None)
            {
                var posterior = TLanes.Load(Inside[index]) * TLanes.Load(Outside[index]);
                counts.Profile(node.Profile).Add(posterior);
                counts.Casing(node.Category, node.Casing).Add(posterior);
                continue;
            }

            var pairs = weights.Pairs[node.Rule];
            var allowed = TLanes.Load(Outside[index]) * TLanes.Load(weights.Allowed(node));
            var outside = TLanes.MultiplyAdd(allowed, TLanes.Broadcast(scales[index]), TLanes.Broadcast(Floor));
            ref readonly StateVector left = ref LeftInside(node), right = ref Inside[node.Right];
            ref var rows = ref counts.FirstRow(node.Rule);
            for (int row = 0; row < pairs.Length; row++)
                rows.At(row).Add(outside * TLanes.Broadcast(left.Float(pairs[row].Left) * right.Float(pairs[row].Right)));

            outside.Store(out var parent);
            ref var leftOutside = ref node.Left == Node.None ? ref unused : ref Outside[node.Left];
            RuleKernels<TLanes>.Outside(
                pairs, weights.FirstRow(node.Rule), parent, left, right, ref leftOutside, ref Outside[node.Right]);
        }
    }

    private ref readonly StateVector LeftInside(in Node node) =>
        ref node.Left == Node.None ? ref StateVectors.Ones : ref Inside[node.Left];
}
