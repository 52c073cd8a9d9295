using CompiledHhmm.Semantics.Expressions;

namespace CompiledHhmm.Papers.MultiComponent;

internal enum NodeKind
{
    Interior,
    Word,
    Substitution,
    Foot,
}

/// <summary>A node of an elementary tree. A tag and its word are two nodes, so that a tree can adjoin at the tag.</summary>
internal sealed class Node
{
    public Node(Tree written, TreeSet set, Node? parent = null, int position = 0)
    {
        (Set, Parent, Position) = (set, parent, position);
        (Kind, Label) = written switch
        {
            { Label: "", Token: { } word } => (NodeKind.Word, word.Text),
            _ when written.IsSite() => (written.IsFoot() ? NodeKind.Foot : NodeKind.Substitution, written.BareLabel()),
            _ => (NodeKind.Interior, written.Label),
        };
        var below = Kind == NodeKind.Interior && written.Token is { } tagged ? [new Tree("", tagged)] : written.Children;
        Children = [.. below.Select((child, index) => new Node(child, set, this, index))];
    }

    public NodeKind Kind { get; }

    /// <summary>The category, or the word.</summary>
    public string Label { get; }

    public TreeSet Set { get; }

    public Node? Parent { get; }

    /// <summary>Its place among its parent's children, from 0.</summary>
    public int Position { get; }

    public Node[] Children { get; }

    /// <summary>Its Gorn address: 0 for a root, and 2.1 for the first child of the second. A lower tree's has a prime.</summary>
    public string Address => Parent is null ? (this == Set.Lower ? "0'" : "0")
        : Parent.Parent is null ? $"{Position + 1}{Parent.Address[1..]}"
        : Parent.Address.Insert(Parent.Address.TrimEnd('\'').Length, $".{Position + 1}");

    public IEnumerable<Node> Nodes() => Children.SelectMany(child => child.Nodes()).Prepend(this);
}
