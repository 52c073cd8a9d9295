using System.Runtime.InteropServices;
using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Forests;

/// <summary>The trees that survive pruning, packed. Children come before their parents.</summary>
internal sealed class Forest
{
    public Buffer<ForestNode> Nodes = new();
    public Buffer<Hyperedge> Edges = new();

    /// <summary>For each span of words, its last node.</summary>
    private readonly Dictionary<int, int> spans = [];

    public int Root { get; set; }

    /// <summary>How many grammars have scored it.</summary>
    public int Grammars { get; set; }

    public void Clear()
    {
        Nodes.Clear();
        Edges.Clear();
        spans.Clear();
        Grammars = 0;
    }

    /// <summary>Adds a node whose hyperedges are the last ones added.</summary>
    public int Add(ForestNode node)
    {
        ref int last = ref CollectionsMarshal.GetValueRefOrAddDefault(spans, Key(node.Start, node.End), out bool exists);
        (node.EdgeEnd, node.Next) = (Edges.Count, exists ? last : Column.None);
        return last = Nodes.Add(node);
    }

    /// <summary>The last node over a span, from which <see cref="ForestNode.Next"/> leads to the others.</summary>
    public int LastOver(int start, int end) => spans.TryGetValue(Key(start, end), out int last) ? last : Column.None;

    /// <summary>Makes each tree's score its own probability, for a grammar with one state to a category.</summary>
    public void ScoreByRules(float[] weights)
    {
        foreach (ref var edge in Edges.Span)
        {
            // A tag is always the only child of a top node, so its word is counted once.
            ref var child = ref Nodes[edge.Right];
            edge.Score = (edge.Rule == Hyperedge.NoRule ? 1.0 : weights[edge.Rule]) * (child.IsTag ? child.Entry.Weight : 1);
        }
    }

    /// <summary>Lets the left-to-right pass score the trees too, with some weight against one grammar.</summary>
    public void ScoreByShares(float weight)
    {
        foreach (ref var edge in Edges.Span)
            edge.SpanScore += edge.Share > 0 ? weight * MathF.Log(edge.Share) : 0;
    }

    private static int Key(int start, int end) => (start << 12) | end;
}
