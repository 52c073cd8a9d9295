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
    private int used;

    public SpanWeights(SpanShape shape)
    {
        Shape = shape;
        storage = new VectorArray(shape.WeightCount / StateVector.Length);
        Embeddings = Next(shape.Features, shape.Embedding);
        Lstms = new LstmWeights[2 * SpanShape.Layers];
        for (int i = 0, gates = SpanShape.Gates * shape.State; i < Lstms.Length; i++)
            Lstms[i] = new(NextAffine(i < 2 ? shape.Embedding : 2 * shape.State, gates), Next(shape.State, gates));
        Boundaries = Next(2 * shape.State, 2 * shape.Hidden);
        Lengths = Next(SpanShape.LengthClasses, shape.Hidden);
        Labels = NextAffine(shape.Hidden, SpanShape.Padded(shape.Labels));
        Tags = NextAffine(2 * shape.State, SpanShape.Padded(shape.Tags));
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

    public Affine Tags { get; }

    public static SpanWeights Decode(SpanShape shape, ReadOnlySpan<byte> scales, ReadOnlySpan<byte> codes)
    {
        var weights = new SpanWeights(shape);
        var all = weights.All;
        for (int i = 0; i < all.Length; i++)
            all[i] = (sbyte)codes[i] * WeightCode.Values[scales[i / SpanShape.Block]];
        return weights;
    }

    private Affine NextAffine(int inputs, int outputs) => new(Next(inputs, outputs), Next(1, outputs));

    private Matrix Next(int rows, int columns)
    {
        var matrix = new Matrix(storage, used, rows, columns, columns);
        used += rows * columns;
        return matrix;
    }
}
