using System.Runtime.Intrinsics;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Estimation;

/// <summary>
/// Which of a model's grammars to train, for how many cycles, and whether its states keep to the corpus's marks.
/// </summary>
internal readonly record struct Refinement(int Index, int Cycles, int Seed, bool IsMarked = false)
{
    public const int MaxCycles = 8, MaxGrammars = 32;
}

/// <summary>Learns latent states by splitting each in two and undoing the splits that help least (Petrov et al. 2006).</summary>
internal sealed class SplitMerge(TrainingCorpus corpus, WeightedTree[] trees, ParallelOptions parallel)
{
    private const int SplitIterations = 30, MergeIterations = 12, IterationsPerPruning = 6;
    private const int IterationsPerCycle = SplitIterations + MergeIterations;
    private const float MergedShare = 0.5f;

    /// <summary>Most pairs of child states die out. Dropping them as they do makes every later iteration cheaper.</summary>
    private const float LeastCount = 1e-4f;

    /// <summary>Runs all cycles of one grammar, or those that its checkpoint lacks.</summary>
    public Tally Refine(Refinement run, Checkpoints? checkpoints, Action<double> report)
    {
        // A product gains from grammars that differ, so only every other one starts from the treebank's hints.
        var (done, counts) = checkpoints?.Load(run.Index) is { } saved && saved.Cycles <= run.Cycles
            ? saved
            : (0, Observe(hinted: run.Index % 2 == 0, run.IsMarked));
        double iterations = done * IterationsPerCycle, total = run.Cycles * IterationsPerCycle;
        for (int cycle = done; cycle < run.Cycles; cycle++)
        {
            // A generator for each cycle, so that a checkpoint need not hold one's state.
            int seed = (run.Seed * Refinement.MaxGrammars + run.Index) * Refinement.MaxCycles + cycle;
            counts = Cycle(counts, new Random(seed), () => report(++iterations / total));
            checkpoints?.Save(run.Index, cycle + 1, counts);
        }

        return counts;
    }

    /// <summary>The counts of the treebank as it stands, with or without a state for each hint and mark.</summary>
    public Tally Observe(bool hinted, bool marked = false)
    {
        var uses = corpus.Trees.SelectMany(tree => tree.Select(node => (Node: node, Children: Children(tree, node))));
        var seen = uses.Select(use => (use.Node.Rule, use.Children)).Distinct().ToLookup(use => use.Rule, use => use.Children);
        StatePair[][] pairs = [.. corpus.Rules.Select((_, rule) => StateMap.Sorted(seen[rule]))];
        var counts = new Tally(corpus, corpus.FirstStates, pairs, marked ? corpus.FirstMarks : null);
        foreach (var (node, children) in uses)
        {
            if (node.Rule != Node.None)
            {
                counts.Rows(node.Rule)[Array.IndexOf(counts.Pairs[node.Rule], children)][node.FirstState]++;
                continue;
            }

            counts.Profile(node.Profile)[node.FirstState]++;
            counts.Casing(node.Category, node.Casing)[node.FirstState]++;
        }

        return hinted ? counts : new StateMap([.. corpus.FirstStates.Select(states => new int[states])]).Merge(counts);

        static StatePair Children(Node[] tree, Node node) =>
            node.Rule == Node.None
                ? default
                : new((byte)(node.Left == Node.None ? 0 : tree[node.Left].FirstState), (byte)tree[node.Right].FirstState);
    }

    private Tally Cycle(Tally counts, Random random, Action iterated)
    {
        int[][] split = ChooseSplits(counts);
        counts = Iterate(new StateMap(split).Split(counts, random), SplitIterations, iterated);
        counts = new StateMap(ChooseMerges(counts, split)).Merge(counts);

        // Cycles only add states, so a grammar that is too large now would never be usable.
        ModelLimits.CheckStates(counts.States, corpus.Rules);
        return Iterate(counts, MergeIterations, iterated);
    }

    /// <summary>The counts of these trees under weights that were learned from others.</summary>
    public Tally Expect(Tally weights)
    {
        var counts = weights.Blank();
        new Expectation(weights, trees, parallel).Count(weights, counts);
        return counts.Pruned(LeastCount);
    }

    /// <summary>Runs EM without changing the states.</summary>
    public Tally Iterate(Tally counts, int iterations, Action iterated)
    {
        for (int done = 0; done < iterations; done += IterationsPerPruning)
        {
            var weights = counts.Blank();
            var expectation = new Expectation(counts, trees, parallel);
            for (int i = 0; i < Math.Min(IterationsPerPruning, iterations - done); i++)
            {
                Maximisation.Estimate(counts, weights);
                expectation.Count(weights, counts);
                iterated();
            }

            counts = counts.Pruned(LeastCount);
        }

        return counts;
    }

    /// <summary>For each new state, the one it comes from. Where a vector cannot hold them all, the commonest split.</summary>
    private static int[][] ChooseSplits(Tally counts)
    {
        var totals = Maximisation.StateCounts(counts);
        return [.. counts.States.Select((states, category) =>
        {
            var old = Enumerable.Range(0, states);
            int room = category == Model.Root ? 0 : Model.MaxStates - states;
            return old.Concat(old.OrderByDescending(state => totals[category][state]).Take(room)).Order().ToArray();
        })];
    }

    /// <summary>For each state, the one it becomes once the splits that lose the least likelihood are undone.</summary>
    private int[][] ChooseMerges(Tally counts, int[][] split)
    {
        var totals = Maximisation.StateCounts(counts);
        int[][] twins = [.. split.Select(origins =>
            Enumerable.Range(1, origins.Length - 1).Where(state => origins[state] == origins[state - 1]).ToArray())];
        double[,] loss = new double[split.Length, Model.MaxStates];
        Tally weights = counts.Blank(), unused = counts.Blank();
        Maximisation.Estimate(counts, weights);
        var walker = TreeWalker.Create();
        foreach (var (tree, _) in trees)
        {
            walker.Walk(new(tree, 1), weights, unused);
            for (int node = 0; node < tree.Length; node++)
            {
                int category = tree[node].Category;
                foreach (int twin in twins[category])
                    loss[category, twin] += Loss(walker.Inside[node], walker.Outside[node], totals[category], twin - 1, twin);
            }
        }

        var pairs = twins.SelectMany((states, category) => states.Select(state => (category, state))).ToList();
        var undone = pairs.OrderBy(pair => loss[pair.category, pair.state]).Take((int)(pairs.Count * MergedShare)).ToList();
        var gone = undone.ToLookup(pair => pair.category, pair => pair.state);
        return [.. split.Select((origins, category) =>
            origins.Select((_, state) => state - gone[category].Count(twin => twin <= state)).ToArray())];
    }

    /// <summary>The log likelihood that a tree loses if two states are merged at one node alone.</summary>
    private static double Loss(in StateVector inside, in StateVector outside, Vector512<float> counts, int a, int b)
    {
        double share = counts[a] / (counts[a] + counts[b]);
        double merged = (share * inside[a] + (1 - share) * inside[b]) * (outside[a] + outside[b]);
        double apart = (double)inside[a] * outside[a] + (double)inside[b] * outside[b];
        return -Math.Log(Math.Max(1 - apart + merged, 1e-9));
    }
}
