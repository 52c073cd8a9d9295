using CompiledHhmm.Compiled;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Decoding;

/// <summary>
/// Adds up the columns of paths that meet. The next word needs only a column's complete signs, each of which carries its
/// origin with it, and is linear in them. So reading it once after the sum equals reading it after every path.
/// </summary>
internal sealed class ColumnSum(ParserTables tables)
{
    private readonly Dictionary<(Column Origin, int Depth, int Category), int> places = [];
    private readonly Column sum = new(tables, new Page(0));

    /// <summary>A column with signs, but no items and no word.</summary>
    /// <param name="sources">The columns, each with the natural log of a weight for it.</param>
    /// <param name="least">A column is left out unless it has more than this share of the largest scale.</param>
    public Column Of((Column Column, double LogWeight)[] sources, float least)
    {
        places.Clear();
        sum.Reset(null, default, 0);
        sum.Sources = Array.ConvertAll(sources, source => source.Column);
        sum.LogScale = sources.Max(source => source.Column.LogScale + source.LogWeight);
        for (int source = 0; source < sources.Length; source++)
        {
            var (column, logWeight) = sources[source];
            float factor = (float)Math.Exp(column.LogScale + logWeight - sum.LogScale);
            for (int sign = 0; sign < column.Signs.Count && factor > least; sign++)
                Add(source, sign, factor);
        }

        return sum.Snapshot();
    }

    private void Add(int source, int index, float factor)
    {
        var column = sum.Sources![source];
        var sign = column.Signs[index];
        if (!places.TryGetValue((sign.Origin, sign.Depth, sign.Category), out int place))
        {
            place = sum.Signs.Add(sign with { Vector = sum.Allocate<Lanes128>(1), Mean = 0, FirstPointer = Column.None });
            places[(sign.Origin, sign.Depth, sign.Category)] = place;
        }

        ref var total = ref sum.Signs[place];
        float weight = factor * sign.Mean;
        total.Mean += weight;
        total.FirstPointer = sum.BackPointers.Add(
            new BackPointer(total.FirstPointer, Column.None, index, source, Math.Max(weight, float.Epsilon)));
        for (int state = tables.Transitions.Layout[sign.Category].States - 1; state >= 0; state--)
            sum[total.Vector].Float(state) += factor * column[sign.Vector].Float(state);
    }
}
