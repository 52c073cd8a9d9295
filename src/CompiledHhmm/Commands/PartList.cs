using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using CompiledHhmm.Compiled;

namespace CompiledHhmm.Commands;

/// <summary>The items of a repeated part. It compares and prints by its items, so the records that hold it do too.</summary>
/// <typeparam name="T">The type of an item.</typeparam>
[Experimental(Infrastructure.Id), EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PartList<T> : IReadOnlyList<T>
{
    private T[] items = [];
    private int count;

    /// <inheritdoc/>
    public int Count => count;

    /// <inheritdoc/>
    public T this[int index] => (uint)index < (uint)count ? items[index] : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Makes room for some more items, and returns their number.</summary>
    /// <param name="more">The number of items.</param>
    public int Reserve(int more)
    {
        if (count + more > items.Length)
        {
            var grown = new T[Math.Max(count + more, 2 * count)];
            for (int index = 0; index < count; index++)
                grown[index] = items[index];
            items = grown;
        }

        return more;
    }

    /// <summary>Adds an item at the end.</summary>
    /// <param name="item">The item.</param>
    public void Add(T item)
    {
        if (count == items.Length)
            Reserve(1);
        items[count++] = item;
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => new ArraySegment<T>(items, 0, count).GetEnumerator();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IEnumerable<T> other && this.SequenceEqual(other);

    /// <inheritdoc/>
    public override int GetHashCode() => this.Aggregate(count, (hash, item) => HashCode.Combine(hash, item));

    /// <summary>The items between square brackets.</summary>
    public override string ToString() => $"[{string.Join(", ", this)}]";

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
