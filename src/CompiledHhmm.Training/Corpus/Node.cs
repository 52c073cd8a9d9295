using CompiledHhmm.Contract;

namespace CompiledHhmm.Training.Corpus;

/// <summary>A node of a binarised training tree. Children come before their parent, and are named by index.</summary>
internal struct Node
{
    public const int None = -1;

    public int Category;

    /// <summary>The rule that expands the node, or <see cref="None"/> at a word.</summary>
    public int Rule;

    /// <summary>An only child is on the right.</summary>
    public int Left, Right;

    /// <summary>At a word, the profile that its counts go to.</summary>
    public int Profile;
    public Casing Casing;

    /// <summary>The latent state that the treebank's annotation suggests before any training.</summary>
    public int FirstState;
    public Mark Mark;
}
