using System.Runtime.CompilerServices;
using CompiledHhmm.Compiled;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Queries;

/// <summary>
/// A tree's nodes, numbered in preorder, and their relations. As in Tregex, a word is a node below its tag.
/// A relation is a first node and a step to the next, and each takes constant time once a phrase's head is known.
/// </summary>
internal sealed class TreeIndex
{
    public const int None = -1;

    private readonly Node[] nodes;
    private readonly int[] children;
    private readonly List<int> words = [];

    public TreeIndex(Tree tree)
    {
        nodes = [.. InPreorder(tree)];
        children = new int[Count];
        for (int node = 0, slot = 0; node < Count; node++)
        {
            ref var each = ref nodes[node];
            (each.FirstSlot, each.FirstWord, each.Before) = (slot, words.Count, None);
            slot += each.Width;
            if (each.Width == 0)
                words.Add(node);
            if (each.Parent == None)
                continue;
            children[nodes[each.Parent].FirstSlot + each.Position - 1] = node;
            each.Before = each.Position == 1 ? nodes[each.Parent].Before : node - 1;
        }

        for (int node = Count - 1; node >= 0; node--)
            nodes[node].End = nodes[node].Width == 0 ? node + 1 : nodes[Child(node, -1)].End;
    }

    public int Count => nodes.Length;

    public string Label(int node) => nodes[node].Label;

    /// <summary>A word and its tag have the same leaf.</summary>
    public Tree TreeOf(int node) => nodes[node].Tree;

    /// <summary>The tag of a word that has one. Any other node stands for itself.</summary>
    public int TagOrSelf(int node) => node > 0 && TreeOf(node) == TreeOf(node - 1) ? node - 1 : node;

    /// <summary>The first node B for which "A relation B" holds. Inlining leaves only the case of a compiled pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int First(TreeRelation relation, int a, int position) => relation switch
    {
        TreeRelation.Child or TreeRelation.Descendant or TreeRelation.LeftmostDescendant => Child(a, 1),
        TreeRelation.Parent or TreeRelation.Ancestor => Parent(a),
        TreeRelation.Word => Word(a, 1),
        TreeRelation.NthChild => Child(a, position),
        TreeRelation.ParentOfNth => ParentIf(a, Child(Parent(a), position)),
        TreeRelation.NthWord => Word(a, position),
        TreeRelation.OnlyChild or TreeRelation.UnaryDescendant => OnlyChild(a),
        TreeRelation.ParentOfOnly or TreeRelation.UnaryAncestor => ParentIf(a, OnlyChild(Parent(a))),
        TreeRelation.AncestorOfLeftmost => ParentIf(a, Child(Parent(a), 1)),
        TreeRelation.RightmostDescendant => Child(a, -1),
        TreeRelation.AncestorOfRightmost => ParentIf(a, Child(Parent(a), -1)),
        TreeRelation.HeadChild or TreeRelation.HeadChildOrItsWord or TreeRelation.Head => Head(a),
        TreeRelation.ParentOfHead or TreeRelation.Projection => ParentIf(a, Head(Parent(a))),
        TreeRelation.Sister => Child(Parent(a), nodes[a].Position == 1 ? 2 : 1),
        TreeRelation.NextSister or TreeRelation.LaterSister => Right(a),
        TreeRelation.PreviousSister or TreeRelation.EarlierSister => Left(a),
        TreeRelation.JustAfter or TreeRelation.After => Below(nodes[a].End, Count),
        TreeRelation.JustBefore or TreeRelation.Before => nodes[a].Before,
        TreeRelation.Self or TreeRelation.SelfOrChild => a,
        TreeRelation.Any => 0,
        _ => throw new ArgumentOutOfRangeException(nameof(relation)),
    };

    /// <summary>The node that comes after B among those that A has the relation to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(TreeRelation relation, int a, int b) => relation switch
    {
        TreeRelation.Ancestor or TreeRelation.LeftmostDescendant or TreeRelation.RightmostDescendant
            or TreeRelation.AncestorOfLeftmost or TreeRelation.AncestorOfRightmost
            or TreeRelation.UnaryDescendant or TreeRelation.UnaryAncestor or TreeRelation.Head or TreeRelation.Projection
            or TreeRelation.LaterSister or TreeRelation.EarlierSister => First(relation, b, 0),
        TreeRelation.Child => Right(b),
        TreeRelation.Descendant => Below(b + 1, nodes[a].End),
        TreeRelation.Word => Word(a, nodes[b].FirstWord - nodes[a].FirstWord + 2),
        TreeRelation.HeadChildOrItsWord => TreeOf(b).Token is null ? None : Child(b, 1),
        TreeRelation.Sister => Right(b) == a ? Right(a) : Right(b),
        TreeRelation.JustAfter => Child(b, 1),
        TreeRelation.JustBefore => ParentIf(b, Child(Parent(b), -1)),
        TreeRelation.After or TreeRelation.Any => Below(b + 1, Count),
        TreeRelation.Before => nodes[b - 1].End <= a ? b - 1 : nodes[b - 1].Before,
        TreeRelation.SelfOrChild => b == a ? Child(a, 1) : Right(b),
        _ => None,
    };

    private static IEnumerable<Node> InPreorder(Tree root)
    {
        var pending = new Stack<(Tree, int, int)>([(root, None, 1)]);
        for (int count = 0; pending.TryPop(out var next); count++)
        {
            var (tree, parent, position) = next;
            if (tree.Token is not { } word)
            {
                yield return new(tree, tree.Label, parent, position, tree.Children.Count);
                for (int i = tree.Children.Count; i > 0; i--)
                    pending.Push((tree.Children[i - 1], count, i));
                continue;
            }

            // A word that a hand-written rule has among other children has no tag.
            if (tree.Label != "")
            {
                yield return new(tree, tree.Label, parent, position, 1);
                (parent, position) = (count++, 1);
            }

            yield return new(tree, PennFormat.Escape(word.Text), parent, position, 0);
        }
    }

    private static int HeadIndex(Tree phrase) => HeadRules.HeadOf(phrase.Label, [.. phrase.Children.Select(each => each.Label)]);

    private static int Below(int node, int end) => node < end ? node : None;

    /// <summary>The index of a place that counts from 1, or from -1 at the end.</summary>
    private static int IndexOf(int position, int count) =>
        position > count || position < -count ? None : position > 0 ? position - 1 : count + position;

    private int Parent(int node) => nodes[node].Parent;

    private int ParentIf(int node, int wanted) => node == wanted ? Parent(node) : None;

    private int Child(int node, int position) =>
        node != None && IndexOf(position, nodes[node].Width) is not None and int i ? children[nodes[node].FirstSlot + i] : None;

    private int OnlyChild(int node) => node != None && nodes[node].Width == 1 ? node + 1 : None;

    private int Right(int node) => Child(Parent(node), nodes[node].Position + 1);

    private int Left(int node) => nodes[node].Position > 1 ? Child(Parent(node), nodes[node].Position - 1) : None;

    private int Word(int node, int position)
    {
        int first = nodes[node].FirstWord, count = nodes[nodes[node].End - 1].FirstWord + 1 - first;
        return nodes[node].Width > 0 && IndexOf(position, count) is not None and int i ? words[first + i] : None;
    }

    private int Head(int node) => node == None || nodes[node].Width < 2
        ? OnlyChild(node)
        : nodes[node].Head ??= Child(node, 1 + HeadIndex(TreeOf(node)));

    /// <param name="Tree">The phrase or leaf.</param>
    /// <param name="Label">The label, or the word as Penn brackets spell it.</param>
    /// <param name="Parent">The parent's number.</param>
    /// <param name="Position">Its place among its sisters, from 1.</param>
    /// <param name="Width">The number of its children.</param>
    private record struct Node(Tree Tree, string Label, int Parent, int Position, int Width)
    {
        /// <summary>Where its part of the list of children starts.</summary>
        public int FirstSlot { get; set; }

        /// <summary>The number of words before it.</summary>
        public int FirstWord { get; set; }

        /// <summary>The word just before it.</summary>
        public int Before { get; set; }

        /// <summary>The first node after all that it dominates.</summary>
        public int End { get; set; }

        public int? Head { get; set; }
    }
}
