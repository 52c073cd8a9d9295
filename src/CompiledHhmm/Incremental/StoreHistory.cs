using CompiledHhmm.Decoding;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Incremental;

/// <summary>Finds how a store came about, by undoing its heaviest join and fork at each word.</summary>
internal sealed class StoreHistory
{
    private readonly ParserTables tables;

    /// <summary>The store before the words that have been undone.</summary>
    private readonly List<(Column Column, Item Item)> held;

    /// <param name="tables">The grammar.</param>
    /// <param name="last">The last word.</param>
    /// <param name="pending">The items that await the word after it.</param>
    /// <param name="store">A store of those, or the empty one.</param>
    public StoreHistory(ParserTables tables, Step last, Column pending, StoreWeight store)
    {
        this.tables = tables;
        var items = store.Resolve(pending);
        held = [.. items.Select((item, level) => (level + 1 < items.Length ? items[level + 1].Origin : pending, item))];
        Signs = new IncompleteSign[last.Column.Position + 1][];
        Moves = new (Token, Move)[Signs.Length];
        for (var step = last; step is not null; step = step.Previous)
        {
            Signs[step.Column.Position] = StoreWeight.Named(held.Select(each => each.Item), tables);
            Moves[step.Column.Position] = (step.Token, Undo(step.Column));
        }
    }

    /// <summary>The store after each word.</summary>
    public IncompleteSign[][] Signs { get; }

    public (Token Token, Move Move)[] Moves { get; }

    private Move Undo(Column column)
    {
        var move = new Move(Forks: true, Move.None, Move.None, Joins: true, Move.None, Move.None);
        var sign = column.Signs[held.Count == 0 ? column.FindRoot() : UndoJoin(ref move)];
        if (sign.FirstPointer == Column.None)
            return move with { UnaryParent = WordRule(column.Word, sign.Category) };

        // Without a fork, the word completed an item, which was then still in the store.
        var item = column.Items[column.Heaviest(sign.FirstPointer).Item];
        held.Add((column, item));
        return move with
        {
            Forks = false,
            WordRule = WordRule(column.Word, item.Awaited),
            UnaryParent = Unary(item.Active, sign.Category).Rule,
        };
    }

    /// <summary>Replaces the innermost item with the one that it continued, if any. Returns the sign that it took in.</summary>
    private int UndoJoin(ref Move move)
    {
        var (column, item) = held[^1];
        held.RemoveAt(held.Count - 1);
        var join = column.Heaviest(item.FirstPointer);
        move = move with { Joins = join.Item != Column.None, Rule = join.Rule };
        if (!move.Joins)
            return join.Sign;

        // A store names its signs as they were before any unary rule rewrote what they await.
        var origin = column.OriginOf(join);
        var upper = origin.Items[join.Item];
        if (upper.IsUnaryChild && origin.Heaviest(upper.FirstPointer) is var unary)
            (move, upper) = (move with { UnaryChild = unary.Rule }, origin.Items[unary.Item]);
        held.Add((origin, upper));
        return join.Sign;
    }

    /// <summary>The unary rule, if any, from a category down to the likeliest tag by which a word can be all of it.</summary>
    private int WordRule(Word word, int category) => tables.Lexicon.Entries(word).ToArray()
        .Select(entry => (Unary: Unary(tables.Lexicon.ProfileTags[entry.Profile], category), entry.Weight))
        .MaxBy(tag => tag.Weight * tag.Unary.Weight).Unary.Rule;

    private (int Rule, float Weight) Unary(int child, int parent) => child == parent
        ? (Move.None, 1)
        : tables.Transitions.Between(child, parent).ToArray().Select(option => (option.Rule, option.Weight))
            .DefaultIfEmpty().MaxBy(option => option.Weight);
}
