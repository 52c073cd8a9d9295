using BenchmarkDotNet.Attributes;
using CompiledHhmm.Grammars;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Time per word of a generated parser, and of the same grammar loaded at run time. Both are warm.</summary>
public class Engines
{
    private Workload workload = null!;
    private Parser loaded = null!;

    [Params("English", "Small")]
    public string Grammar { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        workload = Grammar == "English" ? Workloads.English : Workloads.Small;
        loaded = GrammarLoader.Load(workload.Model);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Workloads.Words)]
    public int Generated() => workload.Generated.CountFallbacks(workload.Sentences);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int Loaded() => loaded.CountFallbacks(workload.Sentences);
}
