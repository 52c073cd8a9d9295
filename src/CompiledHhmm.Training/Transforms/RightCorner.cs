using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Transforms;

/// <summary>
/// The right-corner transform (Schuler 2009, equations 10 to 12). Each spine of right children turns into a spine of
/// left children, the incomplete signs: <c>(A x (B y C))</c> becomes <c>(A (A/C (A/B x) y) C)</c>.
/// The papers have no unary branches. Here one at either end of a spine stays as it is, and one inside it,
/// <c>B -> C</c>, becomes <c>(A/C (A/B ...))</c>, so that none costs the store any depth.
/// </summary>
internal static class RightCorner
{
    /// <param name="binary">A tree from <see cref="HeadBinariser"/>, which leaves no slash in a label.</param>
    public static Tree Apply(Tree binary) => binary.Fold<Tree>(PartsOfSpine, (top, parts) =>
    {
        if (top.Children.Count > 2 || IsIncomplete(top))
            throw new ArgumentException("The tree must be binarised first.", nameof(binary));
        if (top.Children.Count < 2)
            return top.With(top.Label, parts);

        Tree[] read = [];
        int used = 0;
        foreach (var node in RightSpine(top))
        {
            Tree[] children = node.Children.Count == 2 ? [.. read, parts[used++]] : read;
            read = [new Tree(Sign(top, node.Children[^1]), children)];
        }

        return new Tree(top.Label, [.. read, parts[^1]]);
    });

    /// <summary>The binary tree again. One without incomplete signs comes back as it is.</summary>
    /// <exception cref="FormatException">An incomplete sign stands where the transform puts none.</exception>
    public static Tree Undo(Tree tree) => tree.Fold<Tree>(PartsOfSigns, (top, parts) =>
    {
        if (IsIncomplete(top))
            throw Misplaced(top);
        if (Signs(top) is not [var last, ..] signs)
            return top.With(top.Label, parts);
        if (last.Label != Sign(top, parts[^1]))
            throw Misplaced(last);

        // Each sign's phrase is the one that the sign below it awaits.
        var right = parts[^1];
        for (int i = 0, unused = parts.Length - 1; i < signs.Count; i++)
        {
            bool isFirst = i == signs.Count - 1;
            string label = isFirst ? top.Label : signs[i + 1].Label[(top.Label.Length + 1)..];
            right = new Tree(label, isFirst || signs[i].Children.Count == 2 ? [parts[--unused], right] : [right]);
        }

        return right;
    });

    private static bool IsIncomplete(Tree node) => node.Token is null && node.Label.Contains(Reserved.Slash);

    private static string Sign(Tree active, Tree awaited) => active.Label + Reserved.Slash + awaited.Label;

    /// <summary>The node and its chain of last children, down to the lowest one that branches.</summary>
    private static List<Tree> RightSpine(Tree top)
    {
        List<Tree> spine = [];
        for (var node = top; node.Children.Count is 1 or 2; node = node.Children[^1])
            spine.Add(node);
        return spine[..(spine.FindLastIndex(node => node.Children.Count == 2) + 1)];
    }

    /// <summary>What hangs from a spine: the left children, and the last word.</summary>
    private static IReadOnlyList<Tree> PartsOfSpine(Tree top) => top.Children.Count == 2 && RightSpine(top) is var spine
        ? [.. spine.Where(node => node.Children.Count == 2).Select(node => node.Children[0]), spine[^1].Children[1]]
        : top.Children;

    /// <summary>The incomplete signs that a phrase completes, the last one first.</summary>
    private static List<Tree> Signs(Tree top)
    {
        List<Tree> signs = [];
        if (top.Children.Count != 2)
            return signs;
        for (var node = top.Children[0]; IsIncomplete(node); node = node.Children[0])
        {
            bool isWellFormed = node.Children.Count == 1 || (node.Children is [var below, _] && IsIncomplete(below));
            if (!isWellFormed || !node.Label.StartsWith(top.Label + Reserved.Slash, StringComparison.Ordinal))
                throw Misplaced(node);
            signs.Add(node);
        }

        return signs;
    }

    private static IReadOnlyList<Tree> PartsOfSigns(Tree top) => Signs(top) is [.., var first] signs
        ? [first.Children[0], .. Enumerable.Reverse(signs).SelectMany(sign => sign.Children.Skip(1)), top.Children[1]]
        : top.Children;

    private static FormatException Misplaced(Tree sign) =>
        new($"not a right-corner tree: the incomplete sign '{DisplayText.Printable(sign.Label)}' does not fit where it stands");
}
