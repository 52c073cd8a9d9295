using CompiledHhmm.Decoding;
using CompiledHhmm.Memory;

namespace CompiledHhmm.Forests;

/// <summary>Is told of each back-pointer that a <see cref="BackwardPass"/> follows.</summary>
internal interface IBackwardVisitor
{
    /// <param name="column">The back-pointer's column.</param>
    /// <param name="pointer">The back-pointer.</param>
    /// <param name="origin">The column in which its left child began.</param>
    /// <param name="end">Where its right child ends, or <see cref="BackwardPass.Open"/>.</param>
    /// <param name="share">Its posterior probability with that end.</param>
    void Visit(Column column, in BackPointer pointer, Column origin, int end, float share);
}

/// <summary>
/// Turns forward weights into posteriors. From the last column to the first, each sign and item shares its probability out
/// among its back-pointers, in proportion to their weights. An item does not know where its awaited sign ends, so it has a
/// share for each end apart.
/// </summary>
internal sealed class BackwardPass
{
    /// <summary>
    /// The end of a sign that is still incomplete. Its share passes up through the store, and not down into complete signs.
    /// </summary>
    public const int Open = -1;

    /// <summary>Room for the context of every depth that a store can have.</summary>
    private const int Depths = 10;

    private Buffer<(int Items, int Signs)> starts = new();
    private Buffer<int> firstShares = new();
    private Buffer<ItemShare> itemShares = new();
    private Buffer<float> signShares = new(), contextShares = new();
    private int first;
    private float threshold;

    /// <summary>Clears the shares of some columns, which are in the order of their indices. Earlier ones are ignored.</summary>
    public void Reset(ReadOnlySpan<Column> columns)
    {
        first = columns[0].Index;
        starts.Count = firstShares.Count = itemShares.Count = signShares.Count = contextShares.Count = 0;
        contextShares.Append(Depths * columns.Length).Clear();
        foreach (var column in columns)
        {
            starts.Add((firstShares.Count, signShares.Count));
            firstShares.Append(column.Items.Count).Fill(Column.None);
            signShares.Append(column.Signs.Count).Clear();
        }
    }

    public Span<float> SignShares(Column column) => signShares.Span.Slice(starts[column.Index - first].Signs, column.Signs.Count);

    public void AddItemShare(Column column, int item, int end, float share)
    {
        ref int head = ref firstShares[starts[column.Index - first].Items + item];
        int index = head;
        while (index != Column.None && itemShares[index].End != end)
            index = itemShares[index].Next;
        if (index == Column.None)
            head = itemShares.Add(new ItemShare(head, end, share));
        else
            itemShares[index].Share += share;
    }

    /// <summary>Passes back the shares that were set since <see cref="Reset"/>, along those above a threshold.</summary>
    public void Run<TVisitor>(ReadOnlySpan<Column> columns, float least, TVisitor visitor)
        where TVisitor : struct, IBackwardVisitor
    {
        threshold = least;
        for (int index = columns.Length - 1; index > 0; index--)
        {
            var column = columns[index];
            var shares = SignShares(column);
            for (int sign = 0; sign < shares.Length; sign++)
            {
                if (shares[sign] > 0 && column.Signs[sign].FirstPointer != Column.None)
                    Distribute(column, column.Signs[sign].FirstPointer, 0, column.Position + 1, shares[sign], visitor);
            }

            // Backwards, since an item that a unary rule made comes after its source.
            ShareContexts(column);
            for (int item = column.Items.Count - 1; item >= 0; item--)
            {
                var (pointer, depth) = (column.Items[item].FirstPointer, column.Items[item].Depth);
                for (int at = firstShares[starts[index].Items + item]; at != Column.None; at = itemShares[at].Next)
                    Distribute(column, pointer, depth, itemShares[at].End, itemShares[at].Share, visitor);
            }
        }
    }

    private Span<float> ContextShares(Column column) => contextShares.Span.Slice((column.Index - first) * Depths, Depths);

    /// <summary>An open sign that joined nothing hangs below whichever items awaited its first word.</summary>
    private void ShareContexts(Column column)
    {
        var shares = ContextShares(column);
        if (!shares.ContainsAnyExcept(0))
            return;
        Span<float> totals = stackalloc float[Depths];
        foreach (ref var item in column.Items.Span)
            totals[item.Depth] += column.Weight(item.FirstPointer);
        for (int index = 0; index < column.Items.Count; index++)
        {
            ref var item = ref column.Items[index];
            if (shares[item.Depth + 1] is > 0 and var share)
                AddItemShare(column, index, Open, share * (column.Weight(item.FirstPointer) / totals[item.Depth]));
        }
    }

    /// <summary>The best back-pointer is always followed, so all that is kept has a derivation.</summary>
    private void Distribute<TVisitor>(Column column, int firstPointer, int depth, int end, float share, TVisitor visitor)
        where TVisitor : struct, IBackwardVisitor
    {
        float least = threshold > 0
            ? Math.Min(column.Heaviest(firstPointer).Weight, threshold * column.Weight(firstPointer) / share)
            : 0;
        float followed = column.Weight(firstPointer, least);
        for (int index = firstPointer; index != Column.None; index = column.BackPointers[index].Next)
        {
            ref var pointer = ref column.BackPointers[index];
            if (pointer.Weight < least || column.OriginOf(pointer) is var origin && origin.Index < first)
                continue;
            float part = Math.Max(share * (pointer.Weight / followed), 1e-30f);
            visitor.Visit(column, pointer, origin, end, part);
            if (pointer.Sign != Column.None && end != Open)
                SignShares(column.Before(pointer))[pointer.Sign] += part;
            if (pointer.Item != Column.None)
                AddItemShare(origin, pointer.Item, end, part);
            else if (end == Open)
                ContextShares(origin)[depth] += part;
        }
    }

    private record struct ItemShare(int Next, int End, float Share);
}
