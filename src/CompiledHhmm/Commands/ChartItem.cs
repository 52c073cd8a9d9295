namespace CompiledHhmm.Commands;

/// <summary>A word, the stretch of an open class, or a rule with its first children.</summary>
/// <param name="Symbol">The word, the class or the rule's parent.</param>
/// <param name="Level">Where it stands in the store: see <see cref="ChartColumn.LevelOfChild"/>.</param>
/// <param name="Origin">Where it began.</param>
/// <param name="Cost">The cost in bits of its best derivation.</param>
internal sealed record ChartItem(int Symbol, int Level, ChartColumn Origin, double Cost)
{
    public const int NoRule = -1;

    public int Rule { get; init; } = NoRule;

    /// <summary>The number of children that it has.</summary>
    public int Dot { get; private init; }

    /// <summary>The first piece of a word or a class.</summary>
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>The most rules on a path down to a word.</summary>
    public int Height { get; private init; }

    private ChartItem? Previous { get; init; }

    private ChartItem? Last { get; init; }

    public ChartItem Take(ChartItem child) => this with
    {
        Cost = Cost + child.Cost,
        Dot = Dot + 1,
        Height = Math.Max(Height, child.Height + 1),
        Previous = this,
        Last = child,
    };

    public ChartItem[] Children()
    {
        var children = new ChartItem[Dot];
        for (var item = this; item.Last is { } child; item = item.Previous!)
            children[item.Dot - 1] = child;
        return children;
    }
}
