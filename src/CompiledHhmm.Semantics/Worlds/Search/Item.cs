using CompiledHhmm.Semantics.Worlds.Denotations;

namespace CompiledHhmm.Semantics.Worlds.Search;

/// <summary>
/// A rule with its first children: an incomplete sign that carries their referents. Items are equal if their futures are, so
/// of two that differ only in their derivation the better is kept.
/// </summary>
/// <param name="Rule">The rule.</param>
/// <param name="Origin">Where it began. What lies above it in the store is shared through that column.</param>
/// <param name="Score">The log weight of its best derivation.</param>
internal sealed record Item(MeaningRule Rule, Column Origin, double Score)
{
    private int hash;

    /// <summary>The number of children that it has.</summary>
    public int Dot { get; private init; }

    public bool IsComplete => Dot == Rule.Children.Length;

    public int Awaited => Rule.Children[Dot];

    /// <summary>The log weight of the best way from the start of the sentence.</summary>
    public double Forward => Origin.Context[Rule.Parent] + Score;

    private Item? Previous { get; init; }

    private Constituent? Last { get; init; }

    public Item Take(Constituent child) => new(Rule, Origin, Score + child.Score)
    {
        Dot = Dot + 1,
        Previous = this,
        Last = child,
        hash = HashCode.Combine(hash, child.Value),
    };

    public Constituent[] Children()
    {
        var children = new Constituent[Dot];
        for (var item = this; item.Last is { } child; item = item.Previous!)
            children[item.Dot - 1] = child;
        return children;
    }

    /// <summary>The values of all children of the rule. Those still to come are unknown.</summary>
    public Value[] Values()
    {
        var values = new Value[Rule.Children.Length];
        values.AsSpan(Dot).Fill(Open.Unknown);
        for (var item = this; item.Last is { } child; item = item.Previous!)
            values[item.Dot - 1] = child.Value;
        return values;
    }

    public bool Equals(Item? other) => other is not null
        && (Rule, Origin, Dot, hash) == (other.Rule, other.Origin, other.Dot, other.hash)
        && Values().SequenceEqual(other.Values());

    public override int GetHashCode() => HashCode.Combine(Rule, Origin, Dot, hash);
}
