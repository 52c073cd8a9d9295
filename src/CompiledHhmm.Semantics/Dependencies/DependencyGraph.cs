using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>The predicate-argument dependencies of one sentence. It is immutable.</summary>
public sealed class DependencyGraph
{
    /// <summary>Every verb of a coordination may take every noun of another, so edges can grow as the square of this.</summary>
    internal const int MaxWords = 2048;

    private readonly Attachment[] attachments;

    private DependencyGraph(Tree tree)
    {
        Words = [.. tree.Leaves()];
        Text = tree.Text;
        attachments = new Attachment[Words.Count];
        List<Dependency> found = [];
        int start = 0;
        foreach (var piece in Licensing.Pieces(tree))
        {
            var composition = new Composition();
            start += piece.Leaves().Count();
            int head = Compose(piece, start, composition).Word;
            attachments[head] = new Attachment(-1, "root");
            found.AddRange(composition.Dependencies);
        }

        // CoNLL-U wants one root, so the later pieces of a fallback hang from the first.
        int root = Array.FindIndex(attachments, word => word.Head < 0);
        for (int word = root + 1; word < attachments.Length; word++)
            attachments[word] = attachments[word].Head < 0 ? new Attachment(root, "dep") : attachments[word];
        Dependencies = [.. found.Distinct().OrderBy(edge => (edge.Predicate, edge.Number, edge.Argument))];
    }

    /// <summary>The leaves of the tree. Each has a token, and its lexical category as its label.</summary>
    public IReadOnlyList<Tree> Words { get; }

    /// <summary>The edges, ordered by predicate, number and argument.</summary>
    public IReadOnlyList<Dependency> Dependencies { get; }

    internal string Text { get; }

    /// <summary>For each word, its place in the surface tree.</summary>
    internal IReadOnlyList<Attachment> Attachments => attachments;

    /// <summary>Reads the dependencies off a derivation.</summary>
    /// <param name="tree">A tree from a categorial parser, or one of its phrases.</param>
    /// <exception cref="ArgumentException">
    /// The tree is not a derivation of the categorial grammar, or has a phrase of more than 2,048 words.
    /// </exception>
    public static DependencyGraph Of(Tree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return FaultIn(tree) is { } fault
            ? throw new ArgumentException($"The tree cannot be read: {fault}.", nameof(tree))
            : new DependencyGraph(tree);
    }

    /// <summary>The sentence in CoNLL-U, with each argument's edges in the DEPS column, and then a blank line.</summary>
    public string ToConllu() => ConlluFormat.Write(this);

    /// <summary>The words and edges as one line of JSON.</summary>
    public string ToJson() => DependencyJson.Write(this);

    /// <summary>An SVG document that draws the edges above the words.</summary>
    public string ToSvg() => DependencySvg.Write([this]);

    /// <summary>The edges, as in <c>arg1(stole, who) arg2(stole, millions)</c>.</summary>
    public override string ToString() => string.Join(' ', Dependencies.Select(edge =>
        FormattableString.Invariant($"arg{edge.Number}({Words[edge.Predicate].Token}, {Words[edge.Argument].Token})")));

    internal static string? FaultIn(Tree tree) => Licensing.Pieces(tree).Any(piece => piece.Leaves().Skip(MaxWords).Any())
        ? $"it has more than {MaxWords} words"
        : Licensing.FaultIn(tree);

    /// <summary>Works from the last node to the first, since a long sentence is deeper than the call stack.</summary>
    private Meaning Compose(Tree piece, int end, Composition composition)
    {
        var done = new Stack<Meaning>();
        foreach (var node in piece.Nodes().Reverse())
        {
            var category = Category.Of(node.Label);
            if (node.Token is { } token)
            {
                done.Push(composition.Word(category, --end, token.Text));
            }
            else if (node.Children.Count == 1)
            {
                var child = done.Pop();
                done.Push(composition.Unary(Inference.Of(category, [child.Category])!.Value, category, child));
            }
            else
            {
                var (left, right) = (done.Pop(), done.Pop());
                var inference = Inference.Of(category, [left.Category, right.Category])!.Value;
                done.Push(composition.Binary(inference, category, left, right));
                var dependent = done.Peek().Word == left.Word ? right : left;
                attachments[dependent.Word] = Attachment.Of(done.Peek().Word, inference.Rule, dependent.Category);
            }
        }

        return done.Pop();
    }
}
