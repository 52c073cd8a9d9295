using System.Numerics;
using System.Runtime.InteropServices;
using CompiledHhmm.Compiled;

namespace CompiledHhmm.Spans;

/// <summary>A view of floats as rows, each <c>Stride</c> floats after the last.</summary>
internal readonly record struct Matrix(VectorArray Storage, int Offset, int Rows, int Columns, int Stride)
{
    public Span<float> this[int row] => Storage.Floats.Slice(Offset + row * Stride, Columns);

    public Span<Vector<float>> Vectors(int row) => MemoryMarshal.Cast<float, Vector<float>>(this[row]);

    public Matrix RowRange(int first, int count) => this with { Offset = Offset + first * Stride, Rows = count };

    public Matrix ColumnRange(int first, int count) => this with { Offset = Offset + first, Columns = count };

    public void AddToRow(int row, ReadOnlySpan<Vector<float>> addend)
    {
        var sum = Vectors(row);
        for (int i = 0; i < sum.Length; i++)
            sum[i] += addend[i];
    }

    public void CopyTo(Matrix target)
    {
        for (int row = 0; row < Rows; row++)
            this[row].CopyTo(target[row]);
    }
}
