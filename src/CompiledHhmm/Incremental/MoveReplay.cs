using CompiledHhmm.Forests;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Incremental;

/// <summary>Replays the moves of a store's history, one for each word, which undoes the right-corner transform.</summary>
internal sealed class MoveReplay
{
    private readonly ParserTables tables;
    private readonly TreeBuilder builder;

    /// <summary>For each incomplete sign, the rules from its awaited category up, each with where its children start.</summary>
    private readonly Stack<Stack<(int Rule, int FirstChild)>> signs = [];

    private MoveReplay(ParserTables tables, IEnumerable<(Token Token, Move Move)> history)
    {
        (this.tables, builder) = (tables, new TreeBuilder(tables));
        foreach (var (token, move) in history)
            Replay(token, move);
    }

    private int Awaited => tables.Rules[signs.Peek().Peek().Rule].Right;

    /// <summary>The tree so far. Each sign hangs in the category awaited above. The last awaited one has no children.</summary>
    public static Tree Partial(ParserTables tables, IEnumerable<(Token, Move)> history)
    {
        var replay = new MoveReplay(tables, history);
        var builder = replay.builder;
        for (int start = builder.Trees.Length; replay.signs.Count > 0; start = replay.CloseSign())
        {
            if (start == builder.Trees.Length)
                builder.AddAwaited(replay.Awaited);
            else
                builder.Wrap(replay.Awaited, start);
        }

        return replay.Rooted();
    }

    /// <summary>The tree of the words, with any incomplete sign closed as it stands.</summary>
    public static Tree Closed(ParserTables tables, IEnumerable<(Token, Move)> history)
    {
        var replay = new MoveReplay(tables, history);
        while (replay.signs.Count > 0)
            replay.CloseSign();
        return replay.Rooted();
    }

    private void Replay(Token token, Move move)
    {
        int start = builder.Trees.Length;
        builder.AddWord(TagOf(move), token);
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
        { Forks: false, WordRule: Move.None } => Awaited,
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

    private void Apply(int rule, int firstChild)
    {
        if (rule != Move.None)
            builder.Apply(rule, firstChild);
    }

    private Tree Rooted() =>
        builder.Trees is [var only] && only.Label == tables.CategoryNames[ParserTables.Root]
            ? builder.Take()
            : builder.TakeRooted();
}
