using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Counting;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Papers.VectorSemantics;

/// <summary>A rule as the chart looks it up, by its left child.</summary>
internal readonly record struct HeadedRule(int Index, int Parent, int Right, bool HeadIsLeft);

/// <summary>
/// The syntax that all cluster models of a treebank share. Its trees are the counted model's, with their parent marks,
/// and each binary rule has a head child and a modifier.
/// </summary>
internal sealed class HeadedGrammar
{
    /// <exception cref="ModelException">The trees make too large a grammar, or none.</exception>
    public HeadedGrammar(IEnumerable<Tree> treebank, int headwords)
    {
        (var trees, LeftOut) = CountedTrees.Within(int.MaxValue, treebank);
        if (trees.Count == 0)
            throw new ModelException(ModelFault.Unusable, 1, "every training tree is too deep once it is binarised");
        var corpus = new TrainingCorpus(trees);
        Categories = [.. corpus.Categories.Select(CountedTrees.Restore)];
        Rules = [.. corpus.Rules.Select(CountedTrees.Restore)];
        Lexicon = new HeadwordLexicon(corpus, headwords);
        Trees = corpus.Trees;
        Headwords = [.. Trees.Zip(corpus.Notes, (tree, notes) => tree.Zip(notes, (node, form) =>
            node.Rule == Node.None ? Lexicon.IndexOf(node.Category, form) : Node.None).ToArray())];

        int[] votes = new int[Rules.Length];
        foreach (var tree in Trees)
            Vote(tree, tree.Length - 1, "", votes);
        HeadIsLeft = Array.ConvertAll(votes, vote => vote > 0);

        // Rules that end in a tag mostly fail together, so this order makes the chart's branches predictable.
        HashSet<int> phrases = [.. Rules.Select(rule => rule.Parent)];
        var byLeft = Rules.Select((rule, index) => new HeadedRule(index, rule.Parent, rule.Right, HeadIsLeft[index]))
            .OrderBy(rule => (phrases.Contains(rule.Right), rule.HeadIsLeft, rule.Right))
            .ToLookup(rule => Rules[rule.Index].Left);
        ByLeftChild = [.. Categories.Select((_, category) => byLeft[category].ToArray())];
        UnaryRules = [.. byLeft[Rule.None]];
    }

    public Category[] Categories { get; }

    public Rule[] Rules { get; }

    /// <summary>For each rule, the side that the head rules choose in most of its uses. An only child is on the right.</summary>
    public bool[] HeadIsLeft { get; }

    public HeadedRule[][] ByLeftChild { get; }

    public HeadedRule[] UnaryRules { get; }

    public HeadwordLexicon Lexicon { get; }

    public IReadOnlyList<Node[]> Trees { get; }

    /// <summary>For each word of each tree, its index in <see cref="HeadwordLexicon.Headwords"/>.</summary>
    public int[][] Headwords { get; }

    /// <summary>How many training trees are too deep to use once they are binarised.</summary>
    public int LeftOut { get; }

    /// <summary>Returns the labels that the node gives to the treebank's phrase above it.</summary>
    private string[] Vote(Node[] tree, int index, string phrase, int[] votes)
    {
        var node = tree[index];
        var (label, isHidden) = Categories[node.Category];
        if (node.Rule == Node.None)
            return [label];

        phrase = isHidden ? phrase : label;
        string[] left = node.Left == Node.None ? [] : Vote(tree, node.Left, phrase, votes);
        string[] children = [.. left, .. Vote(tree, node.Right, phrase, votes)];
        votes[node.Rule] += HeadRules.HeadOf(phrase, children) < left.Length ? 1 : -1;
        return isHidden ? children : [label];
    }
}
