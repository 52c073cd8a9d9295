using CompiledHhmm.Decoding;

namespace CompiledHhmm.Incremental;

/// <summary>
/// A Viterbi pass over the columns of a <see cref="PathChart"/>. A back-pointer scores <c>weight * log(its share)</c>, and an
/// edge of the graph adds its bonus.
/// </summary>
internal sealed class BestAnalysis
{
    private readonly List<int[]> edges;
    private readonly double weight;
    private readonly double[] bonuses;

    /// <summary>For each column, the best score and back-pointer of each item and then of each sign.</summary>
    private readonly (double Score, int Pointer)[][] best;

    public BestAnalysis(List<Column> columns, List<int[]> edges, double weight, double[] bonuses)
    {
        (this.edges, this.weight, this.bonuses, best) = (edges, weight, bonuses, new (double, int)[columns.Count][]);
        foreach (var column in columns)
        {
            var (own, next) = (best[column.Index] = new (double, int)[column.Items.Count + column.Signs.Count], 0);
            foreach (ref var item in column.Items.Span)
                own[next++] = Choose(column, item.FirstPointer);
            foreach (ref var sign in column.Signs.Span)
                own[next++] = Choose(column, sign.FirstPointer);
        }
    }

    /// <summary>The edges that the best analysis of any of some roots crosses.</summary>
    public IEnumerable<int> Edges((Column Column, int Sign, float Share)[] roots)
    {
        var root = roots.MaxBy(each => weight * Math.Log(each.Share) + Score(Sign(each.Column, each.Sign)));
        for (var pending = new Stack<(Column Column, int Node)>([Sign(root.Column, root.Sign)]); pending.TryPop(out var next);)
        {
            var (column, index) = (next.Column, best[next.Column.Index][next.Node].Pointer);
            if (Edge(column, index) is int edge)
                yield return edge;
            if (index == Column.None)
                continue;
            var pointer = column.BackPointers[index];
            if (pointer.Item != Column.None)
                pending.Push((column.OriginOf(pointer), pointer.Item));
            if (pointer.Sign != Column.None)
                pending.Push(Sign(column.Before(pointer), pointer.Sign));
        }
    }

    private static (Column Column, int Node) Sign(Column column, int sign) => (column, column.Items.Count + sign);

    private double Score((Column Column, int Node) at) => best[at.Column.Index][at.Node].Score;

    private int? Edge(Column column, int pointer) =>
        edges[column.Index] is [] ? null : edges[column.Index][pointer == Column.None ? 0 : column.BackPointers[pointer].Rule];

    private double Bonus(Column column, int pointer) => Edge(column, pointer) is int edge ? bonuses[edge] : 0;

    private (double Score, int Pointer) Choose(Column column, int first)
    {
        if (first == Column.None)
            return (Bonus(column, first), first);
        var (winner, total) = ((Score: double.NegativeInfinity, Pointer: first), (double)column.Weight(first));
        for (int index = first; index != Column.None; index = column.BackPointers[index].Next)
        {
            var pointer = column.BackPointers[index];
            double score = weight * Math.Log(pointer.Weight / total) + Bonus(column, index)
                + (pointer.Item == Column.None ? 0 : Score((column.OriginOf(pointer), pointer.Item)))
                + (pointer.Sign == Column.None ? 0 : Score(Sign(column.Before(pointer), pointer.Sign)));
            winner = score > winner.Score ? (score, index) : winner;
        }

        return winner;
    }
}
