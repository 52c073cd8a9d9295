using CompiledHhmm.Compiled;

namespace CompiledHhmm.Spans;

/// <summary>One thread's means to compute: the matrix product, and memory that serves again after <see cref="Reset"/>.</summary>
internal sealed class Workspace(IMatrixProduct product)
{
    private VectorArray storage = new(0);
    private int used;

    public IMatrixProduct Product => product;

    public void Reset() => used = 0;

    public Matrix Zeros(int rows, int columns)
    {
        var matrix = Take(rows, columns);
        storage.Floats[matrix.Offset..used].Clear();
        return matrix;
    }

    /// <summary>A matrix that holds whatever was there.</summary>
    public Matrix Take(int rows, int columns)
    {
        // A gap after each row, since rows a power of two apart would evict each other from the cache.
        int stride = columns + StateVector.Length, start = used;
        used += rows * stride;

        // Earlier matrices keep the storage that they were cut from.
        if (used > storage.Floats.Length)
            storage = new VectorArray((used + used / 2) / StateVector.Length + 1);
        return new Matrix(storage, start, rows, columns, stride);
    }

    /// <summary><c>input * weights + bias</c>.</summary>
    public Matrix Apply(Affine layer, Matrix input)
    {
        var output = Take(input.Rows, layer.Weights.Columns);
        for (int row = 0; row < output.Rows; row++)
            layer.Bias[0].CopyTo(output[row]);
        Product.Add(input, layer.Weights, output);
        return output;
    }
}
