namespace CompiledHhmm.Contract;

/// <summary>A fork or a join, as the node of the tree that it makes: a word for a fork, and a branching for a join.</summary>
/// <param name="IsRight">Whether the node is a right child, and so was awaited (F- or L+).</param>
/// <param name="Top">The category that its parent sees.</param>
/// <param name="Bottom">The category below any unary rule.</param>
internal readonly record struct Decision(bool IsRight, int Top, int Bottom)
{
    /// <summary>Stands for whichever tag the word has.</summary>
    public const int Tag = -1;
}
