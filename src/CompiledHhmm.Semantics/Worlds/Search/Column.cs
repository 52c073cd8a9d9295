using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>Names that began at one column and go on.</summary>
internal sealed record PartialName(Column Origin, Token[] Tokens, List<NamePlace> Places, double Score);

/// <summary>The first words of a run that may be passed over, and the column before them.</summary>
internal sealed record PartialSkip(Column Origin, string[] Words, int Count, double Score);

/// <summary>All hypotheses after a word, or at a node of a lattice. It never changes, so several words may follow it.</summary>
internal sealed class Column
{
    /// <summary>Where the goal begins.</summary>
    public static readonly Column Outset = new() { Order = -1, Context = new() { [MeaningGrammar.Goal] = 0 } };

    /// <summary>The steps on the longest way here, so that every column comes after its items' origins.</summary>
    public int Order { get; init; }

    /// <summary>The items by the symbol that they await, each with its rank among the rival readings of its words.</summary>
    public ILookup<int, (Item Item, int Rank)> Waiting { get; init; } = Array.Empty<(Item, int)>().ToLookup(_ => 0);

    /// <summary>For each symbol that may begin here, the log weight of the best way to it.</summary>
    public Dictionary<int, double> Context { get; init; } = [];

    public PartialName[] Names { get; init; } = [];

    public PartialSkip[] Skips { get; init; } = [];

    /// <summary>The readings of a whole sentence, best first. Only the column after its end has any.</summary>
    public List<Constituent> Goals { get; init; } = [];

    /// <summary>The most denotations that a phrase may keep in the next column.</summary>
    public int Width { get; init; }

    /// <summary>Whether any reading has been dropped on the way here.</summary>
    public bool IsPruned { get; init; }

    public bool IsDead => Waiting.Count == 0 && Names is [] && Skips is [];

    public IEnumerable<Item> Items => Waiting.SelectMany(group => group).Select(each => each.Item);

    /// <summary>The left progeny of the awaited symbols, best first.</summary>
    public static Dictionary<int, double> Predict(IEnumerable<Item> items, MeaningGrammar grammar)
    {
        Dictionary<int, double> context = [];
        PriorityQueue<int, double> pending = new(items.Select(item => (item.Awaited, -item.Forward)));
        while (pending.TryDequeue(out int symbol, out double cost))
        {
            if (!context.TryAdd(symbol, -cost))
                continue;
            foreach (var rule in grammar.OpenedBySymbols[symbol])
                pending.Enqueue(rule.Children[0], cost - rule.Score);
        }

        return context;
    }
}
