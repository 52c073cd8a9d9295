using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CompiledHhmm.Vectors;

/// <summary>Sixteen states in one AVX-512 register.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes512(Vector512<float> all) : ILanes<Lanes512>
{
    private readonly Vector512<float> all = all;

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(in StateVector source) =>
        new(Vector512.LoadUnsafe(ref Unsafe.As<StateVector, float>(ref Unsafe.AsRef(in source))));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Broadcast(float value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 addend) =>
        new(Avx512F.FusedMultiplyAdd(left.all, right.all, addend.all));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddPairs(Lanes512 low, Lanes512 high)
    {
        var even = Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
        var odd = Vector512.Create(1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31);
        return new(Avx512F.PermuteVar16x32x2(low.all, even, high.all) + Avx512F.PermuteVar16x32x2(low.all, odd, high.all));
    }

    /// <summary>A permute looks up 32 entries in one cycle, where a gather instruction takes dozens.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Gather(in StateVector table, int vectors, in StateVector indices, int shift)
    {
        var index = (Load(indices).all.AsInt32() >>> shift) & Vector512.Create(0xFFFF);
        var found = Avx512F.PermuteVar16x32x2(Load(table).all, index, Load(table.At(1)).all);
        for (int next = 2; next < vectors; next += 2)
        {
            var further = Avx512F.PermuteVar16x32x2(Load(table.At(next)).all, index, Load(table.At(next + 1)).all);
            var isEarlier = Vector512.LessThan(index, Vector512.Create(next * StateVector.Length));
            found = Vector512.ConditionalSelect(isEarlier.AsSingle(), found, further);
        }

        return new(found);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.all + right.all);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.all * right.all);

    [MethodImpl(AggressiveInlining)]
    public void Store(out StateVector target)
    {
        Unsafe.SkipInit(out target);
        all.StoreUnsafe(ref Unsafe.As<StateVector, float>(ref target));
    }

    [MethodImpl(AggressiveInlining)]
    public uint Above(float threshold) =>
        (uint)Vector512.GreaterThan(all, Vector512.Create(threshold)).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public float Sum() => Vector128.Sum(Halve(all.GetLower() + all.GetUpper()));

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> Halve(Vector256<float> half) => half.GetLower() + half.GetUpper();
}
