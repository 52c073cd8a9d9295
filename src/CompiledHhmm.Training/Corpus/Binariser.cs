using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Treebanks;
using CompiledHhmm.Words;

namespace CompiledHhmm.Training.Corpus;

/// <summary>
/// Turns treebank trees into nodes with at most two children, and collects their categories and rules.
/// <c>X -> a b c</c> becomes <c>X -> a @X</c> and <c>@X -> b c</c>: a chain to the right costs the store no depth.
/// </summary>
internal sealed class Binariser
{
    private const string DefaultRoot = "ROOT";

    private enum Kind { Phrase, Hidden, Tag }

    private readonly Numbering<(string Label, Kind Kind)> categories = new();
    private readonly Numbering<Rule> rules = new();
    private readonly List<Node> nodes = [];
    private readonly List<string> notes = [];

    /// <summary>Millions of nodes share a few thousand notes.</summary>
    private readonly HashSet<string> spellings = [];
    private Hints hints = new();
    private string? rootLabel;

    public Binariser() => categories.Add(("", Kind.Phrase));

    public List<Node[]> Trees { get; } = [];

    /// <summary>For each node of each tree: at a word its form, and elsewhere its <see cref="Hints"/>.</summary>
    public List<string[]> Notes { get; } = [];

    public IReadOnlyList<Rule> Rules => rules.Items;

    public Category[] Categories =>
    [
        new(rootLabel ?? DefaultRoot, IsHidden: false),
        .. categories.Items.Skip(1).Select(key => new Category(key.Label, key.Kind == Kind.Hidden)),
    ];

    /// <summary>Adds a tree that has words.</summary>
    public void Add(Tree tree)
    {
        IReadOnlyList<Tree> children = [tree];
        while (children is [{ Token: null } top] && PlainTree.RootLabels.Contains(top.Label))
        {
            rootLabel ??= top.Label.Length > 0 ? top.Label : null;
            children = top.Children;
        }

        Phrase(Model.Root, DefaultRoot, hint: "", children);
        Trees.Add([.. nodes]);
        Notes.Add([.. notes]);
        nodes.Clear();
        notes.Clear();
        hints = new();
    }

    public static bool HasWords(Tree tree) =>
        tree.Token is null ? tree.Children.Any(HasWords) : tree.Label != PlainTree.EmptyElement;

    private static string Label(Tree tree) => tree.Label.Length > 0 ? PlainTree.Category(tree.Label) : "X";

    private int Visit(Tree tree)
    {
        string label = Label(tree);
        if (tree.Token is not { } token)
            return Phrase(categories.Add((label, Kind.Phrase)), label, hints.Of(tree), tree.Children);

        var (form, casing) = WordForm.Of(token.Text);
        return Append(new Node { Category = categories.Add((label, Kind.Tag)), Rule = Node.None, Casing = casing }, form);
    }

    private int Phrase(int category, string label, string hint, IReadOnlyList<Tree> children)
    {
        Tree[] spoken = [.. children.Where(HasWords)];
        if (spoken is [var only])
            return Chain(category, hint, only);

        int[] parts = [.. spoken.Select(Visit)];
        int right = parts[^1];
        string[] tails = hints.OfTails(children);
        for (int i = parts.Length - 2; i > 0; i--)
            right = Branch(categories.Add(("@" + label, Kind.Hidden)), tails[i], parts[i], right);

        return Branch(category, hint, parts[0], right);
    }

    /// <summary>Collapses a chain of only children into one rule that remembers the labels on the way.</summary>
    private int Chain(int category, string hint, Tree child)
    {
        List<string> via = [];
        while (child.Children.Where(HasWords).ToArray() is [var next])
        {
            via.Add(Label(child));
            child = next;
        }

        return Branch(category, hint, Node.None, Visit(child), string.Join(' ', via));
    }

    private int Branch(int category, string hint, int left, int right, string via = "")
    {
        int rule =
            rules.Add(new Rule(category, left == Node.None ? Rule.None : nodes[left].Category, nodes[right].Category, via));
        return Append(new Node { Category = category, Rule = rule, Left = left, Right = right }, hint);
    }

    private int Append(Node node, string note)
    {
        nodes.Add(node);
        notes.Add(spellings.TryGetValue(note, out string? shared) ? shared : note);
        spellings.Add(note);
        return nodes.Count - 1;
    }
}
