using CompiledHhmm.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Training.Spans;

/// <summary>The transpose of each matrix that a gradient goes back through, worked out once for all batches of a step.</summary>
internal sealed class Transposes
{
    private readonly Dictionary<int, (Matrix Original, Matrix Transpose)> byOffset;

    public Transposes(SpanWeights weights)
    {
        var memory = new Workspace(MatrixProduct.For(VectorWidths.Widest));
        byOffset = Multipliers(weights)
            .ToDictionary(matrix => matrix.Offset, matrix => (matrix, memory.Zeros(matrix.Columns, matrix.Rows)));
    }

    public Matrix this[Matrix weights] => byOffset[weights.Offset].Transpose;

    /// <summary>The matrices that multiply an input, as against biases and embeddings.</summary>
    public static Matrix[] Multipliers(SpanWeights weights) =>
    [
        .. weights.Lstms.SelectMany(lstm => (Matrix[])[lstm.Input.Weights, lstm.Recurrent]),
        weights.Boundaries, weights.Labels.Weights, weights.Tags.Weights,
        .. weights.Shape.IsGuide ? [weights.Joins.Weights] : (Matrix[])[],
    ];

    public void Refresh(ParallelOptions parallel) => Parallel.ForEach(byOffset.Values, parallel, pair =>
    {
        var (original, transpose) = pair;
        var target = transpose.Storage.Floats[transpose.Offset..];
        for (int row = 0; row < original.Rows; row++)
        {
            var source = original[row];
            for (int column = 0; column < source.Length; column++)
                target[column * transpose.Stride + row] = source[column];
        }
    });
}
