using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Transforms;

/// <summary>
/// The binarisation of Schuler et al. (2010, section 5.1). In a phrase of three or more children, conjuncts form lists
/// (<c>@NP-LIST</c>), then heads take their neighbours (<c>@VBD</c>), and what is left branches to the right under the
/// names of its parts (<c>@CC_NP</c>). Labels that no rule knows get only the last step, which costs the store no depth.
/// </summary>
internal static class HeadBinariser
{
    /// <summary>Longer runs of siblings share a name, or each would be seen once and names would grow without bound.</summary>
    private const int MostNamedParts = 3;

    /// <summary>The tree with at most two children to a node. Unary branches stay.</summary>
    public static Tree Apply(Tree tree) => tree.Fold<Tree>((node, children) =>
    {
        string label = Reserved.Escape(node.Label);
        return node.With(label, children.Length > 2 ? Pair(PlainTree.Category(label), children) : children);
    });

    /// <summary>The tree without the nodes that <see cref="Apply"/> added.</summary>
    public static Tree Undo(Tree tree) =>
        tree.Fold<Tree>(VisibleChildren, (node, children) => node.With(Reserved.Unescape(node.Label), children));

    public static bool IsHidden(Tree node) => node.Token is null && node.Label.StartsWith(Reserved.Hidden);

    private static Tree[] Pair(string parent, Tree[] children)
    {
        children = GroupLists(children);
        foreach (var rule in HeadRule.All)
        {
            if (children.Length > 2 && rule.IsFor(parent))
                children = Project(rule, parent, children);
        }

        // A list that is the whole phrase needs no node of its own.
        return children is [var list] ? [.. list.Children] : BranchRight(children);
    }

    /// <summary>From the right, groups <c>A CC A</c> and then <c>A A-LIST</c>, with or without a comma after the A.</summary>
    private static Tree[] GroupLists(Tree[] children)
    {
        var after = new Stack<Tree>();
        foreach (var child in Enumerable.Reverse(children))
        {
            string category = CategoryOf(child), list = $"{Reserved.Hidden}{category}-LIST";
            Tree[] next = [.. after.Take(3)];
            int comma = next is [{ Label: "," }, ..] ? 1 : 0;
            int length = next[comma..] switch
            {
                [{ Label: "CC" }, var last, ..] when CategoryOf(last) == category => comma + 2,
                [var rest, ..] when rest.Label == list => comma + 1,
                _ => 0,
            };
            for (int i = 0; i < length; i++)
                after.Pop();
            after.Push(length == 0 ? child : new Tree(list, BranchRight([child, .. next[..length]])));
        }

        return [.. after];
    }

    /// <summary>Applies a rule in one sweep from its head's side, and stops when two children are left.</summary>
    private static Tree[] Project(HeadRule rule, string parent, Tree[] children)
    {
        bool fromLeft = rule.Head == Side.Left;
        List<Tree> swept = [];
        int remaining = children.Length;
        foreach (var next in fromLeft ? children : Enumerable.Reverse(children))
        {
            if (swept is [.., var head] && remaining > 2 && (swept.Count == 1 || !rule.AtEdge))
            {
                Tree[] pair = fromLeft ? [head, next] : [next, head];
                if (rule.Joins(parent, CategoryOf(pair[0]), CategoryOf(pair[1])))
                {
                    swept[^1] = new Tree(Reserved.Hidden + (rule.Projection ?? CategoryOf(head)), pair);
                    remaining--;
                    continue;
                }
            }

            swept.Add(next);
        }

        return [.. fromLeft ? swept : Enumerable.Reverse(swept)];
    }

    private static Tree[] BranchRight(Tree[] children)
    {
        var right = children[^1];
        for (int i = children.Length - 2; i > 0; i--)
        {
            var parts = children[i..Math.Min(i + MostNamedParts, children.Length)];
            string name = string.Join('_', parts.Select(part => IsHidden(part) ? part.Label : PlainTree.Category(part.Label)));
            right = new Tree(Reserved.Hidden + name + (i + parts.Length < children.Length ? "_+" : ""), [children[i], right]);
        }

        return [children[0], right];
    }

    /// <summary>To the rules, a projection or a list is one more of its kind.</summary>
    private static string CategoryOf(Tree node) => PlainTree.Category(node.Label.TrimStart(Reserved.Hidden));

    private static List<Tree> VisibleChildren(Tree node)
    {
        List<Tree> visible = [];
        var pending = new Stack<Tree>(node.Children.Reverse());
        while (pending.TryPop(out var next))
        {
            if (!IsHidden(next))
                visible.Add(next);
            else
                next.Children.Reverse().ToList().ForEach(pending.Push);
        }

        return visible;
    }
}
