using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Speech.Lattices.Search;

/// <summary>
/// Adds up the columns of paths that meet. The next word needs only a column's complete signs, each of which carries its
/// origin with it, and is linear in them. So reading it once after the sum equals reading it after every path.
/// </summary>
internal sealed class ColumnSum(ParserTables tables)
{
    private readonly Dictionary<(Column Origin, int Depth, int Category), int> places = [];

    /// <summary>It has signs, but no items and no word.</summary>
    public Column Column { get; } = new(tables, new Page(0));

    public void Reset(double logScale)
    {
        Column.Reset(null, default, tables.Sizes.Depth);
        Column.LogScale = logScale;
        places.Clear();
    }

    /// <summary>Adds a multiple of another column's sign, and returns the index of the sign that it went into.</summary>
    public int Add(Column source, in Sign sign, float factor)
    {
        if (!places.TryGetValue((sign.Origin, sign.Depth, sign.Category), out int place))
        {
            place = Column.Signs.Add(sign with { Vector = Column.Allocate<ScalarLanes>(1), Mean = 0, FirstLink = Column.None });
            places[(sign.Origin, sign.Depth, sign.Category)] = place;
        }

        ref var sum = ref Column.Signs[place];
        sum.Mean += factor * sign.Mean;
        Span<float> total = Column[sum.Vector];
        ReadOnlySpan<float> inside = source[sign.Vector];
        for (int state = tables.Transitions.Layout[sign.Category].States - 1; state >= 0; state--)
            total[state] += factor * inside[state];
        return place;
    }
}
