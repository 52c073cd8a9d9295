using System.Numerics.Tensors;

namespace CompiledHhmm.Training.Estimation;

/// <summary>
/// The E step for one layout of parameters. The corpus is cut into a fixed number of shards whose counts are added in
/// order, so the result does not depend on how many threads there are.
/// </summary>
internal sealed class Expectation(Tally layout, WeightedTree[] trees, ParallelOptions parallel)
{
    private const int Shards = 8;

    private readonly Tally[] shards = [.. Enumerable.Range(0, Shards).Select(_ => layout.Blank())];
    private readonly TreeWalker[] walkers = [.. Enumerable.Range(0, Shards).Select(_ => TreeWalker.Create())];

    /// <summary>Overwrites <paramref name="counts"/> with the expected counts under <paramref name="weights"/>.</summary>
    public void Count(Tally weights, Tally counts)
    {
        Parallel.For(0, Shards, parallel, shard =>
        {
            shards[shard].All.Floats.Clear();
            for (int tree = shard; tree < trees.Length; tree += Shards)
                walkers[shard].Walk(trees[tree], weights, shards[shard]);
        });

        counts.All.Floats.Clear();
        foreach (var shard in shards)
            TensorPrimitives.Add(counts.All.Floats, shard.All.Floats, counts.All.Floats);
        TensorPrimitives.Multiply(counts.AllRows, weights.AllRows, counts.AllRows);
    }
}
