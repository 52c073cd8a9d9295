using CompiledHhmm.Semantics.Expressions;
using CompiledHhmm.Text;

namespace CompiledHhmm.Papers.MultiComponent;

/// <summary>
/// An elementary tree set of restricted multi-component TAG (Schuler, Chiang and Dras 2000): an initial tree, or an upper and
/// a lower auxiliary tree. A single auxiliary tree is a set whose lower tree is a bare foot, and it adjoins at one node.
/// </summary>
internal sealed class TreeSet
{
    public const int MaxSets = 1_000;

    private TreeSet(TreeEntry entry)
    {
        Name = entry.Name;
        Root = new Node(entry.Trees[0], this);
        Foot = Root.Nodes().FirstOrDefault(node => node.Kind == NodeKind.Foot);
        IsPair = entry.Trees.Length == 2;
        Lower = Foot is null ? null : new Node(IsPair ? entry.Trees[1] : new Tree($"{Root.Label}*", []), this);
        Nodes = [.. Root.Nodes(), .. Lower?.Nodes() ?? []];
    }

    public string Name { get; }

    /// <summary>The root of the initial tree, or of the upper one.</summary>
    public Node Root { get; }

    /// <summary>The upper foot, unless the tree is initial.</summary>
    public Node? Foot { get; }

    /// <summary>The lower root, unless the tree is initial.</summary>
    public Node? Lower { get; }

    /// <summary>Whether two trees were written.</summary>
    public bool IsPair { get; }

    public Node[] Nodes { get; }

    public IEnumerable<string> Words => Nodes.Where(node => node.Kind == NodeKind.Word).Select(node => node.Label);

    /// <summary>Reads a grammar. Every set has a word, so a sentence has only so many derivations.</summary>
    public static TreeSet[] Read(IEnumerable<Line> lines) => [.. TreeNotation.Read(lines, MaxSets).Select(Of)];

    private static TreeSet Of(TreeEntry entry) => entry.Trees switch
    {
        [{ Label: "" }] => throw entry.Line.Refuse("expected a tree in brackets, such as (VP (V seems) (VP*))"),
        [_, _, _, ..] => throw entry.Line.Refuse("a set has at most two trees, the upper one first"),
        [_, _] when !entry.Trees.All(tree => tree.Nodes().Any(Sites.IsFoot)) =>
            throw entry.Line.Refuse("both trees of a set need a foot, such as (VP*)"),
        _ => new TreeSet(entry),
    };
}
