using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Forests;

/// <summary>Finds the posterior probability of each hyperedge of a forest under one latent grammar.</summary>
internal abstract class InsideOutside
{
    /// <summary>
    /// Multiplies each hyperedge's score by its posterior. One below <paramref name="floor"/> counts as that, so no one grammar
    /// has a veto. Returns the base-2 log of the weight of all the forest's trees.
    /// </summary>
    public abstract double Run(Forest forest, GrammarWeights grammar, float floor);
}

internal sealed class InsideOutside<TLanes> : InsideOutside
    where TLanes : struct, ILanes<TLanes>
{
    private const float LeastFloor = 1e-6f;

    /// <summary>For each node, its inside and outside vectors; for each hyperedge, its part of its node's inside.</summary>
    private VectorArray inside = new(0), outside = new(0), parts = new(0);

    /// <summary>A node's true inside is its vector times 2 to this power.</summary>
    private Buffer<int> exponents = new();

    public override double Run(Forest forest, GrammarWeights grammar, float floor)
    {
        int nodes = forest.Nodes.Count;
        inside = inside.WithRoomFor(nodes);
        outside = outside.WithRoomFor(nodes + 1); // The last stands in for the left child that a unary rule lacks.
        parts = parts.WithRoomFor(forest.Edges.Count);
        exponents.Clear();
        exponents.Append(nodes);
        for (int node = 0; node < nodes; node++)
            Inside(forest, grammar, node);

        // Scaled so, outside * inside is a node's posterior.
        TLanes.Broadcast(1 / Math.Max(inside[forest.Root][0], 1e-30f)).Store(out outside[forest.Root]);
        forest.Grammars++;
        for (int node = nodes - 1; node >= 0; node--)
            Outside(forest, grammar, node, Math.Max(floor, LeastFloor));
        return exponents[forest.Root] + Math.Log2(Math.Max(inside[forest.Root][0], 1e-30f));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float PowerOfTwo(int exponent) => BitConverter.Int32BitsToSingle(Math.Clamp(exponent + 127, 0, 254) << 23);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Inside(Forest forest, GrammarWeights grammar, int index)
    {
        ref var node = ref forest.Nodes[index];
        TLanes sum = default;
        int exponent = 0;
        if (node.IsTag)
        {
            sum = grammar.Emission<TLanes>(node.Entry, node.Category, node.Casing);
        }
        else
        {
            exponent = int.MinValue;
            for (int b = node.FirstEdge; b < node.EdgeEnd; b++)
                exponent = Math.Max(exponent, Exponent(forest.Edges[b]));
            for (int b = node.FirstEdge; b < node.EdgeEnd; b++)
            {
                ref var edge = ref forest.Edges[b];
                var part = edge.Rule == Hyperedge.NoRule
                    ? TLanes.Load(inside[edge.Right])
                    : grammar.Inside<TLanes>(edge.Rule, Left(edge), inside[edge.Right]);
                part.Store(out parts[b]);
                sum = TLanes.MultiplyAdd(part, TLanes.Broadcast(PowerOfTwo(Exponent(edge) - exponent)), sum);
            }
        }

        int size = (BitConverter.SingleToInt32Bits(sum.Sum()) >> 23) - 127;
        exponents[index] = exponent + size;
        (sum * TLanes.Broadcast(PowerOfTwo(-size))).Store(out inside[index]);
        default(TLanes).Store(out outside[index]);
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Outside(Forest forest, GrammarWeights grammar, int index, float floor)
    {
        ref var node = ref forest.Nodes[index];
        if (node.IsTag)
            node.Posteriors += TLanes.Load(outside[index]).Dot(inside[index]);
        for (int b = node.FirstEdge; b < node.EdgeEnd; b++)
        {
            ref var edge = ref forest.Edges[b];
            var above = TLanes.Load(outside[index]) * TLanes.Broadcast(PowerOfTwo(Exponent(edge) - exponents[index]));
            float posterior = above.Dot(parts[b]);
            edge.Score *= posterior > floor ? posterior : floor;
            if (!(posterior > floor))
                continue;
            edge.Posteriors += posterior;
            if (edge.Rule == Hyperedge.NoRule)
            {
                outside[edge.Right].Add(above);
                continue;
            }

            above.Store(out var parent);
            RuleKernels<TLanes>.Outside(
                grammar.Pairs(edge.Rule), grammar.Rows(edge.Rule), parent, Left(edge), inside[edge.Right],
                ref outside[edge.Left == Hyperedge.NoChild ? forest.Nodes.Count : edge.Left], ref outside[edge.Right]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly StateVector Left(in Hyperedge edge) =>
        ref edge.Left == Hyperedge.NoChild ? ref StateVectors.Ones : ref inside[edge.Left];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Exponent(in Hyperedge edge) =>
        exponents[edge.Right] + (edge.Left == Hyperedge.NoChild ? 0 : exponents[edge.Left]);
}
