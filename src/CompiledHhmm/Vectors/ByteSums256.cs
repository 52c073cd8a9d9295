using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CompiledHhmm.Vectors;

/// <summary>Thirty-two sums in four AVX2 registers, with VNNI where the processor has it.</summary>
internal struct ByteSums256 : IByteSums<ByteSums256>
{
    private Vector256<int> a, b, c, d;

    [MethodImpl(AggressiveInlining)]
    public static ByteSums256 Load(in int first) => new()
    {
        a = Vector256.LoadUnsafe(in first),
        b = Vector256.LoadUnsafe(in first, 8),
        c = Vector256.LoadUnsafe(in first, 16),
        d = Vector256.LoadUnsafe(in first, 24),
    };

    [MethodImpl(AggressiveInlining)]
    public static ByteSums256 AddProducts(ByteSums256 sums, in byte inputs, in sbyte weights, int group)
    {
        var low = Vector256.Create(ByteKernels.Four(inputs, 2 * group)).AsByte();
        var high = Vector256.Create(ByteKernels.Four(inputs, 2 * group + 1)).AsByte();
        nuint at = (nuint)group * ByteKernels.StepWeights;
        sums.a = Add(sums.a, low, high, weights, at);
        sums.b = Add(sums.b, low, high, weights, at + 32);
        sums.c = Add(sums.c, low, high, weights, at + 64);
        sums.d = Add(sums.d, low, high, weights, at + 96);
        return sums;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Store(ref int first)
    {
        a.StoreUnsafe(ref first);
        b.StoreUnsafe(ref first, 8);
        c.StoreUnsafe(ref first, 16);
        d.StoreUnsafe(ref first, 24);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector256<int> Add(Vector256<int> sums, Vector256<byte> low, Vector256<byte> high, in sbyte weights, nuint at)
    {
        var first = Vector256.LoadUnsafe(in weights, at);
        var second = Vector256.LoadUnsafe(in weights, at + ByteKernels.StepWeights / 2);
#if NET9_0_OR_GREATER
        if (AvxVnni.IsSupported)
            return sums + AvxVnni.MultiplyWideningAndAdd(AvxVnni.MultiplyWideningAndAdd(default, low, first), high, second);
#endif
        var pairs = Avx2.MultiplyAddAdjacent(low, first) + Avx2.MultiplyAddAdjacent(high, second);
        return sums + Avx2.MultiplyAddAdjacent(pairs, Vector256<short>.One);
    }
}
