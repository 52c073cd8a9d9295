using CompiledHhmm.Text;

namespace CompiledHhmm.Semantics.Categorial;

/// <summary>Checks that a tree is a derivation. It sees the labels alone, and nothing of how they came about.</summary>
internal static class Licensing
{
    public const string Root = "ROOT";

    /// <summary>The phrases that a sentence consists of. A root stands outside the grammar, and a fallback has several.</summary>
    public static IReadOnlyList<Tree> Pieces(Tree tree) => tree is { Label: "" or Root, Token: null } ? tree.Children : [tree];

    /// <summary>The first label that is no category or local tree that no rule licenses, in words, or else null.</summary>
    public static string? FaultIn(Tree tree) =>
        Pieces(tree).SelectMany(piece => piece.Nodes()).Select(FaultAt).FirstOrDefault(fault => fault is not null);

    private static string? FaultAt(Tree node)
    {
        if (Category.Parse(node.Label) is not { } parent)
            return $"'{Excerpt.Of(node.Label)}' is not a category";
        var children = node.Children.Take(3);
        if (node.Token is not null || Inference.Of(parent, [.. children.Select(child => Category.Parse(child.Label))]).HasValue)
            return null;
        string labels = string.Join(' ', children.Select(child => Excerpt.Of(child.Label)));
        return $"no rule makes {Excerpt.Of(node.Label)} of {labels}{(node.Children.Count > 3 ? " ..." : "")}";
    }
}
