using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Forests;

/// <summary>
/// Builds a derivation's tree from the bottom up, in the treebank's shape: unary chains are restored, and the categories of
/// binarisation are spliced out.
/// </summary>
/// <param name="tables">The grammar.</param>
/// <param name="confidence">Gives the confidence of a phrase with some label, if phrases are to have one.</param>
internal sealed class TreeBuilder(ParserTables tables, Func<int, float>? confidence = null)
{
    private const string Unlabelled = "X";

    private Buffer<Tree> trees = new();

    /// <summary>The trees that have no parent yet, from left to right.</summary>
    public ReadOnlySpan<Tree> Trees => trees.Span;

    /// <summary>Words without any analysis.</summary>
    public static Tree Bare(ReadOnlySpan<Token> tokens) => new("", [.. tokens.ToArray().Select(token => new Tree("", token))]);

    public void AddWord(int tag, Token token, float posterior = 0) => trees.Add(tables.CategoryLabels[tag] is >= 0 and var label
        ? new Tree(tables.Labels[label], token, label, posterior)
        : new Tree("", token, confidence: posterior));

    /// <summary>Adds a word outside any parse, under its commonest tag.</summary>
    public void AddUnparsed(Token token, Word word)
    {
        LexicalEntry best = default;
        foreach (var entry in tables.Lexicon.Entries(word))
            best = entry.Weight > best.Weight ? entry : best;
        if (best.Weight > 0)
            AddWord(tables.Lexicon.ProfileTags[best.Profile], token);
        else
            trees.Add(new Tree(Unlabelled, token));
    }

    /// <summary>Adds what the root of another tree holds, as pieces of a fallback.</summary>
    public void AddPieces(Tree root)
    {
        foreach (var piece in root.Token is null ? root.Children : [root])
            trees.Add(piece);
    }

    /// <summary>Adds a category that has no words yet. It is shown even if trees otherwise hide it.</summary>
    public void AddAwaited(int category) =>
        trees.Add(new Tree(tables.CategoryNames[category], [], tables.CategoryLabels[category]));

    /// <summary>Puts the trees from one on under a rule's parent.</summary>
    public void Apply(int index, int firstChild)
    {
        var rule = tables.Rules[index];
        for (int link = rule.ChainEnd - 1; link >= rule.ChainStart; link--)
            Label(tables.Chains[link], firstChild);
        Wrap(rule.Parent, firstChild);
    }

    /// <summary>Puts the trees from one on under a category, unless trees hide it.</summary>
    public void Wrap(int category, int firstChild) => Label(tables.CategoryLabels[category], firstChild);

    /// <summary>Returns the finished tree, and starts afresh.</summary>
    public Tree Take()
    {
        var tree = trees[0];
        trees.Span.Clear();
        trees.Clear();
        return tree;
    }

    /// <summary>The same, with all the trees joined under a root.</summary>
    public Tree TakeRooted()
    {
        Wrap(ParserTables.Root, 0);
        return Take();
    }

    private void Label(int label, int firstChild)
    {
        if (label < 0)
            return;
        Tree[] children = [.. trees.Span[firstChild..]];
        trees.Span[firstChild..].Clear();
        trees.Count = firstChild;
        trees.Add(new Tree(tables.Labels[label], children, label, confidence?.Invoke(label) ?? 0));
    }
}
