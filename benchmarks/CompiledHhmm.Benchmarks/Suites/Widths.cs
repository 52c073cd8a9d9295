using BenchmarkDotNet.Attributes;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Vectors;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Time per word of the whole English parser at each vector width.</summary>
public class Widths
{
    private Parser parser = null!;

    public static IEnumerable<int> Supported => Kernels.Widths;

    [ParamsSource(nameof(Supported))]
    public int Bits { get; set; }

    [GlobalSetup]
    public void Choose() => parser = new EngineParser(Workloads.English.Generated.Engine.WithWidth((VectorWidth)Bits));

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int Fast() => parser.CountFallbacks(Workloads.English.Sentences, Preset.Fast);
}
