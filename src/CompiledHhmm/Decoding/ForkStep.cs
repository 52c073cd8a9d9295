using System.Numerics;
using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Decoding;

/// <summary>
/// The F decision: the word either is an awaited sign and completes its item (F-), or is a sign of its own (F+).
/// </summary>
internal sealed class ForkStep<TCode, TLanes>(ParserTables tables, TCode code)
    where TCode : struct, IGrammarCode
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>The next word may favour a sign that looks unlikely now, so signs have a lower threshold than joins.</summary>
    private const float Slack = 0.2f;

    private readonly CategoryLayout[] layout = tables.Transitions.Layout;
    private readonly Option[][] unaryParents = tables.Transitions.UnaryParents;
    private readonly VectorArray priors = tables.Transitions.Priors;
    private readonly GrammarWeights grammar = tables.Grammar(0);
    private readonly int[] firstSigns = [.. tables.CategoryLabels.Select(_ => Column.None)];

    /// <summary>Adds the column's signs, multiplied by <paramref name="scale"/>.</summary>
    public void Run(Column column, in StateVector whole, float scale, float beam)
    {
        for (int item = 0; item < column.Items.Count; item++)
        {
            if (whole.Float(column.Items[item].Awaited) > 0 && !column.Items[item].IsUnaryChild)
                Complete(column, item, whole, scale, Slack * beam);
        }

        foreach (ref var sign in column.Signs.Span)
        {
            firstSigns[sign.Category] = Column.None;
            sign.Mean = TLanes.Load(column[sign.Vector]).Dot(priors[sign.Category]);
        }

        for (int block = 0; block < code.CategoryVectors; block++)
        {
            var totals = TLanes.Load(column.Context(Sign.AnyDepth).At(block));
            var shares = TLanes.Load(whole.At(block)) * totals * TLanes.Broadcast(scale);

            // The root is the first lane of all. However unlikely it is that the sentence ends here, it may.
            uint lanes = shares.Above(Slack * beam) | (block == 0 ? shares.Above(0) & 1 : 0);
            for (; lanes != 0; lanes &= lanes - 1)
                Fork(column, block * StateVector.Length + BitOperations.TrailingZeroCount(lanes), whole, scale);
        }
    }

    private void Fork(Column column, int category, in StateVector whole, float scale)
    {
        int vector = column.Allocate<TLanes>(1);
        (TLanes.Load(whole.From(layout[category].InWord)) * TLanes.Broadcast(scale)).Store(out column[vector]);
        column.Signs.Add(new Sign
        {
            Origin = column,
            Depth = Sign.AnyDepth,
            Category = category,
            Vector = vector,
            Mean = scale * whole.Float(category),
            FirstPointer = Column.None,
        });
    }

    /// <summary><c>inside = M * emission</c>, for the active sign and for each parent that a unary rule gives it.</summary>
    [SkipLocalsInit]
    private void Complete(Column column, int index, in StateVector whole, float scale, float threshold)
    {
        ref var item = ref column.Items[index];
        var awaited = layout[item.Awaited];
        ref var matrix = ref column[item.Vectors + 1];
        var completed = code.Mix<TLanes>(awaited.States, whole.From(awaited.InWord), matrix) * TLanes.Broadcast(scale);
        completed.Store(out var inside);
        if (!Add(column, index, item.Active, completed, item.Origin.Position == 0 ? 0 : threshold))
            return;

        ref var totals = ref item.Origin.Context(item.Depth);
        float mean = completed.Dot(priors[item.Active]);
        foreach (var (rule, parent, weight) in unaryParents[item.Active])
        {
            float least = parent == ParserTables.Root ? 0 : threshold;
            if (totals.Float(parent) * weight * mean > least && layout[parent].InContext != CategoryLayout.Absent)
                Add(column, index, parent, grammar.Inside<TLanes>(rule, inside), least);
        }
    }

    private bool Add(Column column, int source, int category, TLanes inside, float threshold)
    {
        ref var item = ref column.Items[source];
        float share = inside.Dot(item.Origin.Context(item.Depth).From(layout[category].InContext));
        if (!(share > threshold))
            return false;

        ref int first = ref firstSigns[category];
        int index = first;
        while (index != Column.None && (column.Signs[index].Origin != item.Origin || column.Signs[index].Depth != item.Depth))
            index = column.Signs[index].Next;
        if (index == Column.None)
        {
            index = first = column.Signs.Add(new Sign
            {
                Origin = item.Origin,
                Depth = item.Depth,
                Category = category,
                Vector = column.Allocate<TLanes>(1),
                Next = first,
                FirstPointer = Column.None,
            });
        }

        ref var sign = ref column.Signs[index];
        column[sign.Vector].Add(inside);
        sign.FirstPointer = column.BackPointers.Add(new BackPointer(sign.FirstPointer, source, Column.None, Column.None, share));
        return true;
    }
}
