using BenchmarkDotNet.Attributes;
using CompiledHhmm.Semantics.Universal;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Time per word to convert trees to Universal Dependencies, beside the time to parse them.</summary>
public class Conversion
{
    private readonly Workload english = Workloads.English;
    private readonly Tree[] trees;

    public Conversion() =>
        trees = [.. english.Sentences.Select(words => english.Generated.Parse(words, english.Generated.Search(default)).Tree)];

    [Benchmark(Baseline = true, OperationsPerInvoke = Workloads.Words)]
    public int Parse() => english.Generated.CountFallbacks(english.Sentences);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int Convert() => trees.Sum(tree => UniversalSentence.Of(tree).Words.Count);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int ConvertAndWrite() => trees.Sum(tree => UniversalSentence.Of(tree).ToConllu().Length);
}
