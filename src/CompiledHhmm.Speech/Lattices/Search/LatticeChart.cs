using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>
/// The left-to-right pass over all paths at once. Each word of the graph is read once, after the sum of the columns before it,
/// so the work grows with the graph and not with its paths. A path weighs <c>exp(score / temperature) * P(words)</c>.
/// </summary>
internal sealed class LatticeChart(ColumnReader reader, SpokenWords spoken, WordGraph graph, float beam, double temperature)
{
    private const int None = PathForest.None;

    /// <summary>The next word may favour a path that is unlikely now, so paths have a lower threshold than joins.</summary>
    private const float Slack = 0.125f;

    /// <summary>A word has two columns if it may both begin the utterance and follow another.</summary>
    private readonly List<Column>[] columns = [.. graph.Words.Select(_ => new List<Column>())];

    /// <summary>The forest's nodes for a column's first item and its first sign.</summary>
    private readonly Dictionary<Column, (int Items, int Signs)> places = [];

    public PathForest Forest { get; } = new();

    /// <summary>Fills the forest. Returns the log of the weight of all paths: negative infinity if none is accepted.</summary>
    public double Read()
    {
        for (int node = 1; node < graph.End; node++)
        {
            var tokens = spoken.Tokens(graph.Words[node]!);
            foreach (int edge in graph.Entering(node).Where(edge => graph.Edges[edge].From == 0))
                columns[node].AddRange(Read(null, tokens, edge));
            if (Merge(node) is { } merged)
                columns[node].AddRange(Read(merged, tokens, None));
            if (Forest.IsFull)
                throw graph.TooLarge($"{PathForest.MaxWays} steps in its analyses");
        }

        return Merge(graph.End) is { } last
            ? End([last, .. spoken.Stops.SelectMany(stop => Read(last, [stop], None))])
            : double.NegativeInfinity;
    }

    /// <summary>The sum of the columns that lead to a node. It lasts until the next call.</summary>
    private Column? Merge(int node)
    {
        var sources = (
            from edge in graph.Entering(node)
            from column in columns[graph.Edges[edge].From]
            select (Edge: edge, Column: column, LogScale: column.LogScale + graph.Edges[edge].Score / temperature)).ToList();
        if (sources.Count == 0)
            return null;

        var (sum, first) = (reader.Sum, Forest.Count);
        sum.Reset(sources.Max(source => source.LogScale));
        places[sum.Column] = (None, first);
        foreach (var (edge, column, logScale) in sources)
        {
            float factor = (float)Math.Exp(logScale - sum.Column.LogScale);
            for (int sign = 0, from = places[column].Signs; sign < column.Signs.Count && factor > Slack * beam; sign++)
            {
                int merged = first + sum.Add(column, column.Signs[sign], factor);
                if (merged == Forest.Count)
                    Forest.AddNode();
                Forest.AddWay(merged, factor * column.Signs[sign].Mean, from + sign, edge: edge);
            }
        }

        return sum.Column;
    }

    /// <summary>The last token's column, unless it is a dead end. A first word comes with its edge from the start.</summary>
    private Column[] Read(Column? previous, Word[] tokens, int start)
    {
        foreach (var token in tokens)
        {
            if (reader.Read(previous, token, beam) is not { } column)
                return [];
            if (previous is null)
                column.LogScale += graph.Edges[start].Score / temperature;
            Record(previous, column, previous is null ? start : None);
            previous = column;
        }

        return [previous!];
    }

    /// <summary>Copies a column's links into the forest.</summary>
    private void Record(Column? previous, Column column, int start)
    {
        int items = Forest.Count, before = previous is null ? None : places[previous].Signs;
        places[column] = (items, items + column.Items.Count);
        foreach (ref var item in column.Items.Span)
        {
            for (int index = item.FirstLink, node = Forest.AddNode(); index != Column.None; index = column.Links[index].Next)
            {
                // A link without a sign lowers an item of its own column.
                var (_, upper, sign, _, weight) = column.Links[index];
                int above = upper == Column.None ? None
                    : upper + (sign == Column.None ? items : places[previous!.Signs[sign].Origin].Items);
                Forest.AddWay(node, weight, above, sign == Column.None ? None : before + sign);
            }
        }

        foreach (ref var sign in column.Signs.Span)
        {
            int node = Forest.AddNode();
            if (sign.FirstLink == Column.None)
                Forest.AddWay(node, 1, edge: start);
            for (int index = sign.FirstLink; index != Column.None; index = column.Links[index].Next)
                Forest.AddWay(node, column.Links[index].Weight, items + column.Links[index].Item);
        }
    }

    /// <summary>Joins the roots that reach back to any first word.</summary>
    private double End(Column[] lasts)
    {
        var roots = (
            from column in lasts
            from index in Enumerable.Range(0, column.Signs.Count)
            let sign = column.Signs[index]
            where sign is { Category: ParserTables.Root, Origin.Position: 0 }
            let weight = Math.Exp(column.LogScale - lasts[0].LogScale) * column[sign.Vector][0] / reader.Tables.Sizes.Total
            where weight > 0
            select (Node: places[column].Signs + index, Weight: weight)).ToList();
        double total = roots.Sum(root => root.Weight);
        int whole = Forest.AddNode();
        roots.ForEach(root => Forest.AddWay(whole, (float)(root.Weight / total), root.Node));
        return lasts[0].LogScale + Math.Log(total);
    }
}
