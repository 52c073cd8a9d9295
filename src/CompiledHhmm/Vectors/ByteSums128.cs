using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CompiledHhmm.Vectors;

/// <summary>Thirty-two sums in eight registers, by Arm's dot product, by SSSE3, or in plain vectors.</summary>
internal struct ByteSums128 : IByteSums<ByteSums128>
{
    private Vector128<int> a, b, c, d, e, f, g, h;

    [MethodImpl(AggressiveInlining)]
    public static ByteSums128 Load(in int first) => new()
    {
        a = Vector128.LoadUnsafe(in first),
        b = Vector128.LoadUnsafe(in first, 4),
        c = Vector128.LoadUnsafe(in first, 8),
        d = Vector128.LoadUnsafe(in first, 12),
        e = Vector128.LoadUnsafe(in first, 16),
        f = Vector128.LoadUnsafe(in first, 20),
        g = Vector128.LoadUnsafe(in first, 24),
        h = Vector128.LoadUnsafe(in first, 28),
    };

    [MethodImpl(AggressiveInlining)]
    public static ByteSums128 AddProducts(ByteSums128 sums, in byte inputs, in sbyte weights, int group)
    {
        var low = Vector128.Create(ByteKernels.Four(inputs, 2 * group)).AsByte();
        var high = Vector128.Create(ByteKernels.Four(inputs, 2 * group + 1)).AsByte();
        nuint at = (nuint)group * ByteKernels.StepWeights;
        sums.a = Add(sums.a, low, high, weights, at);
        sums.b = Add(sums.b, low, high, weights, at + 16);
        sums.c = Add(sums.c, low, high, weights, at + 32);
        sums.d = Add(sums.d, low, high, weights, at + 48);
        sums.e = Add(sums.e, low, high, weights, at + 64);
        sums.f = Add(sums.f, low, high, weights, at + 80);
        sums.g = Add(sums.g, low, high, weights, at + 96);
        sums.h = Add(sums.h, low, high, weights, at + 112);
        return sums;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Store(ref int first)
    {
        a.StoreUnsafe(ref first);
        b.StoreUnsafe(ref first, 4);
        c.StoreUnsafe(ref first, 8);
        d.StoreUnsafe(ref first, 12);
        e.StoreUnsafe(ref first, 16);
        f.StoreUnsafe(ref first, 20);
        g.StoreUnsafe(ref first, 24);
        h.StoreUnsafe(ref first, 28);
    }

    /// <summary>The sums of four neighbouring products from each pair of vectors, by shifts alone.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Vector128<int> PlainProducts(
        Vector128<byte> low, Vector128<sbyte> first, Vector128<byte> high, Vector128<sbyte> second)
    {
        var pairs = (PlainPairs(low.AsInt16(), first.AsInt16()) + PlainPairs(high.AsInt16(), second.AsInt16())).AsInt32();
        return ((pairs << 16) >> 16) + (pairs >> 16);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<short> PlainPairs(Vector128<short> x, Vector128<short> y) =>
        ((x << 8) >> 8) * ((y << 8) >> 8) + (x >> 8) * (y >> 8);

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> Add(Vector128<int> sums, Vector128<byte> low, Vector128<byte> high, in sbyte weights, nuint at)
    {
        var first = Vector128.LoadUnsafe(in weights, at);
        var second = Vector128.LoadUnsafe(in weights, at + ByteKernels.StepWeights / 2);

        // No input exceeds 127, so it is the same as a signed byte.
        if (Dp.IsSupported)
            return Dp.DotProduct(Dp.DotProduct(sums, low.AsSByte(), first), high.AsSByte(), second);
        if (!Ssse3.IsSupported)
            return sums + PlainProducts(low, first, high, second);
        var pairs = Ssse3.MultiplyAddAdjacent(low, first) + Ssse3.MultiplyAddAdjacent(high, second);
        return sums + Sse2.MultiplyAddAdjacent(pairs, Vector128<short>.One);
    }
}
