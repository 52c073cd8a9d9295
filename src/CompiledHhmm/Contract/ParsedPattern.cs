using CompiledHhmm.Compiled;

namespace CompiledHhmm.Contract;

/// <summary>A tree pattern that has been read.</summary>
/// <param name="Root">The node that a match is reported at.</param>
/// <param name="Nodes">All its nodes.</param>
/// <param name="Names">The names that a match reports.</param>
internal sealed record ParsedPattern(NodePattern Root, IReadOnlyList<NodePattern> Nodes, IReadOnlyList<string> Names);

/// <summary>A piece of a pattern, which holds or not at a node of a tree.</summary>
internal abstract record PatternPart
{
    public abstract IEnumerable<PatternPart> Parts { get; }

    /// <summary>Whether it names a node that is needed later. If not, one way to satisfy it is as good as another.</summary>
    public bool Binds { get; private set; }

    /// <summary>Whether it looks at a named node. If not, its result at a node can be remembered.</summary>
    public bool Refers { get; private set; }

    /// <summary>Drops needless names, sets <see cref="Binds"/> and <see cref="Refers"/>, and lists the nodes.</summary>
    public void Analyse(HashSet<string> needed, List<NodePattern> nodes)
    {
        if (this is NodePattern node)
        {
            nodes.Add(node);
            node.Name = node.Name is { } name && needed.Contains(name) ? name : null;
            (Binds, Refers) = (node.Name is not null, node.Labels[0].IsReference);
        }

        foreach (var part in Parts)
        {
            part.Analyse(needed, nodes);
            (Binds, Refers) = (Binds || part.Binds, Refers || part.Refers);
        }
    }

    /// <summary>Whether every way to satisfy it gives this name a node.</summary>
    public bool AlwaysBinds(string name) => this switch
    {
        NodePattern node when node.Name == name => true,
        OptionalPattern => false,
        EitherPattern => Parts.All(part => part.AlwaysBinds(name)),
        _ => Parts.Any(part => part.AlwaysBinds(name)),
    };
}

internal enum LabelKind
{
    Any,
    Bare,
    Quoted,
    Expression,
    SameNode,
    SameLabel,
}

/// <summary>One alternative for a node's label, and its offset in the pattern.</summary>
internal sealed record PatternLabel(LabelKind Kind, string Text, int Offset)
{
    public bool IsReference => Kind is LabelKind.SameNode or LabelKind.SameLabel;
}

/// <summary>A node with one of some labels, such as <c>!@NP|VP=name</c>, and the relations that it must have.</summary>
internal sealed record NodePattern(int Id, IReadOnlyList<PatternLabel> Labels) : PatternPart
{
    public bool IsNegated { get; init; }

    /// <summary>Whether function tags are cut from a label before it is compared.</summary>
    public bool IsBasic { get; init; }

    public string? Name { get; set; }

    /// <summary>The node and its relations as they were written.</summary>
    public string Source { get; init; } = "";

    public IReadOnlyList<PatternPart> Conditions { get; init; } = [];

    /// <summary>Whether its result at a node is kept, so that nested relations take polynomial time.</summary>
    public bool IsRemembered => !Refers && (Conditions.Count > 0 || Labels.Any(label => label.Kind == LabelKind.Expression));

    /// <summary>
    /// The conditions to backtrack over. A node without references is first tested as a whole, so that no named node is
    /// chosen in vain, and only the conditions that name nodes remain.
    /// </summary>
    public IReadOnlyList<PatternPart> Remaining => [.. Conditions.Where(part => Refers || part.Binds)];

    public override IEnumerable<PatternPart> Parts => Conditions;
}

/// <summary>A relation to another node.</summary>
/// <param name="Relation">What the other node is to this one.</param>
/// <param name="Position">For a numbered child or word, its place from 1, or from -1 at the end. Otherwise 0.</param>
/// <param name="Through">For a chain, what the nodes on the way must be.</param>
/// <param name="Target">The other node.</param>
internal sealed record RelationPattern(TreeRelation Relation, int Position, NodePattern? Through, NodePattern Target)
    : PatternPart
{
    public override IEnumerable<PatternPart> Parts => Through is null ? [Target] : [Through, Target];
}

internal sealed record AllPattern(IReadOnlyList<PatternPart> Conditions) : PatternPart
{
    public override IEnumerable<PatternPart> Parts => Conditions;
}

internal sealed record EitherPattern(IReadOnlyList<PatternPart> Choices) : PatternPart
{
    public override IEnumerable<PatternPart> Parts => Choices;
}

internal sealed record NotPattern(PatternPart Condition) : PatternPart
{
    public override IEnumerable<PatternPart> Parts => [Condition];
}

internal sealed record OptionalPattern(PatternPart Condition) : PatternPart
{
    public override IEnumerable<PatternPart> Parts => [Condition];
}

/// <summary>What is wrong with a pattern, and at which offset.</summary>
internal sealed class PatternFault(int offset, string cause) : FormatException($"column {offset + 1}: {cause}")
{
    public int Offset => offset;
}
