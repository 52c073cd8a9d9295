using CompiledHhmm.Contract;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Spans;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Spans;

/// <summary>
/// A word in one casing: its features, those that it has when its casing is unknown, and any pretrained vector.
/// </summary>
internal sealed record WordType(int[] Features, int[] CaselessFeatures, float[]? Vector);

/// <summary>A training sentence: its words and their tags, and the labels over its spans, sorted.</summary>
internal sealed record SpanExample(WordType[] Words, int[] Tags, (int Start, int End, int Label)[] Labels)
{
    /// <summary>For a guide, the output of each decision, or -1 if it is too rare to have one.</summary>
    public (int Fork, int Join, int Awaited)[] Decisions { get; init; } = [];
}

/// <summary>A treebank as a span model or a guide sees it.</summary>
internal sealed class SpanCorpus
{
    /// <summary>The embeddings are most of the model's bytes, and a longer sentence teaches no more than its start.</summary>
    private const int MostFeatures = 14_000, MostWords = 120;

    /// <summary>An affix must be this many times as frequent as a whole form to be as useful.</summary>
    private const int AffixDiscount = 4;

    /// <summary>
    /// Each output costs time at every word, so a decision gets one only if it is made once in so many words of the treebank.
    /// </summary>
    private const int WordsForOneDecision = 100_000;

    private readonly Numbering<string> labels = new(), tags = new();

    /// <param name="corpus">The trees.</param>
    /// <param name="forGuide">Whether the network is to learn forks and joins too.</param>
    /// <param name="vectors">Pretrained vectors of folded forms, as wide as an embedding.</param>
    public SpanCorpus(TrainingCorpus corpus, bool forGuide = false, Dictionary<string, float[]>? vectors = null)
    {
        (Vectors, TreebankCount) = (vectors ?? [], corpus.TreebankCount);
        var counts =
            corpus.Trees.Zip(corpus.Notes, (tree, notes) => Words(tree).Select(word => (Form: notes[word], tree[word].Casing)))
            .SelectMany(words => words).CountBy(word => word).ToDictionary();
        var kept = CountFeatures(counts)
            .OrderByDescending(pair => pair.Value * (pair.Key.IsAffix ? 1L : AffixDiscount)).ThenBy(pair => pair.Key)
            .DistinctBy(pair => pair.Key.Hash).Take(MostFeatures).ToArray();
        Features = [.. kept.Select(pair => pair.Key.Hash)];
        FeatureCounts = [.. kept.Select(pair => pair.Value)];
        var features = new WordFeatures(Features);
        var types = counts.Keys.ToDictionary(word => word, word =>
            new WordType(Find(word.Form, word.Casing), Find(word.Form, Casing.None), Vectors.GetValueOrDefault(word.Form)));
        int[][] ruleLabels =
            [.. corpus.Rules.Select(rule => SpanModel.LabelsOf(rule, corpus.Categories).Select(labels.Add).ToArray())];
        Examples = [.. corpus.Trees.Zip(corpus.Notes, Example)];
        if (forGuide)
        {
            AddDecisions([.. corpus.Trees.Select(Decisions.Of)],
                Examples.Take(TreebankCount).Sum(example => example.Tags.Length) / WordsForOneDecision);
        }

        SpanExample Example(Node[] tree, string[] notes)
        {
            int[] words = [.. Words(tree).Take(MostWords)];
            return new SpanExample(
                [.. words.Select(word => types[(notes[word], tree[word].Casing)])],
                [.. words.Select(word => tags.Add(corpus.Categories[tree[word].Category].Label))],
                [.. tree.Zip(Extents(tree))
                    .Where(node => node.First.Rule != Node.None && node.Second.End <= words.Length)
                    .SelectMany(node => ruleLabels[node.First.Rule], (node, label) => (node.Second.Start, node.Second.End, label))
                    .Order()]);
        }

        int[] Find(string form, Casing casing)
        {
            int[] found = new int[WordFeatures.Count];
            features.Find(form, casing, found);
            return found;
        }
    }

    /// <summary>The hashes of the features that get an embedding.</summary>
    public int[] Features { get; }

    public int[] FeatureCounts { get; }

    public Dictionary<string, float[]> Vectors { get; }

    public IReadOnlyList<string> Labels => labels.Items;

    public IReadOnlyList<string> Tags => tags.Items;

    /// <summary>For a guide, the decisions that get an output.</summary>
    public Decisions Outputs { get; private set; } = new([], [], []);

    /// <summary>The treebank's sentences, and then the model-labelled ones.</summary>
    public SpanExample[] Examples { get; }

    public int TreebankCount { get; }

    private static IEnumerable<int> Words(Node[] tree) =>
        Enumerable.Range(0, tree.Length).Where(node => tree[node].Rule == Node.None);

    private static (int Start, int End)[] Extents(Node[] tree)
    {
        var extents = new (int Start, int End)[tree.Length];
        int words = 0;
        foreach (var (index, node) in tree.Index())
        {
            extents[index] = node.Rule == Node.None
                ? (words, ++words)
                : (extents[node.Left == Node.None ? node.Right : node.Left].Start, extents[node.Right].End);
        }

        return extents;
    }

    private static Dictionary<(int Hash, bool IsAffix), int> CountFeatures(Dictionary<(string Form, Casing Casing), int> words)
    {
        Dictionary<(int Hash, bool IsAffix), int> counts = [];
        int[] hashes = new int[WordFeatures.Count];
        foreach (var ((form, casing), count) in words)
        {
            WordFeatures.Hash(form, casing, hashes);
            foreach (var (place, hash) in hashes.Index())
                Add((hash, place >= WordFeatures.Beginning), count);
            if (casing == Casing.None)
                continue;
            WordFeatures.Hash(form, Casing.None, hashes);
            Add((hashes[WordFeatures.Shape], false), count);
        }

        return counts;

        void Add((int, bool) feature, int count) => counts[feature] = counts.GetValueOrDefault(feature) + count;
    }

    private void AddDecisions(Decisions[] trees, int leastCount)
    {
        var (forks, joins, awaited) = (Common(tree => tree.Forks), Common(tree => tree.Joins), Common(tree => tree.Awaited));
        Outputs = new([.. forks.Keys], [.. joins.Keys], [.. awaited.Keys]);
        foreach (var (index, tree) in trees.Index())
        {
            Examples[index] = Examples[index] with
            {
                Decisions = [.. Enumerable.Range(0, Examples[index].Words.Length).Select(word =>
                    (Output(forks, tree.Forks, word), Output(joins, tree.Joins, word), Output(awaited, tree.Awaited, word)))],
            };
        }

        Dictionary<T, int> Common<T>(Func<Decisions, T[]> kind)
            where T : notnull => trees.Take(TreebankCount).SelectMany(kind).CountBy(decision => decision)
                .Where(pair => pair.Value > leastCount).Index().ToDictionary(pair => pair.Item.Key, pair => pair.Index);

        static int Output<T>(Dictionary<T, int> outputs, T[] made, int word)
            where T : notnull => word < made.Length ? outputs.GetValueOrDefault(made[word], -1) : -1;
    }
}
