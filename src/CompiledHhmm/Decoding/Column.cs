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
    public Buffer<BackPointer> BackPointers = new();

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

    /// <summary>Its place among all the columns of a pass. That is its position, unless the words form a graph.</summary>
    public int Index { get; set; }

    public Column? Previous { get; private set; }

    /// <summary>If it is a <see cref="ColumnSum"/>, the columns that were added up.</summary>
    public Column[]? Sources { get; set; }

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

    public void Reset(Column? previous, Word word, int contexts)
    {
        int position = previous is null ? 0 : previous.Position + 1;
        foreach (ref var item in Items.Span)
            FirstItem(item.Depth, item.Awaited) = None;
        (Position, Index, Previous, Sources, Word) = (position, position, previous, null, word);
        (Deepest, Dropped, vectorCount) = (0, 0, contexts * contextVectors);
        if (vectorCount > vectors.Length)
            TurnPage(0);
        Items.Clear();
        Signs.Clear();
        BackPointers.Clear();
    }

    /// <summary>Drops its references to other columns, which would keep a whole sentence alive.</summary>
    public void Release()
    {
        Reset(null, default, 0);
        Items.Erase();
        Signs.Erase();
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

    /// <summary>The column that holds a back-pointer's sign.</summary>
    public Column Before(in BackPointer pointer) => Sources?[pointer.Rule] ?? Previous!;

    /// <summary>The column that holds a back-pointer's item: the one in which its sign began, or else this one.</summary>
    public Column OriginOf(in BackPointer pointer) => pointer.Sign == None ? this : Before(pointer).Signs[pointer.Sign].Origin;

    /// <summary>The heaviest back-pointer of an item or sign, given its first.</summary>
    public BackPointer Heaviest(int first)
    {
        var best = BackPointers[first];
        for (int index = best.Next; index != None; index = BackPointers[index].Next)
            best = BackPointers[index].Weight > best.Weight ? BackPointers[index] : best;
        return best;
    }

    /// <summary>The weight of those back-pointers of an item or sign that weigh at least so much.</summary>
    public float Weight(int first, float least = 0)
    {
        float sum = 0;
        for (int index = first; index != None; index = BackPointers[index].Next)
            sum += BackPointers[index].Weight >= least ? BackPointers[index].Weight : 0;
        return sum;
    }

    /// <summary>A copy in no more memory than it needs, to keep while this column is used again.</summary>
    public Column Snapshot()
    {
        var copy = (Column)MemberwiseClone();
        (copy.Items, copy.Signs, copy.BackPointers) = (Items.Copy(), Signs.Copy(), BackPointers.Copy());
        (copy.firstItems, copy.vectors) = ([.. firstItems], vectors.Copy(vectorCount));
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
