using System.Runtime.CompilerServices;
using System.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm;

/// <summary>An immutable phrase-structure tree: a phrase over its children, or a tag over one token.</summary>
public sealed class Tree
{
    private readonly Tree[] children;
    private readonly Token token;
    private readonly int labelIndex;
    private readonly float confidence;

    internal Tree(string label, Token token, int labelIndex = -1, float confidence = 0)
    {
        Label = label;
        children = [];
        this.token = token;
        this.labelIndex = labelIndex;
        this.confidence = confidence;
    }

    internal Tree(string label, Tree[] children, int labelIndex = -1, float confidence = 0)
    {
        Label = label;
        this.children = children;
        this.labelIndex = labelIndex;
        this.confidence = confidence;
    }

    /// <summary>
    /// The phrase label or part-of-speech tag, as the grammar spells it.
    /// It is empty for a word that a hand-written rule has among other children.
    /// </summary>
    public string Label { get; }

    /// <summary>The children from left to right. A leaf has none.</summary>
    public IReadOnlyList<Tree> Children => children;

    /// <summary>The token of a leaf, or <see langword="null"/> for a phrase.</summary>
    public Token? Token => token.Text is null ? null : token;

    /// <summary>
    /// The probability that a node with this label covers these words, given the sentence.
    /// It is 0 for a node that no finished parse stands behind: in a partial tree, or one that a fallback adds.
    /// The store decoder works out no such probabilities, and leaves it 0 too.
    /// </summary>
    public double Confidence => Math.Min(confidence, 1);

    /// <summary>The tokens that the tree covers, from left to right.</summary>
    public IEnumerable<Token> Tokens => Leaves().Select(leaf => leaf.token);

    /// <summary>The covered words as they were written, with one space wherever the source had white space.</summary>
    public string Text
    {
        get
        {
            var text = new StringBuilder();
            long end = 0;
            foreach (var next in Tokens)
            {
                text.Append(text.Length > 0 && next.Start != end ? " " : "").Append(next.Text);
                end = next.End;
            }

            return text.ToString();
        }
    }

    /// <summary>This node and all nodes below it, parents first and from left to right.</summary>
    public IEnumerable<Tree> Nodes()
    {
        // No recursion: a long sentence makes a tree deeper than the call stack.
        var pending = new Stack<Tree>([this]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            for (int i = node.children.Length - 1; i >= 0; i--)
                pending.Push(node.children[i]);
        }
    }

    /// <summary>The tagged tokens from left to right.</summary>
    public IEnumerable<Tree> Leaves() => Nodes().Where(node => node.token.Text is not null);

    /// <summary>The nodes that carry a label, outermost first.</summary>
    /// <param name="label">A phrase label or tag, such as <c>NP</c>.</param>
    public IEnumerable<Tree> Find(string label) => Nodes().Where(node => node.Label == label);

    /// <summary>The nodes of a category, outermost first.</summary>
    /// <typeparam name="TCategory">The <c>Category</c> enum of the compiled parser that made this tree.</typeparam>
    /// <param name="category">The category to look for.</param>
    public IEnumerable<Tree> Find<TCategory>(TCategory category)
        where TCategory : struct, Enum
    {
        int wanted = Unsafe.BitCast<TCategory, int>(category);
        return Nodes().Where(node => node.labelIndex == wanted);
    }

    /// <summary>The tree on one line in Penn Treebank brackets.</summary>
    public override string ToString() => PennFormat.Write(this);
}
