using CompiledHhmm.Contract;

namespace CompiledHhmm.Forests;

/// <summary>
/// A category over a span of words, with the hyperedges from <see cref="FirstEdge"/> up to <see cref="EdgeEnd"/>.
/// </summary>
internal struct ForestNode
{
    public int Category, Start, End;
    public int FirstEdge, EdgeEnd;

    /// <summary>Whether it stands above the place of a unary rule. The node below is the one that branches.</summary>
    public bool IsTop;

    /// <summary>For a tag, how it emits its word.</summary>
    public LexicalEntry Entry;
    public Casing Casing;

    /// <summary>For a tag, the sum of its posterior probabilities under the grammars so far.</summary>
    public float Posteriors;

    /// <summary>Another node over the same span.</summary>
    public int Next;

    /// <summary>Its span's place among those that a network scores.</summary>
    public int SpanRow;

    public readonly bool IsTag => FirstEdge == EdgeEnd;
}
