using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CompiledHhmm.Tables;

namespace CompiledHhmm.Stores;

/// <summary>A whole store as one value, so equal stores meet whatever their history. It holds <see cref="Symbols"/>.</summary>
internal struct Signs : IEquatable<Signs>
{
    /// <summary>Each sign's active symbol in the high half, and its awaited one in the low half.</summary>
    private Levels levels;

    public int Depth { get; private set; }

    /// <summary>The active symbol of the deepest sign. The empty store has the root in both places.</summary>
    public readonly int Active => Depth == 0 ? ParserTables.Root : this[Depth - 1].Active;

    public readonly int Awaited => Depth == 0 ? ParserTables.Root : this[Depth - 1].Awaited;

    public readonly (int Active, int Awaited) this[int level] => ((int)(levels[level] >> 16), (ushort)levels[level]);

    public readonly Signs Push(int active, int awaited)
    {
        var deeper = this;
        deeper.levels[deeper.Depth++] = (uint)((active << 16) | awaited);
        return deeper;
    }

    public readonly Signs Pop()
    {
        var above = this;
        above.levels[--above.Depth] = 0;
        return above;
    }

    public readonly bool Equals(Signs other) => Depth == other.Depth && ((ReadOnlySpan<uint>)levels).SequenceEqual(other.levels);

    public override readonly bool Equals(object? other) => other is Signs signs && Equals(signs);

    public override readonly int GetHashCode()
    {
        ulong hash = 0;
        foreach (ulong pair in MemoryMarshal.Cast<uint, ulong>((ReadOnlySpan<uint>)levels))
            hash = (ulong.RotateLeft(hash, 29) + pair) * 0x9E3779B97F4A7C15;
        return (int)(hash >> 32);
    }

    [InlineArray(8)]
    private struct Levels
    {
        private uint outermost;
    }
}
