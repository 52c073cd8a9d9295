using System.Runtime.InteropServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>Unfolds the shared items of a column into whole stores, by walking up from each with a backward vector.</summary>
internal sealed class StoreSearch<TCode, TLanes>(ParserTables tables, TCode code)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Transitions transitions = tables.Transitions;

    /// <summary>Stores that differ only in where their signs began are the same store. The key hashes its categories.</summary>
    private readonly Dictionary<ulong, int> known = [];
    private Buffer<StoreWeight> stores = new();
    private ItemPath path;
    private int depth;
    private float least;

    public ReadOnlySpan<StoreWeight> Find(Column pending, float threshold)
    {
        known.Clear();
        stores.Clear();
        least = threshold;
        for (int index = 0; index < pending.Items.Count; index++)
        {
            depth = pending.Items[index].Depth;
            Climb(pending, index, transitions.FitOf(depth, pending.Items[index].Awaited), 0);
        }

        return stores.Span;
    }

    /// <summary>Records each store that leads through an item to the signs below it.</summary>
    /// <param name="column">The column of the item.</param>
    /// <param name="index">The item.</param>
    /// <param name="below">For each awaited state, the weight of the signs below.</param>
    /// <param name="key">The hash of the signs below.</param>
    private void Climb(Column column, int index, in StateVector below, ulong key)
    {
        ref var item = ref column.Items[index];
        float weight = TLanes.Load(column[item.Vectors]).Dot(below);
        if (item.IsUnaryChild || !(weight > least))
            return;
        path[item.Depth - 1] = index;
        key = (ulong.RotateLeft(key, 29) + (uint)((item.Active << 16) + item.Awaited + 1)) * 0x9E3779B97F4A7C15;
        if (item.Depth == 1)
        {
            Record(key, weight);
            return;
        }

        var active = code.Mix<TLanes>(transitions.Layout[item.Awaited].States, below, column[item.Vectors + 1]);
        int offset = transitions.Layout[item.Active].InContext;
        var origin = item.Origin;
        for (int first = 0; first < origin.Items.Count; first++)
        {
            var (level, awaited) = (origin.Items[first].Depth, origin.Items[first].Awaited);
            bool predicts = level == item.Depth - 1 && transitions.Layout[awaited].ProgenyRow != CategoryLayout.Absent;
            if (!predicts || origin.FirstItem(level, awaited) != first)
                continue;

            // above[b] = E[b, a] * active[a]
            StateVector above = default;
            ref var rows = ref transitions.LeftProgeny[transitions.Row(level, awaited) * code.ContextVectors].From(offset);
            for (int state = 0; state < transitions.Layout[awaited].States; state++)
                above[state] = active.Dot(rows.At(state * code.ContextVectors));
            for (int upper = first; upper != Column.None; upper = origin.Items[upper].Next)
                Climb(origin, upper, above, key);
        }
    }

    private void Record(ulong key, float weight)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(known, key, out bool exists);
        if (!exists)
            index = stores.Add(default);
        ref var store = ref stores[index];
        float sum = store.Weight + weight;
        store = weight > store.Heaviest ? new(depth, sum, path, weight) : store with { Weight = sum };
    }
}
