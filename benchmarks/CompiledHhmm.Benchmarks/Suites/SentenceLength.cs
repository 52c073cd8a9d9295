using BenchmarkDotNet.Attributes;

namespace CompiledHhmm.Benchmarks.Suites;

/// <summary>Time per word when the same sentences are joined by semicolons into ones of about 40 and 400 words.</summary>
public class SentenceLength
{
    private readonly Parser parser = Workloads.English.Generated;
    private readonly Token[][] forty = Join(40), fourHundred = Join(400);

    [Benchmark(Baseline = true, OperationsPerInvoke = Workloads.Words)]
    public int Words40() => parser.CountFallbacks(forty);

    [Benchmark(OperationsPerInvoke = Workloads.Words)]
    public int Words400() => parser.CountFallbacks(fourHundred);

    /// <summary>Whole sentences are joined, since a cut in mid-phrase would cost a retry at each end.</summary>
    private static Token[][] Join(int length)
    {
        List<List<Token>> joined = [[]];
        foreach (var sentence in Workloads.English.Sentences)
        {
            if (joined[^1].Count + sentence.Length / 2 > length)
                joined.Add([]);
            if (joined[^1] is [.., { Text: "." or "?" or "!" } stop])
                joined[^1][^1] = stop with { Text = ";" };
            joined[^1].AddRange(sentence);
        }

        return [.. joined.Select(tokens => tokens.ToArray())];
    }
}
