using CompiledHhmm.Contract;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>Phrases under a connective, an action with its arguments, or a function with the children of its rule.</summary>
internal sealed record Compound : Value
{
    public const int MostParts = 1024;

    /// <summary>The head of the action that does several in turn. No grammar can use that name.</summary>
    public const string Sequence = "and";

    private readonly int hash;

    public Compound(MeaningOp op, object? head, Value[] parts, int? size = null)
    {
        (Op, Head, Parts, Size) = (op, head, parts, size ?? 1 + parts.Sum(part => part.Size));
        if (Size > MostParts)
            throw Limits.Passed($"a meaning has more than {MostParts} parts");
        hash = parts.Aggregate(HashCode.Combine(op, head), HashCode.Combine);
        Doubt = Array.Find(parts, part => part.Doubt is not null)?.Doubt;
    }

    public MeaningOp Op { get; }

    /// <summary>An action's name, or a function's body.</summary>
    public object? Head { get; }

    public Value[] Parts { get; }

    public override int Size { get; }

    public override EntitySet? Doubt { get; }

    public override EntitySet? Things => EntitySet.Of(Parts);

    /// <summary>The connectives are associative, so all bracketings of a list give one value.</summary>
    public static Compound Flat(MeaningOp op, object? head, Value[] parts) => new(op, head, [.. parts.SelectMany(part =>
        part is Compound list && list.Op == op && Equals(list.Head, head) ? list.Parts : [part])]);

    public bool Equals(Compound? other) => hash == other?.hash && IsLike(other) && Parts.SequenceEqual(other.Parts);

    /// <summary>Whether two differ at most within their parts.</summary>
    public bool IsLike(Compound other) => Op == other.Op && Equals(Head, other.Head) && Parts.Length == other.Parts.Length;

    public override int GetHashCode() => hash;
}
