using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Transforms;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Counting;

/// <summary>
/// The trees that a counted model learns from: binarised by their heads, in categories that are neither too rare to count nor
/// too broad to tell much. The papers refine their labels by hand, for the WSJ. Here frequency decides, in any language.
/// </summary>
internal static class CountedTrees
{
    /// <summary>A name must be used this often, and be among so many of the commonest.</summary>
    private static readonly (int Uses, int Most) AddedNames = (200, 500), ParentMarks = (100, 1000);

    /// <summary>No label has these, since its percent signs are escaped. The corpus would cut a label at a hyphen.</summary>
    private const string Hyphen = "%2D", Under = "%5E";

    /// <summary>The trees that fit in a store of some depth, and how many do not.</summary>
    public static (List<Tree> Trees, int LeftOut) Within(int depth, IEnumerable<Tree> treebank)
    {
        List<Tree> all = [.. treebank.Select(PlainTree.Of).OfType<Tree>().Select(HeadBinariser.Apply)];
        var trees = all.FindAll(tree => StoreDepth.Of(tree) <= depth && tree.Height() <= PennReader.MaxDepth);

        // A rare node from binarisation says only what it starts with.
        var added = Common(trees, AddedNames, HeadBinariser.IsHidden);
        trees = Relabel(trees, (node, _) =>
            !HeadBinariser.IsHidden(node) || added.Contains(node.Label) ? node.Label : $"{Reserved.Hidden}{Start(node)}_+");

        // A category that is common under some parent is a category of its own there (Johnson 1998).
        trees = Relabel(trees, (node, parent) => parent is null ? node.Label : node.Label + Under + parent);
        var marked = Common(trees, ParentMarks, node => node.Label.Contains(Under));
        trees = Relabel(trees, (node, _) => marked.Contains(node.Label) ? node.Label.Replace("-", Hyphen) : Bare(node.Label));
        return (trees, all.Count - trees.Count);

        static string Bare(string label) => label.Split(Under)[0].Replace("-", Hyphen);
    }

    /// <summary>A category of these trees as users see it. Several may then have one label.</summary>
    public static Category Restore(Category category) =>
        new(Restore(category.Label.Split(Under)[0]), IsHidden: category.Label.StartsWith(Reserved.Hidden));

    public static Rule Restore(Rule rule) => rule with { Via = Restore(rule.Via) };

    private static string Restore(string labels) => Reserved.Unescape(labels.Replace(Hyphen, "-"));

    private static HashSet<string> Common(List<Tree> trees, (int Uses, int Most) threshold, Func<Tree, bool> counts) =>
        [.. trees.SelectMany(tree => tree.Nodes()).Where(counts).CountBy(node => node.Label)
            .Where(name => name.Value >= threshold.Uses)
            .OrderByDescending(name => name.Value).Take(threshold.Most).Select(name => name.Key)];

    /// <summary>Names each node, given its treebank parent. A root, and a label within a unary chain, are given none.</summary>
    private static List<Tree> Relabel(List<Tree> trees, Func<Tree, string?, string> name)
    {
        return trees.ConvertAll(tree => Visit(tree, null));

        Tree Visit(Tree node, string? parent) => node.With(name(node, parent), [.. node.Children.Select(child => Visit(
            child,
            node.Children.Count == 1 && (child.Children.Count == 1 || IsRoot(child)) ? null
            : HeadBinariser.IsHidden(node) ? parent
            : IsRoot(node) ? ""
            : node.Label))]);
    }

    private static bool IsRoot(Tree node) => PlainTree.RootLabels.Contains(node.Label);

    private static string Start(Tree node) => HeadBinariser.IsHidden(node) ? Start(node.Children[0]) : node.Label;
}
