using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Spans;

/// <summary>Multiplies matrices. The columns of the result must be a multiple of <see cref="SpanShape.Tile"/>.</summary>
internal abstract class MatrixProduct : IMatrixProduct
{
    public const int TileRows = 4;

    public static MatrixProduct For(VectorWidth width) => width.Create<Factory, MatrixProduct>(default);

    /// <summary><c>sum += left * right</c>.</summary>
    public void Add(Matrix left, Matrix right, Matrix sum) => Add(left, left.Stride, 1, right, sum);

    /// <summary><c>sum += transpose(left) * right</c>.</summary>
    public void AddTransposed(Matrix left, Matrix right, Matrix sum) => Add(left, 1, left.Stride, right, sum);

    /// <summary>The left factor of row <c>r</c> and term <c>k</c> lies at <c>r * rowStep + k * termStep</c>.</summary>
    protected abstract void Add(Matrix left, nint rowStep, nint termStep, Matrix right, Matrix sum);

    private readonly struct Factory : ILanesFactory<MatrixProduct>
    {
        public MatrixProduct Create<TLanes>()
            where TLanes : struct, ILanes<TLanes> => new Tiled<TLanes>();
    }

    private sealed class Tiled<TLanes> : MatrixProduct
        where TLanes : struct, ILanes<TLanes>
    {
        private const int Half = StateVector.Length;

        /// <summary>Only AVX-512 has the registers for both halves of a tile at once.</summary>
        private static bool IsWide => typeof(TLanes) == typeof(Lanes512);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        protected override void Add(Matrix left, nint rowStep, nint termStep, Matrix right, Matrix sum)
        {
            if (sum.Rows == 0 || right.Rows == 0)
                return;
            ref float a = ref left[0][0], b = ref right[0][0], c = ref sum[0][0];
            int tiled = sum.Rows - sum.Rows % TileRows;
            for (int column = 0; column < sum.Columns; column += SpanShape.Tile)
            {
                for (int row = 0; row < tiled; row += TileRows)
                {
                    ref float factors = ref At(ref a, row * rowStep), terms = ref At(ref b, column);
                    ref float corner = ref At(ref c, row * sum.Stride + column);
                    for (int part = 0; part < SpanShape.Tile; part += IsWide ? SpanShape.Tile : Half)
                    {
                        AddTile(
                            ref factors, rowStep, termStep, ref At(ref terms, part), right.Stride, right.Rows,
                            ref At(ref corner, part), sum.Stride);
                    }
                }
            }

            // A lone row uses each weight once, so it reads them in the order of memory, four terms to a store.
            for (int term = 0, step; term < right.Rows && tiled < sum.Rows; term += step)
            {
                step = term + 4 <= right.Rows ? 4 : 1;
                for (int row = tiled; row < sum.Rows; row++)
                {
                    ref float factors = ref At(ref a, row * rowStep + term * termStep);
                    ref float terms = ref At(ref b, term * right.Stride), sums = ref At(ref c, row * sum.Stride);
                    if (step == 4)
                        AddFourTerms(ref factors, termStep, ref terms, right.Stride, ref sums, sum.Columns);
                    else
                        AddOneTerm(factors, ref terms, ref sums, sum.Columns);
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddOneTerm(float factor, ref float b, ref float c, nint columns)
        {
            for (nint column = 0; column < columns; column += Half)
                AddTo(ref c, column, TLanes.Broadcast(factor) * Load(ref b, column));
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void AddFourTerms(ref float a, nint termStep, ref float b, nint bStride, ref float c, nint columns)
        {
            TLanes a0 = TLanes.Broadcast(a), a1 = TLanes.Broadcast(At(ref a, termStep));
            TLanes a2 = TLanes.Broadcast(At(ref a, 2 * termStep)), a3 = TLanes.Broadcast(At(ref a, 3 * termStep));
            for (nint column = 0; column < columns; column += Half)
            {
                var sum = Load(ref c, column) + a0 * Load(ref b, column) + a1 * Load(ref b, bStride + column);
                sum = sum + a2 * Load(ref b, 2 * bStride + column) + a3 * Load(ref b, 3 * bStride + column);
                sum.Store(out Unsafe.As<float, StateVector>(ref At(ref c, column)));
            }
        }

        /// <summary>The sums of four rows stay in registers, so each weight that is loaded serves four times.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void AddTile(
            ref float a, nint rowStep, nint termStep, ref float b, nint bStride, int terms, ref float c, nint cStride)
        {
            TLanes low0 = default, low1 = default, low2 = default, low3 = default;
            TLanes high0 = default, high1 = default, high2 = default, high3 = default;
            for (nint inA = 0, inB = 0; terms > 0; terms--, inA += termStep, inB += bStride)
            {
                // The weights lie in columns, where the processor does not look ahead by itself.
                if (IsWide)
                    Prefetch(ref At(ref b, inB), SpanShape.Tile);
                TLanes low = Load(ref b, inB), high = IsWide ? Load(ref b, inB + Half) : default;
                Step(At(ref a, inA), low, high, ref low0, ref high0);
                Step(At(ref a, inA + rowStep), low, high, ref low1, ref high1);
                Step(At(ref a, inA + 2 * rowStep), low, high, ref low2, ref high2);
                Step(At(ref a, inA + 3 * rowStep), low, high, ref low3, ref high3);
            }

            AddTo(ref c, 0, low0);
            AddTo(ref c, cStride, low1);
            AddTo(ref c, 2 * cStride, low2);
            AddTo(ref c, 3 * cStride, low3);
            if (!IsWide)
                return;
            AddTo(ref c, Half, high0);
            AddTo(ref c, cStride + Half, high1);
            AddTo(ref c, 2 * cStride + Half, high2);
            AddTo(ref c, 3 * cStride + Half, high3);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static unsafe void Prefetch(ref float first, int offset)
        {
            if (!Sse.IsSupported)
                return;
            Sse.Prefetch1((float*)Unsafe.AsPointer(ref first) + offset);
            Sse.Prefetch1((float*)Unsafe.AsPointer(ref first) + offset + Half);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Step(float factor, TLanes low, TLanes high, ref TLanes lowSum, ref TLanes highSum)
        {
            var factors = TLanes.Broadcast(factor);
            lowSum = TLanes.MultiplyAdd(factors, low, lowSum);
            if (IsWide)
                highSum = TLanes.MultiplyAdd(factors, high, highSum);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddTo(ref float first, nint offset, TLanes addend) =>
            (Load(ref first, offset) + addend).Store(out Unsafe.As<float, StateVector>(ref At(ref first, offset)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static TLanes Load(ref float first, nint offset) =>
            TLanes.Load(Unsafe.As<float, StateVector>(ref At(ref first, offset)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref float At(ref float first, nint offset) => ref Unsafe.Add(ref first, offset);
    }
}
