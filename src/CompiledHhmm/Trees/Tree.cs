using System.Text;
using System.Text.Json.Serialization;
using CompiledHhmm.Json;
using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm;

/// <summary>An immutable phrase-structure tree: a phrase over its children, or a tag over one token.</summary>
[JsonConverter(typeof(TreeJsonConverter))]
public sealed class Tree
{
    private readonly Tree[] children;
    private readonly Token token;
    private readonly int labelIndex;
    private readonly float confidence;

    internal Tree(string label, Token token, int labelIndex = -1, float confidence = 0)
    {
        (Label, children, this.token, this.labelIndex, this.confidence) = (label, [], token, labelIndex, confidence);
        (Start, End) = (token.Start, token.End);
    }

    /// <summary>A node has one parent, so a child that already has one is replaced by a copy.</summary>
    internal Tree(string label, Tree[] children, int labelIndex = -1, float confidence = 0)
    {
        (Label, this.children, this.labelIndex, this.confidence) = (label, children, labelIndex, confidence);
        for (int i = 0; i < children.Length; i++)
        {
            if (children[i].Parent is not null)
            {
                this.children = this.children == children ? [.. children] : this.children;
                this.children[i] = children[i].Copy();
            }

            var child = this.children[i];
            child.Parent = this;
            if (child.End > 0)
                (Start, End) = (End > 0 ? Start : child.Start, child.End);
        }
    }

    /// <summary>
    /// The phrase label or part-of-speech tag, as the grammar spells it.
    /// It is empty for a word that a hand-written rule has among other children.
    /// </summary>
    public string Label { get; }

    /// <summary>The children from left to right. A leaf has none.</summary>
    public IReadOnlyList<Tree> Children => children;

    /// <summary>The phrase that holds this node, or <see langword="null"/> for the root.</summary>
    public Tree? Parent { get; private set; }

    /// <summary>The offset in the source at which its first token starts, or 0 if it has none.</summary>
    public long Start { get; }

    /// <summary>The offset in the source at which its last token ends, or 0 if it has none.</summary>
    public long End { get; }

    /// <summary>The token of a leaf, or <see langword="null"/> for a phrase.</summary>
    public Token? Token => token.Text is null ? null : token;

    /// <summary>
    /// The probability that a node with this label covers these words, given the sentence.
    /// It is 0 for a node that no finished parse stands behind: in a partial tree, or one that a fallback adds.
    /// The store decoder works out no such probabilities, and leaves it 0 too.
    /// </summary>
    public double Confidence => Math.Min(confidence, 1);

    /// <summary>
    /// The child that heads this phrase, or <see langword="null"/> for a leaf. The rules are for Penn Treebank labels: a
    /// preposition heads its phrase, and an auxiliary its verb phrase. Other phrases take their first child but for punctuation.
    /// </summary>
    public Tree? HeadChild =>
        children is [] ? null : children[HeadRules.HeadOf(Label, Array.ConvertAll(children, child => child.Label))];

    /// <summary>The leaf that <see cref="HeadChild"/> leads down to. A node without children is its own head word.</summary>
    public Tree HeadWord
    {
        get
        {
            var node = this;
            while (node.HeadChild is { } head)
                node = head;
            return node;
        }
    }

    /// <summary>The tokens that the tree covers, from left to right.</summary>
    public IEnumerable<Token> Tokens => Leaves().Select(leaf => leaf.token);

    /// <summary>The covered words as they were written, with one space wherever the source had white space.</summary>
    public string Text => TextOf(Tokens);

    /// <summary>Reads one tree in Penn Treebank brackets, such as <see cref="ToString"/> writes.</summary>
    /// <param name="brackets">The tree, on any number of lines. Its tokens get offsets as if single spaces joined them.</param>
    /// <exception cref="InputException">The text is not exactly one tree.</exception>
    public static Tree FromPenn(string brackets)
    {
        ArgumentNullException.ThrowIfNull(brackets);
        const string Name = "Penn text";
        var lines = TextInput.Lines(new StringReader(brackets.TrimStart('\uFEFF')), Name);
        var trees = new BracketReader(Name, new() { IsParserOutput = true }).Read(lines, escapesBrackets: false);
        return trees is [var only] ? only.Tree : throw new InputException(Name, 0, $"expected one tree, not {trees.Count}");
    }

    /// <summary>Reads a tree of any depth from the JSON of <see cref="ToJson"/> or of <c>hhmm parse</c>.</summary>
    /// <param name="json">One object.</param>
    /// <exception cref="System.Text.Json.JsonException">The text is not such an object.</exception>
    public static Tree FromJson(string json) => JsonSentence.Read(json).Tree;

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
    /// <exception cref="ArgumentException">The enum is another parser's.</exception>
    public IEnumerable<Tree> Find<TCategory>(TCategory category)
        where TCategory : struct, Enum =>
        Nodes().Where(node => EqualityComparer<TCategory?>.Default.Equals(node.Category<TCategory>(), category)).ToList();

    /// <summary>The label as a value to switch on, or <see langword="null"/> if the enum has no such label.</summary>
    /// <typeparam name="TCategory">The <c>Category</c> enum of the compiled parser that made this tree.</typeparam>
    /// <exception cref="ArgumentException">The enum is another parser's.</exception>
    public TCategory? Category<TCategory>()
        where TCategory : struct, Enum => Categories<TCategory>.Of(Label, labelIndex);

    /// <summary>The tree on one line in Penn Treebank brackets.</summary>
    public override string ToString() => PennFormat.Write(this);

    /// <summary>The text, the tokens and the nodes, as one JSON object on one line.</summary>
    public string ToJson() => JsonLine.Write(new JsonSentence(this).Write);

    /// <summary>A drawing as an SVG document.</summary>
    public string ToSvg() => SvgFormat.Write(this);

    /// <summary>A drawing in text, with one word on each line.</summary>
    public string ToDrawing() => PrettyFormat.Write(this);

    internal static string TextOf(IEnumerable<Token> tokens)
    {
        var text = new StringBuilder();
        Token previous = default;
        foreach (var next in tokens)
        {
            text.Append(text.Length > 0 && !next.Touches(previous) ? " " : "").Append(next.Text);
            previous = next;
        }

        return text.ToString();
    }

    private Tree Copy() => this.Fold<Tree>((node, below) => node.Token is { } word
        ? new Tree(node.Label, word, node.labelIndex, node.confidence)
        : new Tree(node.Label, below, node.labelIndex, node.confidence));
}
