namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>
/// The models of Wu and Schuler (2011, equation 5). Every node of a tree has a cluster, which it shares with its head child.
/// Each vector runs over that cluster. The E step keeps its expected counts in the same layout.
/// </summary>
internal sealed class ClusterModel(HeadedGrammar grammar, int clusters, Func<Concepts> initial)
{
    public HeadedGrammar Grammar => grammar;

    public int Clusters => clusters;

    /// <summary><c>M</c>: for each rule, <c>P(children | parent, cluster)</c>.</summary>
    public Concepts[] Rules { get; } = [.. grammar.Rules.Select(_ => initial())];

    /// <summary>
    /// <c>L</c>: for each category and cluster of a modifier, <c>P(that cluster | the parent's)</c>. The category, with its
    /// parent mark, is the relation's syntactic context.
    /// </summary>
    public Concepts[][] Relations { get; } =
        [.. grammar.Categories.Select(_ => Enumerable.Range(0, clusters).Select(_ => initial()).ToArray())];

    /// <summary><c>H</c>: for each headword, <c>P(headword | tag, cluster)</c>.</summary>
    public Concepts[] Headwords { get; } = [.. grammar.Lexicon.Headwords.Select(_ => initial())];

    /// <summary><c>a</c>: for each category, <c>P(cluster | category)</c>.</summary>
    public Concepts[] Priors { get; } = [.. grammar.Categories.Select(_ => initial())];

    /// <summary>A cluster's share of a tag, and its words by <c>P(headword | tag, cluster)</c>, as in figure 2.</summary>
    /// <param name="tag">The treebank's label, under any parent.</param>
    /// <param name="cluster">The cluster.</param>
    public (double Share, (string? Form, double Probability)[] Words) WordsOf(string tag, int cluster)
    {
        var tagCounts = grammar.Lexicon.Headwords.Zip(grammar.Lexicon.Counts)
            .Where(each => grammar.Categories[each.First.Tag].Label == tag)
            .AggregateBy(each => each.First.Tag, 0.0, (sum, each) => sum + each.Second).ToDictionary();
        var counts = grammar.Lexicon.Headwords.Zip(Headwords).Where(each => tagCounts.ContainsKey(each.First.Tag))
            .GroupBy(each => each.First.Form, each => tagCounts[each.First.Tag] * (Priors[each.First.Tag] * each.Second)[cluster])
            .Select(word => (Form: word.Key, Count: word.Sum())).OrderByDescending(word => word.Count).ToList();
        double total = counts.Sum(word => word.Count);
        return (total / tagCounts.Values.Sum(), [.. counts.Select(word => (word.Form, word.Count / total))]);
    }
}
