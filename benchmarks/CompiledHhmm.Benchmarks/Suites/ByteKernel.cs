using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using BenchmarkDotNet.Attributes;
using CompiledHhmm.Contract;
using CompiledHhmm.Spans;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>
/// Time for a thousand products of bytes in the English guide's largest layer, against the most that 256-bit vectors can do.
/// </summary>
public class ByteKernel
{
    private const int Words = 20, Inputs = 192, Outputs = 384, Products = Words * Inputs * Outputs;

    private readonly Workspace work = new(MatrixProduct.For(VectorWidths.Widest));
    private readonly Matrix inputs, weights, sums;
    private readonly ByteProduct generated, loaded = ByteProduct.For(default(LoadedCode), VectorWidth.Vector256);

    public ByteKernel()
    {
        var english = Workloads.English.Generated.Engine;
        weights = english.Tables.Guide.Weights.Lstms[^1].Input.Weights;
        if ((weights.Rows, weights.Columns) != (Quantisation.Cells(Inputs), Outputs))
            throw new InvalidOperationException("The guide's shape has changed.");
        (inputs, sums) = (work.Zeros(Words, Inputs), work.Zeros(Words, Outputs));
        generated = english.WithWidth(VectorWidth.Vector256).CreateByteProduct();
    }

    /// <summary>The same instructions as the kernel's, on registers alone.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Products / 1000)]
    public Vector256<int> Peak() => AvxVnni.IsSupported ? PeakWithVnni() : PeakWithAvx2();

    [Benchmark(OperationsPerInvoke = Products / 1000)]
    public void Generated() => generated.Add(inputs, weights, sums);

    [Benchmark(OperationsPerInvoke = Products / 1000)]
    public void Loaded() => loaded.Add(inputs, weights, sums);

    /// <summary>Eight separate sums hide the instruction's latency.</summary>
    private static Vector256<int> PeakWithVnni()
    {
        var (x, y, a) = (Vector256.Create((byte)1), Vector256.Create((sbyte)4), Vector256<int>.Indices);
        Vector256<int> b = a * 2, c = a * 3, d = a * 4, e = a * 5, f = a * 6, g = a * 7, h = a * 8;
        for (int done = 0; done < Products; done += 256)
        {
            (a, b) = (AvxVnni.MultiplyWideningAndAdd(a, x, y), AvxVnni.MultiplyWideningAndAdd(b, x, y));
            (c, d) = (AvxVnni.MultiplyWideningAndAdd(c, x, y), AvxVnni.MultiplyWideningAndAdd(d, x, y));
            (e, f) = (AvxVnni.MultiplyWideningAndAdd(e, x, y), AvxVnni.MultiplyWideningAndAdd(f, x, y));
            (g, h) = (AvxVnni.MultiplyWideningAndAdd(g, x, y), AvxVnni.MultiplyWideningAndAdd(h, x, y));
        }

        return a + b + c + d + e + f + g + h;
    }

    private static Vector256<int> PeakWithAvx2()
    {
        Vector256<int> a = default, b = default;
        var (x, y, step) = (Vector256.Create((byte)1), Vector256.Create((byte)2), Vector256.Create((byte)3));
        var (first, second) = (Vector256.Create((sbyte)4), Vector256.Create((sbyte)5));
        for (int done = 0; done < Products; done += 128, x += step, y += step)
        {
            a += Avx2.MultiplyAddAdjacent(
                Avx2.MultiplyAddAdjacent(x, first) + Avx2.MultiplyAddAdjacent(y, second), Vector256<short>.One);
            b += Avx2.MultiplyAddAdjacent(
                Avx2.MultiplyAddAdjacent(x, second) + Avx2.MultiplyAddAdjacent(y, first), Vector256<short>.One);
        }

        return a + b;
    }
}
