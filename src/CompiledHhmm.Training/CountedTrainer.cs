using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Counting;
using CompiledHhmm.Training.Estimation;

namespace CompiledHhmm.Training;

/// <summary>
/// From a treebank to the hierarchic HMM of Schuler et al. (2008). Words are estimated as for any model, and the grammar that
/// comes with them is the plain PCFG of the same trees, which the paper takes as its baseline.
/// </summary>
internal static class CountedTrainer
{
    /// <summary>The model, and how many trees it leaves out because they need a deeper store.</summary>
    /// <exception cref="ModelException">No tree fits, or no model file could hold the counts.</exception>
    public static (Model Model, int LeftOut) Train(
        IEnumerable<Tree> treebank, TrainingSettings settings, ParallelOptions parallel)
    {
        var (trees, leftOut) = CountedTrees.Within(settings.Depth, treebank);
        if (trees.Count == 0)
            throw new ModelException(ModelFault.Unusable, 1, $"no tree fits in a store of depth {settings.Depth}");

        var corpus = new TrainingCorpus(trees);
        var counter = new MoveCounter();
        foreach (var tree in corpus.Trees)
        {
            parallel.CancellationToken.ThrowIfCancellationRequested();
            counter.Add(tree);
        }

        var counts = counter.Counts;
        ModelLimits.Check(Math.Max(counts.Forks.Count, counts.Joins.Count), ModelLimits.Moves, "forks or joins");
        string data = FormattableString.Invariant($"{settings.Data} ({trees.Count} trees, {corpus.WordCount} words)").Trim();
        var card = new ModelCard(data, "method counted", settings.Credit, settings.Depth, StoreBeams.Presets);
        var model = new Model(
            card,
            [.. corpus.Categories.Select(CountedTrees.Restore)],
            [.. corpus.Rules.Select(CountedTrees.Restore)],
            corpus.Vocabulary.Lexicon,
            [GrammarExport.From(new SplitMerge(corpus, TreeSample.Of(corpus), parallel).Observe(hinted: false))]);
        return (model with { Counts = counts }, leftOut);
    }
}
