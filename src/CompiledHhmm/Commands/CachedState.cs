namespace CompiledHhmm.Commands;

/// <summary>A store in a state of a <see cref="StepCache"/>.</summary>
/// <param name="Store">Its signs.</param>
/// <param name="Cost">Its cost above the best store's.</param>
/// <param name="Ahead">How many more pieces its last move has read already.</param>
/// <param name="Text">Whether it is within free text.</param>
internal readonly record struct CachedStore(ulong Store, long Cost, int Ahead, OpenText Text);

/// <summary>One step of a <see cref="StepCache"/>.</summary>
/// <param name="Word">The word that it reads.</param>
/// <param name="Slots">The open classes that its source awaits, as bits.</param>
/// <param name="Shape">See <see cref="StepCache.ShapeOf"/>.</param>
/// <param name="Cost">What the best store's cost grows by.</param>
/// <param name="Target">The state that it leads to.</param>
/// <param name="Moves">For each store of that state, the move from one of the source's.</param>
internal sealed record Transition(int Word, ulong Slots, ulong Shape, long Cost, CachedState Target, Move[] Moves)
{
    /// <summary>Another step from the same state, whose word has the same bucket.</summary>
    public Transition? Next { get; init; }
}

/// <summary>The stores that run side by side after some piece, in the order in which a search takes them.</summary>
internal sealed class CachedState(CachedStore[] stores) : IEquatable<CachedState>
{
    public const int Buckets = 32;

    private readonly Transition?[] steps = new Transition?[Buckets];

    public CachedStore[] Stores => stores;

    public Transition? First(int word) => steps[word & (Buckets - 1)];

    public void Add(Transition step) =>
        Volatile.Write(ref steps[step.Word & (Buckets - 1)], step with { Next = First(step.Word) });

    public bool Equals(CachedState? other) => other is not null && stores.AsSpan().SequenceEqual(other.Stores);

    public override bool Equals(object? obj) => Equals(obj as CachedState);

    public override int GetHashCode() => stores.Aggregate(0, HashCode.Combine);
}
