using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CompiledHhmm.Vectors;

/// <summary>Sixteen states in two AVX2 registers.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes256(Vector256<float> a, Vector256<float> b) : ILanes<Lanes256>
{
    private readonly Vector256<float> a = a, b = b;

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Load(in StateVector source)
    {
        ref float first = ref Unsafe.As<StateVector, float>(ref Unsafe.AsRef(in source));
        return new(Vector256.LoadUnsafe(ref first), Vector256.LoadUnsafe(ref first, 8));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Broadcast(float value)
    {
        var all = Vector256.Create(value);
        return new(all, all);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 addend) =>
        new(Fma.MultiplyAdd(left.a, right.a, addend.a), Fma.MultiplyAdd(left.b, right.b, addend.b));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddPairs(Lanes256 low, Lanes256 high) => new(AddPairs(low.a, low.b), AddPairs(high.a, high.b));

    [MethodImpl(AggressiveInlining)]
    public static unsafe Lanes256 Gather(in StateVector table, int vectors, in StateVector indices, int shift)
    {
        var (index, mask) = (Load(indices), Vector256.Create(0xFFFF));
        fixed (float* first = &table.Float(0))
        {
            return new(
                Avx2.GatherVector256(first, (index.a.AsInt32() >>> shift) & mask, sizeof(float)),
                Avx2.GatherVector256(first, (index.b.AsInt32() >>> shift) & mask, sizeof(float)));
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.a + right.a, left.b + right.b);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.a * right.a, left.b * right.b);

    [MethodImpl(AggressiveInlining)]
    public void Store(out StateVector target)
    {
        Unsafe.SkipInit(out target);
        ref float first = ref Unsafe.As<StateVector, float>(ref target);
        a.StoreUnsafe(ref first);
        b.StoreUnsafe(ref first, 8);
    }

    [MethodImpl(AggressiveInlining)]
    public uint Above(float threshold) =>
        Vector256.GreaterThan(a, Vector256.Create(threshold)).ExtractMostSignificantBits()
        | (Vector256.GreaterThan(b, Vector256.Create(threshold)).ExtractMostSignificantBits() << 8);

    [MethodImpl(AggressiveInlining)]
    public float Sum() => Vector256.Sum(a + b);

    // AVX adds pairs within each 128-bit half, so the middle quarters must change places.
    [MethodImpl(AggressiveInlining)]
    private static Vector256<float> AddPairs(Vector256<float> low, Vector256<float> high) =>
        Avx2.Permute4x64(Avx.HorizontalAdd(low, high).AsDouble(), 0b11_01_10_00).AsSingle();
}
