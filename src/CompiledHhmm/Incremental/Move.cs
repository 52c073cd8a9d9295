namespace CompiledHhmm.Incremental;

/// <summary>What one word does to a store, as rules of the grammar. A rule that is not used is <see cref="None"/>.</summary>
/// <param name="Forks">Whether the word is a sign of its own (F+), or the awaited one, which completes a sign (F-).</param>
/// <param name="WordRule">Without a fork, the unary rule from the awaited sign down to the word's tag.</param>
/// <param name="UnaryParent">The unary rule over the complete sign.</param>
/// <param name="Joins">Whether that is the left child of the sign awaited above (L+), or begins a new active sign (L-).</param>
/// <param name="UnaryChild">With a join, the unary rule from the sign awaited above down to the parent.</param>
/// <param name="Rule">The binary rule, whose right child is awaited next. Without one, the sentence has ended.</param>
internal readonly record struct Move(bool Forks, int WordRule, int UnaryParent, bool Joins, int UnaryChild, int Rule)
{
    public const int None = -1;
}
