using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training.Transforms;

/// <summary>The transforms of <c>hhmm transform</c>. Each makes a new tree, and takes one of any depth.</summary>
public static class TreeTransforms
{
    /// <summary>The tree without traces and function tags, or <see langword="null"/> if it has no words.</summary>
    /// <param name="tree">A treebank's tree.</param>
    public static Tree? ToPlain(this Tree tree) => PlainTree.Of(tree);

    /// <summary>The tree with at most two children to a node. The labels of new nodes start with <c>@</c>.</summary>
    /// <param name="tree">Any tree.</param>
    public static Tree ToBinary(this Tree tree) => HeadBinariser.Apply(tree);

    /// <summary>The binary tree, with each spine of right children turned into incomplete signs such as <c>S/VP</c>.</summary>
    /// <param name="tree">Any tree.</param>
    public static Tree ToRightCorner(this Tree tree) => RightCorner.Apply(HeadBinariser.Apply(tree));

    /// <summary>The tree that <see cref="ToBinary"/> or <see cref="ToRightCorner"/> was given.</summary>
    /// <param name="tree">A binary or right-corner tree.</param>
    /// <exception cref="FormatException">An incomplete sign stands where the transform puts none.</exception>
    public static Tree UndoTransform(this Tree tree) => HeadBinariser.Undo(RightCorner.Undo(tree));
}
