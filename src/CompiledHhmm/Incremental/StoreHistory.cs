using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>Finds the stores that a store came from, by undoing its heaviest join and fork at each word.</summary>
internal static class StoreHistory
{
    /// <summary>
    /// The likeliest stores after a step, each with the signs that it held after every word, from the first to this one.
    /// </summary>
    public static (double Probability, IncompleteSign[][] Signs)[] OfBest(
        ParserTables tables, Reader reader, Step last, float beam, int count)
    {
        var stores = reader.Stores(last, beam, out var pending, out double total).ToArray();
        return [.. stores.Append(StoreWeight.Empty(last.Column.Ended(tables)))
            .Where(store => store.Weight > 0)
            .OrderByDescending(store => store.Weight)
            .Take(count)
            .Select(store => (Math.Min(1, store.Weight / total), Trace(tables.CategoryNames, last, pending, store)))];
    }

    private static IncompleteSign[][] Trace(string[] names, Step last, Column pending, StoreWeight store)
    {
        var items = store.Resolve(pending);
        List<(Column Column, Item Item)> held =
            [.. items.Select((item, level) => (level + 1 < items.Length ? items[level + 1].Origin : pending, item))];
        var history = new IncompleteSign[last.Column.Position + 1][];
        for (var step = last; step is not null; step = step.Previous)
        {
            var column = step.Column;
            history[column.Position] = [.. held.Select(each => each.Item.Named(names))];
            var completed = column.Signs[held.Count == 0 ? column.FindRoot() : UndoJoin(held, column)];

            // Without a fork, the word completed an item, which was then still in the store.
            if (completed.FirstLink != Column.None)
                Hold(held, column, column.HeaviestLink(completed.FirstLink).Item);
        }

        return history;
    }

    /// <summary>
    /// Replaces the innermost item with the one that it continued, if any, and returns the sign that it took in.
    /// </summary>
    private static int UndoJoin(List<(Column Column, Item Item)> held, Column word)
    {
        var (column, item) = held[^1];
        held.RemoveAt(held.Count - 1);
        var link = column.HeaviestLink(item.FirstLink);
        if (link.Item != Column.None)
            Hold(held, word.Signs[link.Sign].Origin, link.Item);
        return link.Sign;
    }

    /// <summary>A store names its signs as they were before a unary rule lowered them.</summary>
    private static void Hold(List<(Column Column, Item Item)> held, Column column, int index)
    {
        var item = column.Items[index];
        held.Add((column, item.IsUnaryChild ? column.Items[column.HeaviestLink(item.FirstLink).Item] : item));
    }
}
