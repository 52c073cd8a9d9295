using CompiledHhmm.Decoding;
using CompiledHhmm.Incremental;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>
/// The phrases that are incomplete after some words, by the word at which each began. A store keeps only the top and the
/// bottom of a chain of right children, so this passes each item's probability back along the links that made it.
/// </summary>
internal sealed class OpenSigns
{
    private readonly ParserTables tables;
    private readonly int first;

    /// <summary>For each column: its items' probabilities, and by depth those of the levels that began there.</summary>
    private readonly (float[] Items, float[] Forks)[] shares;
    private readonly float[]?[] begun;

    /// <param name="last">The last word.</param>
    /// <param name="next">The items that await the word after it.</param>
    /// <param name="first">The position of the earliest column that is of interest.</param>
    /// <param name="tables">The grammar.</param>
    public OpenSigns(Step last, Column next, int first, ParserTables tables)
    {
        (this.tables, this.first) = (tables, first);
        List<Column> columns = [next];
        for (var step = last; step is not null && step.Column.Position >= first; step = step.Previous)
            columns.Insert(0, step.Column);
        shares = [.. columns.Select(column => (new float[column.Items.Count], new float[tables.Sizes.Depth + 2]))];
        begun = new float[columns.Count][];

        float[] weights = Weights(next);
        float total = weights.Sum();
        Awaited = new float[tables.CategoryNames.Length];
        for (int item = 0; item < weights.Length; item++)
            Awaited[next.Items[item].Awaited] += shares[^1].Items[item] = weights[item] / total;
        for (int index = columns.Count - 1; index > 0; index--)
            PassBack(columns[index], columns[index - 1]);
    }

    /// <summary>The probability of each category as the one that is awaited next.</summary>
    public float[] Awaited { get; }

    /// <summary>For each category, the expected number of incomplete phrases that began at a column's position.</summary>
    public float[] BegunAt(int position) =>
        position < first ? new float[Awaited.Length] : begun[position - first] ??= new float[Awaited.Length];

    private static float[] Weights(Column column)
    {
        float[] weights = new float[column.Items.Count];
        for (int item = 0; item < weights.Length; item++)
        {
            weights[item] = float.Epsilon;
            for (int link = column.Items[item].FirstLink; link != Column.None; link = column.Links[link].Next)
                weights[item] += column.Links[link].Weight;
        }

        return weights;
    }

    private void PassBack(Column column, Column previous)
    {
        var (items, forks) = shares[column.Position - first];
        float[] weights = Weights(column), depths = new float[forks.Length];
        for (int index = 0; index < items.Length; index++)
            depths[column.Items[index].Depth] += weights[index];

        // Backwards, since an item that a unary rule made comes after its source.
        for (int index = items.Length - 1; index >= 0; index--)
        {
            // A sign that joined nothing hangs below whichever items awaited its first word.
            var item = column.Items[index];
            float share = items[index] + forks[item.Depth + 1] * (weights[index] / depths[item.Depth]);
            for (int at = item.FirstLink; at != Column.None && share > 0; at = column.Links[at].Next)
            {
                var link = column.Links[at];
                int origin = link.Sign == Column.None ? column.Position : previous.Signs[link.Sign].Origin.Position;
                if (origin < first)
                    continue;
                float part = share * (link.Weight / weights[index]);
                if (link.Sign != Column.None)
                    BegunAt(origin)[tables.Rules[link.Rule].Parent] += part;
                if (link.Item != Column.None)
                    shares[origin - first].Items[link.Item] += part;
                else
                    shares[origin - first].Forks[item.Depth] += part;
            }
        }
    }
}
