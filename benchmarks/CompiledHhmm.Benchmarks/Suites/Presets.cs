using BenchmarkDotNet.Attributes;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Time per word of each preset, and of the word-by-word measures.</summary>
public class Presets
{
    private readonly Workload english = Workloads.English;

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int Fast() => english.Generated.CountFallbacks(english.Sentences, Preset.Fast);

    [Benchmark(Baseline = true, OperationsPerInvoke = Workloads.Words)]
    public int Balanced() => english.Generated.CountFallbacks(english.Sentences, Preset.Balanced);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int Accurate() => english.Generated.CountFallbacks(english.Sentences, Preset.Accurate);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public double Measures()
    {
        double total = 0;
        foreach (var sentence in english.Sentences)
        {
            var state = english.Generated.Begin();
            foreach (var token in sentence)
                total += (state = state.Advance(token)).Measure().Entropy;
        }

        return total;
    }
}
