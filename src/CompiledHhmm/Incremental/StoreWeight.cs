using System.Runtime.CompilerServices;
using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>The items of one store from the outermost down, each as an index into the origin of the next.</summary>
[InlineArray(8)]
internal struct ItemPath
{
    private int outermost;
}

/// <summary>A store of categories, its weight, and the heaviest chain of items that spells it.</summary>
internal record struct StoreWeight(int Depth, float Weight, ItemPath Items, float Heaviest)
{
    /// <summary>The store of a complete sentence.</summary>
    public static StoreWeight Empty(double weight) => new(0, (float)weight, default, 0);

    public static IncompleteSign[] Named(IEnumerable<Item> items, ParserTables tables) =>
        [.. items.Select(item => new IncompleteSign(tables.CategoryNames[item.Active], tables.CategoryNames[item.Awaited]))];

    public readonly Item[] Resolve(Column pending)
    {
        var items = new Item[Depth];
        for (int level = Depth - 1; level >= 0; level--)
            items[level] = (level == Depth - 1 ? pending : items[level + 1].Origin).Items[Items[level]];
        return items;
    }
}
