using BenchmarkDotNet.Attributes;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Bytes per word of a warm parse, beside those of merely copying its tree.</summary>
[MemoryDiagnoser]
public class Allocation
{
    private readonly Workload english = Workloads.English;
    private Parse[] results = [];

    [GlobalSetup]
    public void Warm() =>
        results = [.. english.Sentences.Select(tokens => english.Generated.Parse(tokens, english.Generated.Search(default)))];

    [Benchmark(Baseline = true, OperationsPerInvoke = Workloads.Words)]
    public int TreeAlone() => results.Count(parse => Copy(parse.Tree).Token is not null);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int WarmParse() => english.Generated.CountFallbacks(english.Sentences);

    private static Tree Copy(Tree tree) =>
        tree.Token is { } token
            ? new Tree(tree.Label, token)
            : new Tree(tree.Label, Array.ConvertAll((Tree[])tree.Children, Copy));
}
