using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Decoding;

/// <summary>Works out a column's contexts: <c>context[d + 1] = the sum over items at depth d of forward * E[d]</c>.</summary>
internal sealed class Prediction<TCode, TLanes>(ParserTables tables, TCode code)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>An item's weight is spread over its states, so each has a lower threshold than the item had.</summary>
    private const float Slack = 0.5f;

    private readonly TCode code = code;
    private readonly Transitions transitions = tables.Transitions;

    public void Run(Column column, in StateVector first, float threshold)
    {
        LoopKernels<TLanes>.Clear(ref column.Context(0), (column.Deepest + 2) * code.ContextVectors);
        if (column.Position == 0)
            LoopKernels<TLanes>.Add(transitions.Start[0], code.ContextVectors, ref column.Context(1));
        for (int index = 0; index < column.Items.Count; index++)
        {
            ref var item = ref column.Items[index];
            if (column.FirstItem(item.Depth, item.Awaited) == index)
                Predict(column, item.Depth, item.Awaited, first, Slack * threshold);
        }

        var totals = new Totals(column, code);
        code.ForEachDepth(column.Deepest + 1, ref totals);
    }

    /// <summary>Items that await the same category predict the same, so their forward vectors are summed first.</summary>
    [SkipLocalsInit]
    private void Predict(Column column, int depth, int awaited, in StateVector first, float threshold)
    {
        var layout = transitions.Layout[awaited];
        if (layout.ProgenyRow == CategoryLayout.Absent)
            return;

        // The table already leads through unary rules, so their children would count twice.
        TLanes plain = default, rewritten = default;
        for (int index = column.FirstItem(depth, awaited); index != Column.None; index = column.Items[index].Next)
        {
            ref var item = ref column.Items[index];
            if (item.IsUnaryChild)
                rewritten += TLanes.Load(column[item.Vectors]);
            else
                plain += TLanes.Load(column[item.Vectors]);
        }

        plain.Store(out var forward);
        ref var context = ref column.Context(depth + 1);

        // A context serves only signs that begin with this word, so states that can hardly do so are left out.
        uint chosen = (plain * TLanes.Load(first.From(layout.InWord))).Above(threshold);
        ref var rows = ref transitions.LeftProgeny[transitions.Row(depth, awaited) * code.ContextVectors];
        code.AddProgeny<TLanes>(chosen, forward, rows, ref context);
        context.Float(awaited) += (plain + rewritten).Sum();
    }

    private readonly struct Totals(Column column, TCode code) : IDepthStep
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void At(int depth) =>
            LoopKernels<TLanes>.Add(column.Context(depth), code.CategoryVectors, ref column.Context(Sign.AnyDepth));
    }
}
