using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Spans;

/// <summary>A matrix with a row for each input, and one row of biases.</summary>
internal readonly record struct Affine(Matrix Weights, Matrix Bias);

/// <summary>The columns of both parts are the input gate, the forget gate, the output gate and the candidate.</summary>
internal readonly record struct LstmWeights(Affine Input, Matrix Recurrent);

/// <summary>All weights of a span model, or their gradients, as views of one array in the order of the model file.</summary>
internal sealed class SpanWeights
{
    private readonly VectorArray storage;

    public SpanWeights(SpanShape shape)
        : this(shape, new VectorArray(shape.WeightCount / StateVector.Length), isQuantised: false)
    {
    }

    private SpanWeights(SpanShape shape, VectorArray storage, bool isQuantised)
    {
        (Shape, this.storage) = (shape, storage);
        using var matrices = shape.Matrices().GetEnumerator();
        int used = 0;
        Embeddings = Cut(isQuantised ? 0 : shape.Features, shape.Embedding);
        Lstms = new LstmWeights[2 * SpanShape.Layers];
        for (int i = 0; i < Lstms.Length; i++)
            Lstms[i] = new(new(Next(), Next()), Next());
        (Boundaries, Lengths) = (Next(), Next());
        (Labels, Tags, Joins) = (new(Next(), Next()), new(Next(), Next()), new(Next(), Next()));

        Matrix Next()
        {
            matrices.MoveNext();
            var (rows, columns, isFactor) = matrices.Current;
            return Cut(isFactor && isQuantised ? Quantisation.Cells(rows) : rows, columns);
        }

        Matrix Cut(int rows, int columns) => new(storage, (used += rows * columns) - rows * columns, rows, columns, columns);
    }

    public SpanShape Shape { get; }

    public Span<float> All => storage.Floats;

    public Matrix Embeddings { get; }

    /// <summary>For each layer, the one that reads rightwards and then the one that reads leftwards.</summary>
    public LstmWeights[] Lstms { get; }

    /// <summary>From the states at a boundary to its share in a span that starts there, and in one that ends there.</summary>
    public Matrix Boundaries { get; }

    /// <summary>The bias of a span's hidden layer, for each class of length.</summary>
    public Matrix Lengths { get; }

    public Affine Labels { get; }

    /// <summary>From the states at a word to its tags and, in a guide, its forks.</summary>
    public Affine Tags { get; }

    /// <summary>In a guide, from the states at a boundary to its joins and awaited categories.</summary>
    public Affine Joins { get; }

    public static SpanWeights Decode(SpanShape shape, ReadOnlySpan<byte> scales, ReadOnlySpan<byte> codes)
    {
        var weights = new SpanWeights(shape);
        var all = weights.All;
        for (int i = 0; i < all.Length; i++)
            all[i] = (sbyte)codes[i] * WeightCode.Values[scales[i / SpanShape.Block]];
        return weights;
    }

    /// <summary>A guide's weights without its embeddings, which only <see cref="ByteProduct"/> can multiply by.</summary>
    public static SpanWeights Quantised(SpanShape shape, VectorArray cells) => new(shape, cells, isQuantised: true);

    /// <summary>Sets each word's row to the sum of its vector and the embeddings of its features.</summary>
    public void Embed(SpanBatch batch, Matrix words)
    {
        for (int row = 0; row < words.Rows; row++)
        {
            batch.Vector(row).CopyTo(words[row]);
            foreach (int feature in batch.FeaturesOf(row))
            {
                if (feature != WordFeatures.Unknown)
                    words.AddToRow(row, Embeddings.Vectors(feature));
            }
        }
    }
}
