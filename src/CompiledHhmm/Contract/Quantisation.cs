namespace CompiledHhmm.Contract;

/// <summary>
/// How a guide's weights lie in a parser's tables. A matrix is a run of tiles of <see cref="SpanShape.Tile"/> columns. A tile
/// holds each column's unit as a float, each column's first sum as an integer, and then, for every four inputs, each
/// column's four weights as signed bytes.
/// </summary>
internal static class Quantisation
{
    /// <summary>With seven bits in each factor, four products fit in the 16 bits in which AVX2 adds them.</summary>
    public const int Largest = 63;

    /// <summary>The byte for an input of 0. A column's first sum takes this offset out again.</summary>
    public const int InputZero = 64;

    /// <summary>How many inputs one step of a kernel takes.</summary>
    public const int Step = 8;

    /// <summary>An embedding is a line of printable characters, so it is read where it lies in the assembly.</summary>
    public const int EmbeddingZero = 'P', LargestInEmbedding = 'z' - EmbeddingZero;

    /// <summary>Which input a byte stands for. Each run of 32 is interleaved, so that shifts alone can pack it.</summary>
    public static int InputAt(int place) => (place & ~31) + (place & 3) * 8 + ((place >> 2) & 7);

    /// <summary>How many four-byte cells a column takes.</summary>
    public static int Cells(int inputs) => 2 + inputs / sizeof(int);
}
