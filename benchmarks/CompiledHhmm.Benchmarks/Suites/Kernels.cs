using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>
/// Time per multiply-add of 16 lanes, in each kernel at each vector width, against the most that the core can do.
/// </summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByParams)]
public class Kernels
{
    private const int States = StateVector.Length, Products = States * States;

    private IRunner runner = null!;

    private interface IRunner
    {
        void Peak();

        void Compose();

        void Rule();
    }

    public static IEnumerable<int> Widths =>
        Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest).Select(width => (int)width);

    [ParamsSource(nameof(Widths))]
    public int Bits { get; set; }

    [GlobalSetup]
    public void Choose() => runner = ((VectorWidth)Bits).Create<Factory, IRunner>(default);

    [Benchmark(Baseline = true, OperationsPerInvoke = 8 * Products)]
    public void Peak() => runner.Peak();

    [Benchmark(OperationsPerInvoke = Products)]
    public void DenseCompose() => runner.Compose();

    [Benchmark(OperationsPerInvoke = Products)]
    public void SparseRule() => runner.Rule();

    private readonly struct Factory : ILanesFactory<IRunner>
    {
        public IRunner Create<TLanes>()
            where TLanes : struct, ILanes<TLanes> => new Runner<TLanes>();
    }

    private sealed class Runner<T> : IRunner
        where T : struct, ILanes<T>
    {
        private readonly VectorArray rows = new(Products), results = new(States);
        private readonly StatePair[] pairs =
            [.. Enumerable.Range(0, Products).Select(row => new StatePair((byte)(row % States), (byte)(row / States)))];

        public void Peak()
        {
            T x = T.Load(rows[0]), a = x, b = x, c = x, d = x, e = x, f = x;
            for (int done = 0; done < 8 * Products; done += 6)
            {
                (a, b, c) = (T.MultiplyAdd(x, x, a), T.MultiplyAdd(x, x, b), T.MultiplyAdd(x, x, c));
                (d, e, f) = (T.MultiplyAdd(x, x, d), T.MultiplyAdd(x, x, e), T.MultiplyAdd(x, x, f));
            }

            (a + b + c + d + e + f).Store(out results[0]);
        }

        public void Compose() => default(LoadedCode).Compose<T>(States, rows[0], rows[States], ushort.MaxValue, ref results[0]);

        public void Rule() => RuleKernels<T>.Inside(pairs, rows[0], rows[0], rows[1]).Store(out results[0]);
    }
}
