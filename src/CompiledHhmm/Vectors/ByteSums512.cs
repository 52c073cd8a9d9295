using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CompiledHhmm.Compiled;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace CompiledHhmm.Vectors;

/// <summary>Thirty-two sums in two AVX-512 registers. .NET has no class for VNNI at this width.</summary>
internal struct ByteSums512 : IByteSums<ByteSums512>
{
    private Vector512<int> a, b;

    [MethodImpl(AggressiveInlining)]
    public static ByteSums512 Load(in int first) =>
        new() { a = Vector512.LoadUnsafe(in first), b = Vector512.LoadUnsafe(in first, 16) };

    [MethodImpl(AggressiveInlining)]
    public static ByteSums512 AddProducts(ByteSums512 sums, in byte inputs, in sbyte weights, int group)
    {
        var low = Vector512.Create(ByteKernels.Four(inputs, 2 * group)).AsByte();
        var high = Vector512.Create(ByteKernels.Four(inputs, 2 * group + 1)).AsByte();
        nuint at = (nuint)group * ByteKernels.StepWeights;
        sums.a += Products(low, high, weights, at);
        sums.b += Products(low, high, weights, at + 64);
        return sums;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Store(ref int first)
    {
        a.StoreUnsafe(ref first);
        b.StoreUnsafe(ref first, 16);
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector512<int> Products(Vector512<byte> low, Vector512<byte> high, in sbyte weights, nuint at)
    {
        var pairs = Avx512BW.MultiplyAddAdjacent(low, Vector512.LoadUnsafe(in weights, at))
            + Avx512BW.MultiplyAddAdjacent(high, Vector512.LoadUnsafe(in weights, at + ByteKernels.StepWeights / 2));
        return Avx512BW.MultiplyAddAdjacent(pairs, Vector512<short>.One);
    }
}
