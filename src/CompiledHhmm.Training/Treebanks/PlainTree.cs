namespace CompiledHhmm.Training.Treebanks;

/// <summary>Strips a treebank's tree to what a parser is expected to find.</summary>
internal static class PlainTree
{
    public const string EmptyElement = "-NONE-";

    /// <summary>The labels of a bracket that only wraps a tree.</summary>
    public static IReadOnlyList<string> RootLabels { get; } = ["ROOT", "TOP", "VROOT", "S1", ""];

    /// <summary>The tree without empty elements, function tags and indices, or null if nothing is left.</summary>
    public static Tree? Of(Tree tree) => Without(tree, _ => false);

    /// <summary>The plain tree, also without the leaves that <paramref name="drops"/> picks.</summary>
    public static Tree? Without(Tree tree, Func<Tree, bool> drops) => tree.Fold<Tree?>((node, children) =>
    {
        Tree[] kept = node.Token is null ? [.. children.OfType<Tree>()] : [];
        bool isEmpty = node.Token is null ? kept.Length == 0 : node.Label == EmptyElement || drops(node);
        return isEmpty ? null : node.With(Category(node.Label), kept);
    });

    /// <summary>NP for NP-SBJ-1 or NP=2. A label such as -LRB- stays whole.</summary>
    public static string Category(string label) =>
        label.AsSpan().IndexOfAny('-', '=') is > 0 and int end ? label[..end] : label;
}
