using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Estimation;

/// <summary>A training tree, and how many observations it counts as.</summary>
internal readonly record struct WeightedTree(Node[] Nodes, float Weight);

/// <summary>Chooses the trees of a corpus that one run of EM learns from.</summary>
internal static class TreeSample
{
    /// <summary>A model-labelled tree has errors, so it counts for less than one of the treebank.</summary>
    private const float ModelLabelledWeight = 0.4f;

    /// <summary>The whole treebank, and a random share of the model-labelled trees.</summary>
    public static WeightedTree[] Of(TrainingCorpus corpus, double share = 1, int seed = 0)
    {
        var random = new Random(seed);
        return
        [
            .. corpus.Trees.Take(corpus.TreebankCount).Select(tree => new WeightedTree(tree, 1)),
            .. corpus.Trees.Skip(corpus.TreebankCount).Where(_ => random.NextDouble() < share)
                .Select(tree => new WeightedTree(tree, ModelLabelledWeight)),
        ];
    }
}
