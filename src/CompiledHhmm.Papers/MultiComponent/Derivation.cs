namespace CompiledHhmm.Papers.MultiComponent;

/// <summary>A derivation that is substituted or adjoined into a tree set. The two sites are the same for a single tree.</summary>
internal sealed record Attachment(Node High, Node Low, Derivation Derivation)
{
    public override string ToString() => $"{High.Address}{(High == Low ? "" : $"-{Low.Address}")}: {Derivation}";
}

/// <summary>A derivation tree: a tree set, and what is attached to it.</summary>
internal sealed record Derivation(TreeSet Set, Attachment[] Attachments)
{
    /// <summary>The phrase-structure tree that a derivation from an initial tree builds.</summary>
    public Tree DerivedTree() => Expand(Set.Root, hole: default);

    /// <summary>As in <c>sleep[0-2: seems[0: thinks]]</c>, with the Gorn addresses of the sites.</summary>
    public override string ToString() => Attachments is []
        ? Set.Name
        : $"{Set.Name}[{string.Join(", ", Attachments.Select(each => $"{each}").Order(StringComparer.Ordinal))}]";

    /// <summary>Puts the upper tree above a site-segment, and the lower tree between it and what lay below.</summary>
    private Tree Wrap(Func<Tree, Tree> segment, Tree below)
    {
        var lower = Expand(Set.Lower!, (Set.Nodes.Last(node => node.Kind == NodeKind.Foot), below));
        var between = At(Set.Foot!) is { } setLocal ? setLocal.Derivation.Wrap(segment, lower) : segment(lower);
        return Expand(Set.Root, (Set.Foot, between));
    }

    /// <summary>The derived tree at a node, in which a given tree stands for a foot or for the end of a site-segment.</summary>
    private Tree Expand(Node node, (Node? Node, Tree Filler) hole) => node == hole.Node ? hole.Filler : At(node) switch
    {
        null => Unadjoined(node, hole),
        var substitution when node.Kind == NodeKind.Substitution => substitution.Derivation.DerivedTree(),
        var (_, low, adjoined) =>
            adjoined.Wrap(lower => low == node ? lower : Unadjoined(node, (low, lower)), Unadjoined(low, hole)),
    };

    private Tree Unadjoined(Node node, (Node?, Tree) hole) => node.Kind == NodeKind.Word
        ? new Tree("", new Token(node.Label, 0))
        : new Tree(node.Label, [.. node.Children.Select(child => Expand(child, hole))]);

    private Attachment? At(Node high) => Array.Find(Attachments, each => each.High == high);
}
