using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;

namespace CompiledHhmm.Vectors;

/// <summary>The product of bytes as a loop. A generated parser has it unrolled for each of its guide's widths.</summary>
internal static class ByteKernels
{
    /// <summary>The weights of one step, for a whole tile.</summary>
    public const int StepWeights = Quantisation.Step * SpanShape.Tile;

    /// <summary>Four neighbouring inputs as one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Four(in byte inputs, int index) => Unsafe.Add(ref Unsafe.As<byte, int>(ref Unsafe.AsRef(in inputs)), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProducts<TSums>(int count, in byte inputs, in sbyte weights, in int start, ref int results)
        where TSums : struct, IByteSums<TSums>
    {
        var sums = TSums.Load(start);
        for (int step = 0; step < count / Quantisation.Step; step++)
            sums = TSums.AddProducts(sums, inputs, weights, step);
        sums.Store(ref results);
    }
}
