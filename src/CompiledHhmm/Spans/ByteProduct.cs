using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Spans;

/// <summary>
/// Multiplies by weights that lie as <see cref="Quantisation"/> says. Each row of the input is rounded to bytes with a unit of
/// its own.
/// </summary>
internal abstract class ByteProduct : IMatrixProduct
{
    private Buffer<byte> codes = new();
    private Buffer<float> units = new();

    public static ByteProduct For<TCode>(TCode code, VectorWidth width)
        where TCode : struct, IGrammarCode =>
        width == VectorWidth.Vector512 && Avx512BW.IsSupported ? new Tiled<TCode, ByteSums512>(code)
        : width >= VectorWidth.Vector256 && Avx2.IsSupported ? new Tiled<TCode, ByteSums256>(code)
        : new Tiled<TCode, ByteSums128>(code);

    public void Add(Matrix left, Matrix right, Matrix sum)
    {
        if (sum.Rows == 0)
            return;
        codes.Count = units.Count = 0;
        for (int row = 0; row < sum.Rows; row++)
            units.Add(Round(left[row], codes.Append(left.Columns)));
        Add(codes.Span, units.Span, left.Columns, ref right[0][0], sum);
    }

    protected abstract void Add(ReadOnlySpan<byte> inputs, ReadOnlySpan<float> inputUnits, int count, ref float tile, Matrix sum);

    /// <summary>Returns the unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Round(ReadOnlySpan<float> row, Span<byte> rounded)
    {
        // The bits of floats without a sign are in the order of their values.
        var values = MemoryMarshal.Cast<float, Vector256<float>>(row);
        var most = Vector256.Create(1e-9f).AsInt32();
        foreach (var vector in values)
            most = Vector256.Max(most, Vector256.Abs(vector).AsInt32());
        var half = Vector128.Max(most.GetLower(), most.GetUpper());
        int largestBits = Math.Max(Math.Max(half[0], half[1]), Math.Max(half[2], half[3]));
        float unit = BitConverter.Int32BitsToSingle(largestBits) / Quantisation.Largest;

        var scale = Vector256.Create(1 / unit);
        var cells = MemoryMarshal.Cast<byte, Vector256<int>>(rounded);
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = (Whole(values[4 * i] * scale) & Vector256.Create(0xFF)) | (Whole(values[4 * i + 1] * scale) << 8)
                | (Whole(values[4 * i + 2] * scale) << 16) | (Whole(values[4 * i + 3] * scale) << 24);
        }

        return unit;
    }

    /// <summary>Adding 2 to the power of 23 leaves the nearest whole number in a float's lowest bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Whole(Vector256<float> x) =>
        (x + Vector256.Create((1 << 23) + (float)Quantisation.InputZero)).AsInt32();

    private sealed class Tiled<TCode, TSums>(TCode code) : ByteProduct
        where TCode : struct, IGrammarCode
        where TSums : struct, IByteSums<TSums>
    {
        private const int Tile = SpanShape.Tile;

        /// <summary>A tile takes a few kilobytes, so it stays in the nearest cache while all rows pass by.</summary>
        [SkipLocalsInit]
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Add(
            ReadOnlySpan<byte> inputs, ReadOnlySpan<float> inputUnits, int count, ref float tile, Matrix sum)
        {
            Span<int> totals = stackalloc int[Tile];
            ref float corner = ref sum[0][0];
            int stride = Quantisation.Cells(count) * Tile;
            for (int column = 0; column < sum.Columns; column += Tile, tile = ref Unsafe.Add(ref tile, stride))
            {
                ref int start = ref Unsafe.As<float, int>(ref Unsafe.Add(ref tile, Tile));
                ref sbyte weights = ref Unsafe.As<float, sbyte>(ref Unsafe.Add(ref tile, 2 * Tile));
                for (int row = 0; row < inputUnits.Length; row++)
                {
                    code.AddProducts<TSums>(count, inputs[row * count], weights, start, ref totals[0]);
                    ref float target = ref Unsafe.Add(ref corner, row * sum.Stride + column);
                    var unit = new Vector<float>(inputUnits[row]);
                    for (int lane = 0; lane < Tile; lane += Vector<float>.Count)
                    {
                        var total = Vector.ConvertToSingle(Vector.LoadUnsafe(ref totals[0], (nuint)lane));
                        var product = total * (Vector.LoadUnsafe(ref tile, (nuint)lane) * unit);
                        (Vector.LoadUnsafe(ref target, (nuint)lane) + product).StoreUnsafe(ref target, (nuint)lane);
                    }
                }
            }
        }
    }
}
