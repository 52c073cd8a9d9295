namespace CompiledHhmm.Training.Transforms;

/// <summary>How much memory a tree needs when it is read from left to right.</summary>
internal static class StoreDepth
{
    /// <summary>The most incomplete signs that the store holds at once. A single word needs none.</summary>
    /// <param name="binary">A binarised tree, before the right-corner transform.</param>
    public static int Of(Tree binary) => binary.Fold<Need>((_, children) => children switch
    {
        [] => new(AsLeft: 0, AsRight: 1),
        [var only] => only,

        // Only the left child of a right child adds a level.
        [var left, var right] => new(Math.Max(left.AsLeft, right.AsRight), Math.Max(1 + left.AsLeft, right.AsRight)),
        _ => throw new ArgumentException("The tree must be binarised first.", nameof(binary)),
    }).AsLeft;

    /// <summary>A subtree's depth as a left child, and as a right child together with the sign that awaits it.</summary>
    private readonly record struct Need(int AsLeft, int AsRight);
}
