namespace CompiledHhmm.Decoding;

/// <summary>
/// An incomplete sign <c>Active/Awaited</c> on top of a store. It stands for all its latent states and all the stores
/// above it, which it shares through the context of its origin.
/// </summary>
internal struct Item
{
    /// <summary>The column of the active sign's first word.</summary>
    public Column Origin;
    public int Depth, Active, Awaited;

    /// <summary>Whether a unary rule led to <see cref="Awaited"/>, which must then branch.</summary>
    public bool IsUnaryChild;

    /// <summary>In the guided pass, its forward weight.</summary>
    public float Weight;

    /// <summary>Its forward vector over awaited states. For each of those, a row over active states follows.</summary>
    public int Vectors;

    /// <summary>The next item of the column with the same depth and awaited category.</summary>
    public int Next;
    public int FirstPointer;
}
