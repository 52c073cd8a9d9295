using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>
/// Learns clusters by inside-outside over the training trees (equations 9 to 13). The latent grammars' EM keeps a weight for
/// each triple of states, and so cannot tie rules together as <c>M</c> and <c>L</c> do.
/// </summary>
/// <param name="grammar">The trees.</param>
/// <param name="clusters">How many clusters to learn.</param>
/// <param name="smoothing">How many observations the clusters' prior is worth to each rule, relation and headword.</param>
internal sealed class ClusterTrainer(HeadedGrammar grammar, int clusters, float smoothing = 1)
{
    /// <summary>The model after each iteration, without end, from a random start.</summary>
    public IEnumerable<ClusterModel> Iterations(int seed, CancellationToken cancellation = default)
    {
        var random = new Random(seed);
        var model = new ClusterModel(grammar, clusters, () => Concepts.Of(clusters, _ => 1 - random.NextSingle()));
        while (true)
        {
            var counts = new ClusterModel(grammar, clusters, () => default);
            foreach (var (tree, headwords) in grammar.Trees.Zip(grammar.Headwords))
            {
                cancellation.ThrowIfCancellationRequested();
                Expect(tree, headwords, model, counts);
            }

            Maximise(counts);
            yield return model = counts;
        }
    }

    /// <summary>Adds a tree's expected counts. Vectors are scaled to sum to 1, since only their proportions matter.</summary>
    private void Expect(Node[] tree, int[] headwords, ClusterModel model, ClusterModel counts)
    {
        Concepts[] inside = new Concepts[tree.Length], outside = new Concepts[tree.Length];
        for (int index = 0; index < tree.Length; index++)
        {
            var node = tree[index];
            inside[index] = (node.Rule == Node.None ? model.Headwords[headwords[index]]
                : node.Left == Node.None ? model.Rules[node.Rule] * inside[node.Right]
                : Concepts.Compose(model.Rules[node.Rule], inside[Children(node).Head], Related(Children(node).Modifier))).Shares;
        }

        outside[^1] = model.Priors[Model.Root];
        for (int index = tree.Length - 1; index >= 0; index--)
        {
            var node = tree[index];
            var posterior = (inside[index] * outside[index]).Shares;
            counts.Priors[node.Category] += posterior;
            if (node.Rule == Node.None)
            {
                counts.Headwords[headwords[index]] += posterior;
                continue;
            }

            counts.Rules[node.Rule] += posterior;
            var (head, modifier) = Children(node);
            outside[head] = (outside[index] * model.Rules[node.Rule]).Shares;
            if (modifier == Node.None)
                continue;

            // Equation 11. The parent's cluster depends on the modifier's only through L.
            Concepts[] relation = model.Relations[tree[modifier].Category];
            var related = Related(modifier);
            var parent = posterior / related;
            outside[head] *= related;
            outside[modifier] = Concepts.Of(clusters, cluster => (parent * relation[cluster]).Sum);
            for (int cluster = 0; cluster < clusters; cluster++)
                counts.Relations[tree[modifier].Category][cluster] += parent * relation[cluster] * inside[modifier][cluster];
        }

        Concepts Related(int modifier) => inside[modifier].Through(model.Relations[tree[modifier].Category]);
    }

    private (int Head, int Modifier) Children(Node node) =>
        grammar.HeadIsLeft[node.Rule] ? (node.Left, node.Right) : (node.Right, node.Left);

    /// <summary>Turns counts into probabilities, in place (equation 10).</summary>
    private void Maximise(ClusterModel counts)
    {
        foreach (var rules in Enumerable.Range(0, grammar.Rules.Length).GroupBy(rule => grammar.Rules[rule].Parent))
            Condition(counts.Rules, [.. rules], rule => counts.Rules[rule].Sum);
        foreach (var words in Enumerable.Range(0, counts.Headwords.Length).GroupBy(word => grammar.Lexicon.Headwords[word].Tag))
            Condition(counts.Headwords, [.. words], word => grammar.Lexicon.Counts[word]);
        foreach (var relation in counts.Relations)
            Condition(relation, [.. Enumerable.Range(0, clusters)], cluster => relation[cluster].Sum);
        for (int category = 0; category < counts.Priors.Length; category++)
            counts.Priors[category] = counts.Priors[category].Shares;
    }

    /// <summary>
    /// <c>P(outcome | cluster) ∝ count(outcome) P(cluster | outcome)</c>, of which the second is smoothed. So no cluster
    /// rules out what another allows, and one cluster gives the plain PCFG.
    /// </summary>
    private void Condition(Concepts[] table, int[] outcomes, Func<int, float> count)
    {
        var prior = (Total() + Concepts.Of(clusters, _ => smoothing)).Shares;
        foreach (int outcome in outcomes)
            table[outcome] = (table[outcome] + prior * smoothing).Shares * count(outcome);
        var total = Total();
        foreach (int outcome in outcomes)
            table[outcome] /= total;

        Concepts Total() => outcomes.Aggregate(default(Concepts), (sum, outcome) => sum + table[outcome]);
    }
}
