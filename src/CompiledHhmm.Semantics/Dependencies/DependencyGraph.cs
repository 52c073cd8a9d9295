using CompiledHhmm.Semantics.Categorial;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>The predicate-argument dependencies of one sentence. It is immutable.</summary>
public sealed class DependencyGraph
{
    /// <summary>Every verb of a coordination may take every noun of another, so edges can grow as the square of this.</summary>
    internal const int MaxWords = 2048;

    private DependencyGraph(Tree tree)
    {
        (Words, Text) = ([.. tree.Leaves()], tree.Text);
        var (dependencies, attachments) = DerivationReader.Read(tree);
        (Dependencies, Attachments) = (dependencies.AsReadOnly(), attachments);
    }

    /// <summary>The leaves of the tree. Each has a token, and its lexical category as its label.</summary>
    public IReadOnlyList<Tree> Words { get; }

    /// <summary>The edges, ordered by predicate, number and argument.</summary>
    public IReadOnlyList<Dependency> Dependencies { get; }

    internal string Text { get; }

    /// <summary>For each word, its place in the surface tree.</summary>
    internal IReadOnlyList<Attachment> Attachments { get; }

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
}
