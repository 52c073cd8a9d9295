namespace CompiledHhmm.Forests;

/// <summary>
/// A binary rule at a place: its left child covers the words from Start to Split, its right child those up to End.
/// It is packed in one number that sorts children before parents, and the rules of one parent together.
/// </summary>
internal readonly record struct PlacedRule(long Key)
{
    public PlacedRule(int rule, int start, int split, int end)
        : this(((long)end << 48) | ((long)(0xFFF - start) << 36) | ((long)rule << 12) | (long)split)
    {
    }

    public int Rule => (int)(Key >> 12) & 0xFFFFFF;

    public int Start => 0xFFF - ((int)(Key >> 36) & 0xFFF);

    public int Split => (int)Key & 0xFFF;

    public int End => (int)(Key >> 48);
}
