namespace CompiledHhmm.Commands;

/// <summary>
/// What led to a store: a join, and then a fork on a word or an open class. Each is twice its step, plus 1 for L+ or F+.
/// </summary>
internal struct Move
{
    /// <summary>In place of a fork: nothing was read, or the words were passed over.</summary>
    public const int Skipped = -1;

    /// <summary>
    /// In place of a fork: the store was made at an earlier word, whose class or skip goes on through this one.
    /// </summary>
    public const int Carried = -2;

    public const int NoSlot = -1;

    /// <summary>The store that it came from.</summary>
    public int From;

    public int Join, Fork, Slot;
}

/// <summary>A store after some pieces, and the best way to it.</summary>
internal struct Node
{
    public ulong Store;

    /// <summary>In millionths of a bit. Whole numbers add up alike in any order, so a tie always goes the same way.</summary>
    public long Cost;

    public Move Move;
    public OpenText Text;

    /// <summary>The node that it was made from. That is where its move came from, unless it only makes a text longer.</summary>
    public int Before;

    /// <summary>The number of pieces read, and the node before it among those that have read as many.</summary>
    public int End, Sibling;
}

/// <summary>Whether a node has just read free text, which may go on.</summary>
internal enum OpenText
{
    None,
    AtWord,

    /// <summary>Text cannot end here.</summary>
    AtMark,
}
