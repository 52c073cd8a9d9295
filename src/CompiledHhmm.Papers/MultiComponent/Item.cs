namespace CompiledHhmm.Papers.MultiComponent;

/// <summary>The item [η, code, i, p, q, j, ηh, ηl] of the paper's figure 8.</summary>
/// <param name="Node">η.</param>
/// <param name="Dot">
/// How many of its children are recognised. With all of them the code is −, and <see cref="Top"/> is the code +.
/// </param>
/// <param name="Start">i.</param>
/// <param name="End">j.</param>
/// <param name="Gap">p and q: the words under a foot, or under the lower site of a site-segment.</param>
/// <param name="High">ηh, once a site-segment stands between the trees of this node's set.</param>
/// <param name="Low">ηl. Without ηh, the item is part of a possible site-segment that ends there.</param>
internal readonly record struct Item(
    Node Node, int Dot, int Start, int End, (int Start, int End)? Gap = null, Node? High = null, Node? Low = null)
{
    /// <summary>No more may adjoin at the node.</summary>
    public const int Top = -1;
}

/// <summary>The inference rules of figure 8, and substitution. Axioms, unary and binary rules only gather their parts.</summary>
internal enum Rule
{
    Gather,
    Substitute,
    Push,
    Pop,
    PopPush,
}

/// <summary>One way to infer an item, from its antecedents in the order of the figure.</summary>
internal readonly record struct BackPointer(Rule Rule, Item? First = null, Item? Second = null);
