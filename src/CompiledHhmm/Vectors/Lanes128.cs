using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.Wasm;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CompiledHhmm.Vectors;

/// <summary>Sixteen states in four NEON or SSE registers.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes128(Vector128<float> a, Vector128<float> b, Vector128<float> c, Vector128<float> d)
    : ILanes<Lanes128>
{
    private readonly Vector128<float> a = a, b = b, c = c, d = d;

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Load(in StateVector source)
    {
        ref float first = ref Unsafe.As<StateVector, float>(ref Unsafe.AsRef(in source));
        return new(
            Vector128.LoadUnsafe(ref first),
            Vector128.LoadUnsafe(ref first, 4),
            Vector128.LoadUnsafe(ref first, 8),
            Vector128.LoadUnsafe(ref first, 12));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Broadcast(float value)
    {
        var all = Vector128.Create(value);
        return new(all, all, all, all);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 MultiplyAdd(Lanes128 left, Lanes128 right, Lanes128 addend) => new(
        MultiplyAdd(left.a, right.a, addend.a),
        MultiplyAdd(left.b, right.b, addend.b),
        MultiplyAdd(left.c, right.c, addend.c),
        MultiplyAdd(left.d, right.d, addend.d));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddPairs(Lanes128 low, Lanes128 high) =>
        new(AddPairs(low.a, low.b), AddPairs(low.c, low.d), AddPairs(high.a, high.b), AddPairs(high.c, high.d));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Gather(in StateVector table, int vectors, in StateVector indices, int shift)
    {
        ScalarLanes.Gather(table, vectors, indices, shift).Store(out var found);
        return Load(found);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) =>
        new(left.a + right.a, left.b + right.b, left.c + right.c, left.d + right.d);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) =>
        new(left.a * right.a, left.b * right.b, left.c * right.c, left.d * right.d);

    [MethodImpl(AggressiveInlining)]
    public void Store(out StateVector target)
    {
        Unsafe.SkipInit(out target);
        ref float first = ref Unsafe.As<StateVector, float>(ref target);
        a.StoreUnsafe(ref first);
        b.StoreUnsafe(ref first, 4);
        c.StoreUnsafe(ref first, 8);
        d.StoreUnsafe(ref first, 12);
    }

    [MethodImpl(AggressiveInlining)]
    public uint Above(float threshold) =>
        Above(a, threshold) | (Above(b, threshold) << 4) | (Above(c, threshold) << 8) | (Above(d, threshold) << 12);

    [MethodImpl(AggressiveInlining)]
    public float Sum() => Vector128.Sum(a + b + (c + d));

    /// <summary>.NET's interpreter for WebAssembly would work out the estimate one float at a time.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> MultiplyAdd(Vector128<float> x, Vector128<float> y, Vector128<float> addend) =>
        PackedSimd.IsSupported ? x * y + addend : Vector128.MultiplyAddEstimate(x, y, addend);

    [MethodImpl(AggressiveInlining)]
    private static uint Above(Vector128<float> part, float threshold) =>
        Vector128.GreaterThan(part, Vector128.Create(threshold)).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> AddPairs(Vector128<float> low, Vector128<float> high) =>
        AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.AddPairwise(low, high)
        : Sse3.IsSupported ? Sse3.HorizontalAdd(low, high)
        : Vector128.Create(low[0] + low[1], low[2] + low[3], high[0] + high[1], high[2] + high[3]);
}
