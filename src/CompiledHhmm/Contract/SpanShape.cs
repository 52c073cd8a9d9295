namespace CompiledHhmm.Contract;

/// <summary>The dimensions of a span model.</summary>
/// <param name="Features">How many features of words have an embedding.</param>
/// <param name="Labels">How many labels a span is scored for.</param>
/// <param name="Tags">How many tags a word is scored for.</param>
/// <param name="Embedding">The width of a word's embedding.</param>
/// <param name="State">The width of an LSTM's state.</param>
/// <param name="Hidden">The width of a span's hidden layer.</param>
/// <param name="Forks">For a guide, how many forks a word is scored for.</param>
/// <param name="Joins">For a guide, how many joins the boundary after a word is scored for.</param>
/// <param name="Awaited">For a guide, how many awaited categories that boundary is scored for.</param>
internal readonly record struct SpanShape(
    int Features, int Labels, int Tags, int Embedding, int State, int Hidden, int Forks = 0, int Joins = 0, int Awaited = 0)
{
    /// <summary>Every width is a multiple of this, so the kernels have no ragged edge.</summary>
    public const int Tile = 32;

    /// <summary>How many weights share one scale in a model file.</summary>
    public const int Block = 16;

    public const int Layers = 2, Gates = 4, LengthClasses = 8;

    public bool IsGuide => Forks > 0;

    /// <summary>The columns that hold a word's tags, and then its forks.</summary>
    public int WordOutputs => Padded(Tags + Forks);

    /// <summary>The columns that hold a boundary's joins, and then its awaited categories.</summary>
    public int JoinOutputs => IsGuide ? Padded(Joins + Awaited) : 0;

    public int WeightCount => Features * Embedding + Matrices().Sum(matrix => matrix.Rows * matrix.Columns);

    public static int Padded(int width) => Math.Max(1, (width + Tile - 1) / Tile) * Tile;

    /// <summary>The matrices that follow the embeddings. A factor multiplies an input, and any other holds biases.</summary>
    public IEnumerable<(int Rows, int Columns, bool IsFactor)> Matrices()
    {
        for (int lstm = 0; lstm < 2 * Layers; lstm++)
        {
            yield return (lstm < 2 ? Embedding : 2 * State, Gates * State, true);
            yield return (1, Gates * State, false);
            yield return (State, Gates * State, true);
        }

        yield return (2 * State, 2 * Hidden, true);
        yield return (LengthClasses, Hidden, false);
        yield return (Hidden, Padded(Labels), true);
        yield return (1, Padded(Labels), false);
        yield return (2 * State, WordOutputs, true);
        yield return (1, WordOutputs, false);
        yield return (2 * State, JoinOutputs, true);
        yield return (1, JoinOutputs, false);
    }
}
