using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Vectors;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>What reading one word makes: the items that await it, what they predict, and the signs that it completes.</summary>
internal sealed class Column
{
    public const int None = -1;

    public Buffer<Item> Items = new();
    public Buffer<Sign> Signs = new();
    public Buffer<Link> Links = new();

    private readonly int categories, contextVectors;
    private int[] firstItems;
    private Page page;
    private VectorArray vectors;
    private int vectorCount;

    public Column(ParserTables tables, Page first)
    {
        (categories, contextVectors) = (tables.CategoryLabels.Length, tables.Sizes.ContextVectors);
        firstItems = new int[(tables.Sizes.Depth + 1) * categories];
        Array.Fill(firstItems, None);
        (page, vectors) = (first, first.Vectors);
    }

    /// <summary>How many words came before this one.</summary>
    public int Position { get; private set; }

    public Word Word { get; private set; }

    /// <summary>The depth of the deepest item.</summary>
    public int Deepest { get; set; }

    /// <summary>What this word's weights have been divided by.</summary>
    public float Scale { get; set; }

    /// <summary>The weight of the joins that were worked out and then pruned, before scaling.</summary>
    public float Dropped { get; set; }

    /// <summary>The natural log of all that the weights up to here have been divided by, to keep them near 1.</summary>
    public double LogScale { get; set; }

    public ref StateVector this[int vector] => ref vectors[vector];

    /// <summary>
    /// The forward weight of each category and state that may begin at this word and depth. The totals also count
    /// categories that an item one level up awaits. At <see cref="Sign.AnyDepth"/> stand the totals of all depths.
    /// </summary>
    public ref StateVector Context(int depth) => ref vectors[depth * contextVectors];

    public ref int FirstItem(int depth, int awaited) => ref firstItems[depth * categories + awaited];

    /// <summary>Moves to the memory behind another column, or to the first page, before being filled again.</summary>
    public void Follow(Column? previous, Page first) =>
        (page, vectors) = previous is null
            ? (first, first.Vectors)
            : (previous.page, previous.vectors.Skip(previous.vectorCount));

    public void Reset(Column? previous, Word word, int depth)
    {
        int position = previous is null ? 0 : previous.Position + 1;
        foreach (ref var item in Items.Span)
            FirstItem(item.Depth, item.Awaited) = None;
        (Position, Word, Deepest, Dropped, vectorCount) = (position, word, 0, 0, (depth + 2) * contextVectors);
        if (vectorCount > vectors.Length)
            TurnPage(0);
        Items.Clear();
        Signs.Clear();
        Links.Clear();
    }

    /// <summary>Makes room for vectors of zeros. References to earlier vectors go stale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Allocate<TLanes>(int count)
        where TLanes : struct, ILanes<TLanes>
    {
        int first = vectorCount;
        vectorCount += count;
        if (vectorCount > vectors.Length)
            TurnPage(first);
        LoopKernels<TLanes>.Clear(ref vectors[first], count);
        return first;
    }

    /// <summary>The heaviest link of an item or sign, given its first.</summary>
    public Link HeaviestLink(int first)
    {
        var best = Links[first];
        for (int link = best.Next; link != None; link = Links[link].Next)
            best = Links[link].Weight > best.Weight ? Links[link] : best;
        return best;
    }

    /// <summary>A copy in no more memory than it needs, to keep while this column is used again.</summary>
    public Column Snapshot()
    {
        var copy = (Column)MemberwiseClone();
        (copy.Items, copy.Signs, copy.Links, copy.firstItems) = (Items.Copy(), Signs.Copy(), Links.Copy(), [.. firstItems]);
        copy.vectors = vectors.Copy(vectorCount);
        foreach (ref var sign in copy.Signs.Span)
            sign.Origin = sign.Origin == this ? copy : sign.Origin;
        return copy;
    }

    /// <summary>The weight, in this column's scale, with which the words so far are a whole sentence.</summary>
    public double Ended(ParserTables tables) =>
        FindRoot() is not None and var root ? this[Signs[root].Vector][0] / tables.Sizes.Total : 0;

    /// <summary>The sign that spans the words so far as a whole sentence, if there is one.</summary>
    public int FindRoot()
    {
        for (int sign = 0; sign < Signs.Count; sign++)
        {
            if (Signs[sign].Category == ParserTables.Root && Signs[sign].Origin.Position == 0)
                return sign;
        }

        return None;
    }

    private void TurnPage(int filled)
    {
        page = page.Next(vectorCount);
        vectors.Span[..filled].CopyTo(page.Vectors.Span);
        vectors = page.Vectors;
    }
}
