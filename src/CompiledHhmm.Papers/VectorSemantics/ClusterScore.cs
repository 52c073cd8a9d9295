using CompiledHhmm.Training.Scoring;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>How well a cluster model parses and predicts some test sentences.</summary>
/// <param name="Brackets">A sentence without a parse counts as all brackets missed.</param>
/// <param name="Perplexity">For each word of the parsed sentences, in small letters, with an unknown word as its class.</param>
internal sealed record ClusterScore(BracketScore Brackets, double Perplexity)
{
    /// <summary>By number of clusters, the F1 of Wu and Schuler (2011, table 1b) and the perplexity of their table 2.</summary>
    public static IReadOnlyList<(int Clusters, double? F1, double? Perplexity)> Reported { get; } =
        [(1, 83.62, 428.94), (5, 84.04, 371.76), (10, 84.21, null), (15, 84.26, null)];

    public static ClusterScore Of(ClusterModel model, Tree[] gold, ParallelOptions parallel)
    {
        var trees = new Tree?[gold.Length];
        var parsed = new (double LogProbability, int Words)[gold.Length];
        Parallel.For(0, gold.Length, parallel, index =>
        {
            Token[] words = [.. gold[index].Tokens];
            trees[index] = VectorParse.Of(model, words, parallel.CancellationToken)?.Tree;
            if (new VectorChart(model, words, sums: true, parallel.CancellationToken) is { HasParse: true } chart)
                parsed[index] = (chart.LogProbability, words.Length);
        });
        double perWord = parsed.Sum(each => each.LogProbability) / parsed.Sum(each => each.Words);
        return new ClusterScore(BracketScore.Of(gold.Zip(trees)), Math.Exp(-perWord));
    }
}
