using System.Runtime.InteropServices;
using CompiledHhmm.Decoding;
using CompiledHhmm.Forests;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>
/// The left-to-right pass over a graph of words, such as a lattice. A <i>node</i> holds the analyses of all the paths that lead
/// to it. The caller numbers its edges, and learns which of them the analyses cross.
/// </summary>
internal sealed class PathChart(ParserTables tables, Decoder decoder, CancellationToken cancellation)
{
    /// <summary>The node before any word, and that of a dead end.</summary>
    public const int Start = -2, DeadEnd = -1;

    /// <summary>The next word may favour a path that is unlikely now, so paths have a lower threshold than joins.</summary>
    private const float Slack = 0.125f;

    private readonly Column scratch = new(tables, new Page(0));
    private readonly ColumnSum sum = new(tables);
    private readonly List<Column> columns = [];

    /// <summary>For each node, the edge from each source of a sum, or the edge to a first word.</summary>
    private readonly List<int[]> edges = [];
    private (Column Column, int Sign, float Share)[] roots = [];

    public int Nodes => columns.Count;

    /// <summary>The number of back-pointers, which the memory grows with.</summary>
    public long Size { get; private set; }

    /// <summary>The node after one more word.</summary>
    public int Read(int previous, Word word, float beam)
    {
        cancellation.ThrowIfCancellationRequested();
        return previous != DeadEnd && decoder.Read(previous == Start ? null : columns[previous], word, beam, scratch)
            ? Add(scratch.Snapshot(), [])
            : DeadEnd;
    }

    /// <summary>The node after a first word that is reached by an edge, which has the natural log of a weight.</summary>
    public int Begin(Word word, float beam, int edge, double logWeight)
    {
        int node = Read(Start, word, beam);
        if (node != DeadEnd)
            (columns[node].LogScale, edges[node]) = (columns[node].LogScale + logWeight, [edge]);
        return node;
    }

    /// <summary>The node at which some edges meet.</summary>
    public int Merge((int From, int Edge, double LogWeight)[] entering, float beam) => entering is []
        ? DeadEnd
        : Add(
            sum.Of(Array.ConvertAll(entering, each => (columns[each.From], each.LogWeight)), Slack * beam),
            Array.ConvertAll(entering, each => each.Edge));

    /// <summary>Ends the sentence at any of some nodes, and returns the natural log of the weight of all that.</summary>
    public double End(IEnumerable<int> nodes)
    {
        Column[] lasts = [.. nodes.Where(node => node != DeadEnd).Select(node => columns[node])];
        var found = (
            from column in lasts
            from index in Enumerable.Range(0, column.Signs.Count)
            let sign = column.Signs[index]
            where sign is { Category: ParserTables.Root, Origin.Position: 0 }
            let weight = Math.Exp(column.LogScale - lasts[0].LogScale) * column[sign.Vector][0] / tables.Sizes.Total
            where weight > 0
            select (Column: column, Sign: index, Weight: weight)).ToArray();
        double total = found.Sum(root => root.Weight);
        roots = Array.ConvertAll(found, root => (root.Column, root.Sign, Math.Max((float)(root.Weight / total), float.Epsilon)));
        return total > 0 ? lasts[0].LogScale + Math.Log(total) : double.NegativeInfinity;
    }

    /// <summary>For each edge, the share of the ended sentences' weight that crosses it.</summary>
    public double[] Posteriors(int edgeCount)
    {
        var (pass, posteriors) = (new BackwardPass(), new double[edgeCount]);
        pass.Reset(CollectionsMarshal.AsSpan(columns));
        foreach (var (column, sign, share) in roots)
            pass.SignShares(column)[sign] = share;
        pass.Run(CollectionsMarshal.AsSpan(columns), 0, new Visitor(edges, posteriors));
        foreach (var first in columns.Where(column => column.Sources is null && edges[column.Index] is [_]))
            posteriors[edges[first.Index][0]] += pass.SignShares(first).ToArray().Sum();
        return posteriors;
    }

    /// <summary>In no order, the edges of the best analysis by <c>weight * log(its share) + its edges' bonuses</c>.</summary>
    public IEnumerable<int> BestEdges(double weight, double[] bonuses) =>
        new BestAnalysis(columns, edges, weight, bonuses).Edges(roots);

    private int Add(Column column, int[] entering)
    {
        column.Index = columns.Count;
        columns.Add(column);
        edges.Add(entering);
        Size += column.BackPointers.Count;
        return column.Index;
    }

    private readonly struct Visitor(List<int[]> edges, double[] posteriors) : IBackwardVisitor
    {
        public void Visit(Column column, in BackPointer pointer, Column origin, int end, float share)
        {
            if (column.Sources is not null)
                posteriors[edges[column.Index][pointer.Rule]] += share;
        }
    }
}
