namespace CompiledHhmm;

/// <summary>One match of a <see cref="TreeQuery"/>.</summary>
public sealed class TreeMatch
{
    private readonly IReadOnlyList<string> names;
    private readonly Tree?[] nodes;

    internal TreeMatch(IReadOnlyList<string> names, Tree?[] nodes) => (this.names, this.nodes) = (names, nodes);

    /// <summary>The node that the pattern's first node matched.</summary>
    public Tree Node => nodes[0]!;

    /// <summary>A named node, or <see langword="null"/> if it is in an option or alternative that was not taken.</summary>
    /// <param name="name">The name, without its equals sign.</param>
    /// <exception cref="KeyNotFoundException">The pattern has no such name.</exception>
    public Tree? this[string name] => names.TakeWhile(other => other != name).Count() is var place && place < names.Count
        ? nodes[place + 1]
        : throw new KeyNotFoundException($"The pattern gives no node the name '{name}'.");
}
