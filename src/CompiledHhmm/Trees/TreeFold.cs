namespace CompiledHhmm;

/// <summary>Computes a value for a tree from the bottom up. It does not recurse, so a tree may have any height.</summary>
internal static class TreeFold
{
    /// <summary>Combines each node with the values of its children.</summary>
    public static T Fold<T>(this Tree tree, Func<Tree, T[], T> combine) => tree.Fold(node => node.Children, combine);

    /// <summary>Combines a node with the values of the subtrees that <paramref name="partsOf"/> picks, left to right.</summary>
    public static T Fold<T>(this Tree tree, Func<Tree, IReadOnlyList<Tree>> partsOf, Func<Tree, T[], T> combine) =>
        Fold<Tree, T>(tree, partsOf, combine);

    public static T Fold<TNode, T>(TNode tree, Func<TNode, IReadOnlyList<TNode>> partsOf, Func<TNode, T[], T> combine)
    {
        // A node is met twice: on the way down, and with its number of parts once their values are on the stack.
        var pending = new Stack<(TNode Node, int? Parts)>([(tree, null)]);
        var values = new Stack<T>();
        while (pending.TryPop(out var next))
        {
            if (next.Parts is { } count)
            {
                T[] below = count == 0 ? [] : new T[count];
                for (int i = count - 1; i >= 0; i--)
                    below[i] = values.Pop();
                values.Push(combine(next.Node, below));
                continue;
            }

            var parts = partsOf(next.Node);
            pending.Push((next.Node, parts.Count));
            for (int i = parts.Count - 1; i >= 0; i--)
                pending.Push((parts[i], null));
        }

        return values.Pop();
    }

    /// <summary>The nodes on the longest way down to a leaf.</summary>
    public static int Height(this Tree tree) => tree.Fold<int>((_, children) => 1 + children.DefaultIfEmpty().Max());

    /// <summary>The node under a new label: a leaf keeps its word, and a phrase gets these children.</summary>
    public static Tree With(this Tree node, string label, Tree[] children) =>
        node.Token is { } token ? new Tree(label, token) : new Tree(label, children);
}
