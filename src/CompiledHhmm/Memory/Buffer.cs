using System.Runtime.CompilerServices;

namespace CompiledHhmm.Memory;

/// <summary>A list of structs that are changed in place, and whose memory serves again after <see cref="Clear"/>.</summary>
internal struct Buffer<T>()
{
    private T[] items = [];

    public int Count { get; set; }

    public readonly Span<T> Span => items.AsSpan(0, Count);

    public readonly Memory<T> Memory => items.AsMemory(0, Count);

    public readonly ref T this[int index] => ref items[index];

    /// <summary>Returns the index of the new item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == items.Length)
            Grow();
        items[Count] = item;
        return Count++;
    }

    /// <summary>Makes room for more items, which hold whatever was there.</summary>
    public Span<T> Append(int count)
    {
        Count += count;
        if (Count > items.Length)
            Grow();
        return items.AsSpan(Count - count, count);
    }

    public readonly Buffer<T> Copy() => new() { items = Span.ToArray(), Count = Count };

    public void Clear() => Count = 0;

    /// <summary>Also drops the references that linger beyond the count.</summary>
    public void Erase()
    {
        Array.Clear(items);
        Count = 0;
    }

    private void Grow() => Array.Resize(ref items, Math.Max(16, 2 * Count));
}
