using System.Numerics;
using System.Runtime.InteropServices;

namespace CompiledHhmm.Semantics.Worlds.Denotations;

/// <summary>Some of a scene's entities, as one bit for each.</summary>
internal sealed record EntitySet : Value
{
    private readonly ulong[] bits;
    private readonly int hash;

    private EntitySet(ulong[] bits)
    {
        var code = default(HashCode);
        code.AddBytes(MemoryMarshal.AsBytes(bits.AsSpan()));
        (this.bits, hash) = (bits, code.ToHashCode());
        foreach (ulong word in bits)
            Count += BitOperations.PopCount(word);
    }

    public int Count { get; }

    public override EntitySet Things => this;

    public override bool IsEmpty => Count == 0;

    public IEnumerable<int> Members
    {
        get
        {
            for (int index = 0; index < bits.Length; index++)
            {
                for (ulong word = bits[index]; word != 0; word &= word - 1)
                    yield return 64 * index + BitOperations.TrailingZeroCount(word);
            }
        }
    }

    public static EntitySet Where(int entities, Func<int, bool> isMember)
    {
        ulong[] bits = new ulong[(entities + 63) / 64];
        for (int entity = 0; entity < entities; entity++)
            bits[entity / 64] |= (isMember(entity) ? 1UL : 0) << entity;
        return new(bits);
    }

    /// <summary>A set in the same scene as this one.</summary>
    public EntitySet With(IEnumerable<int> members)
    {
        ulong[] chosen = new ulong[bits.Length];
        foreach (int entity in members)
            chosen[entity / 64] |= 1UL << entity;
        return new(chosen);
    }

    /// <summary>The union of the things of some values, or null if none has any.</summary>
    public static EntitySet? Of(IEnumerable<Value> values) => values.Select(value => value.Things)
        .Aggregate((EntitySet?)null, (all, next) => next is null ? all : all?.Or(next) ?? next);

    public EntitySet And(EntitySet other) => Merge(other, static (one, two) => one & two);

    public EntitySet Or(EntitySet other) => Merge(other, static (one, two) => one | two);

    public EntitySet Except(EntitySet other) => Merge(other, static (one, two) => one & ~two);

    public bool Equals(EntitySet? other) => hash == other?.hash && bits.AsSpan().SequenceEqual(other.bits);

    public override int GetHashCode() => hash;

    public override string ToString() => string.Join(' ', Members);

    private EntitySet Merge(EntitySet other, Func<ulong, ulong, ulong> merge)
    {
        ulong[] merged = new ulong[bits.Length];
        for (int index = 0; index < merged.Length; index++)
            merged[index] = merge(bits[index], other.bits[index]);
        return new(merged);
    }
}
