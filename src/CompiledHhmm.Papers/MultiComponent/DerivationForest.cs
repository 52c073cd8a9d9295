using System.Numerics;

namespace CompiledHhmm.Papers.MultiComponent;

/// <summary>The derivations of a sentence, counted and listed from the back-pointers of its chart.</summary>
internal sealed class DerivationForest(Chart chart, Item[] goals)
{
    private readonly Dictionary<Item, BigInteger> counts = [];

    public BigInteger Count => goals.Aggregate(BigInteger.Zero, (sum, goal) => sum + CountOf(goal));

    /// <summary>Each is built only when it is asked for.</summary>
    public IEnumerable<Derivation> Derivations =>
        goals.SelectMany(goal => PartsOf(goal).Select(parts => new Derivation(goal.Node.Set, parts.Own)));

    /// <summary>Parses words as a phrase with the given label. It is null if the chart would pass its limit.</summary>
    public static DerivationForest? Of(IEnumerable<TreeSet> grammar, string[] words, string start) =>
        Chart.Of(grammar, words) is { } chart ? new(chart, [.. chart.Goals(start, words.Length)]) : null;

    private BigInteger CountOf(Item? antecedent) => antecedent is not { } item ? 1
        : counts.TryGetValue(item, out var known) ? known
        : counts[item] = chart[item].Aggregate(BigInteger.Zero, (sum, from) =>
            sum + (CountOf(from.First) * CountOf(from.Second)));

    private IEnumerable<Parts> PartsOf(Item? antecedent) => antecedent is not { } item
        ? [new Parts([], [])]
        : from pointer in chart[item]
          from first in PartsOf(pointer.First)
          from second in PartsOf(pointer.Second)
          select Combine(item, pointer, first, second);

    private static Parts Combine(Item item, BackPointer from, Parts first, Parts second) => from.Rule switch
    {
        Rule.Substitute => new([Attach(item.Node, item.Node, from.First, first)], []),
        Rule.Push => new(first.Own, second.Own),
        Rule.Pop =>
            new([.. first.Own, .. second.Pushed, Attach(item.Node, from.First!.Value.Node, from.Second, second)], first.Pushed),
        Rule.PopPush => new([.. first.Own, Attach(item.Node, from.First!.Value.Node, from.Second, second)], second.Pushed),
        _ => new([.. first.Own, .. second.Own], [.. first.Pushed, .. second.Pushed]),
    };

    private static Attachment Attach(Node high, Node low, Item? root, Parts parts) =>
        new(high, low, new(root!.Value.Node.Set, parts.Own));

    /// <summary>What is attached so far to an item's own set, and to the site-segment that stands between its trees.</summary>
    private readonly record struct Parts(Attachment[] Own, Attachment[] Pushed);
}
