namespace CompiledHhmm.Decoding;

/// <summary>A complete sign that ends with the column's word.</summary>
internal struct Sign
{
    /// <summary>A sign over one word is the same at every depth, so it is kept once.</summary>
    public const int AnyDepth = 0;

    public Column Origin;
    public int Depth, Category;

    /// <summary>Its inside vector.</summary>
    public int Vector;

    /// <summary>The inside weight averaged over states. In the guided pass, the forward weight.</summary>
    public float Mean;
    public int Next;
    public int FirstPointer;
}
