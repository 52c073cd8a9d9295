using System.Runtime.InteropServices;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Stores;

/// <summary>Replays the moves of a store's best history, which undoes the right-corner transform and binarisation.</summary>
internal sealed class DerivationBuilder
{
    private readonly ParserTables tables;
    private readonly List<Tree> done = [];

    /// <summary>For each incomplete sign, the rules from its awaited category up, each with where its children start.</summary>
    private readonly Stack<Stack<(int Rule, int FirstChild)>> signs = [];

    private DerivationBuilder(ParserTables tables, Hypothesis last)
    {
        this.tables = tables;
        Stack<Hypothesis> history = [];
        for (var store = last; store.Back is not null; store = store.Back)
            history.Push(store);
        foreach (var store in history)
            Replay(store.Back!.Next!.Token, store.Move);
    }

    /// <summary>The tree so far. Each sign hangs in the category awaited above. The last awaited one has no children.</summary>
    public static Tree Partial(ParserTables tables, Hypothesis last)
    {
        var builder = new DerivationBuilder(tables, last);
        for (int start = builder.done.Count; builder.signs.TryPeek(out var sign); start = builder.CloseSign())
        {
            int awaited = tables.Rules[sign.Peek().Rule].Right;
            if (start == builder.done.Count)
                builder.done.Add(new Tree(tables.CategoryNames[awaited], [], tables.CategoryLabels[awaited]));
            else
                builder.Wrap(tables.CategoryLabels[awaited], start);
        }

        return builder.Rooted();
    }

    /// <summary>The tree of the words, with any incomplete sign closed as it stands.</summary>
    public static Tree Closed(ParserTables tables, Hypothesis last)
    {
        var builder = new DerivationBuilder(tables, last);
        while (builder.signs.Count > 0)
            builder.CloseSign();
        return builder.Rooted();
    }

    private void Replay(Token token, Move move)
    {
        int start = done.Count, label = tables.CategoryLabels[TagOf(move)];
        done.Add(new Tree(label < 0 ? "" : tables.Labels[label], token, label));
        if (!move.Forks)
        {
            Apply(move.WordRule, start);
            start = CloseSign();
        }

        Apply(move.UnaryParent, start);
        if (move.Rule == Move.None)
            return;
        if (!move.Joins)
            signs.Push([]);
        signs.Peek().Push((move.UnaryChild, start));
        signs.Peek().Push((move.Rule, start));
    }

    private int TagOf(Move move) => move switch
    {
        { Forks: false, WordRule: Move.None } => tables.Rules[signs.Peek().Peek().Rule].Right,
        { Forks: false } => tables.Rules[move.WordRule].Right,
        { UnaryParent: not Move.None } => tables.Rules[move.UnaryParent].Right,
        { Rule: not Move.None } => tables.Rules[move.Rule].Left,
        _ => ParserTables.Root,
    };

    /// <summary>Builds the deepest active sign, and returns where it starts.</summary>
    private int CloseSign()
    {
        int start = 0;
        foreach (var (rule, firstChild) in signs.Pop())
            Apply(rule, start = firstChild);
        return start;
    }

    private void Apply(int index, int firstChild)
    {
        if (index == Move.None)
            return;
        var rule = tables.Rules[index];
        for (int link = rule.ChainEnd - 1; link >= rule.ChainStart; link--)
            Wrap(tables.Chains[link], firstChild);
        Wrap(tables.CategoryLabels[rule.Parent], firstChild);
    }

    private void Wrap(int label, int firstChild)
    {
        if (label < 0)
            return;
        var phrase = new Tree(tables.Labels[label], CollectionsMarshal.AsSpan(done)[firstChild..].ToArray(), label);
        done.RemoveRange(firstChild, done.Count - firstChild);
        done.Add(phrase);
    }

    private Tree Rooted()
    {
        if (done is not [var only] || only.Label != tables.CategoryNames[ParserTables.Root])
            Wrap(tables.CategoryLabels[ParserTables.Root], 0);
        return done[0];
    }
}
