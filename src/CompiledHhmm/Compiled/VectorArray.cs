using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CompiledHhmm.Compiled;

/// <summary>
/// An array of vectors that starts on a cache line, since a load across two lines costs double. One more vector, of zeros,
/// follows the last: a whole vector is read even where a packed table ends with fewer states.
/// </summary>
internal readonly struct VectorArray
{
    private const int Alignment = StateVector.Length * sizeof(float);

    private readonly StateVector[] storage;
    private readonly int padding;

    /// <summary>Makes an array of zeros.</summary>
    public unsafe VectorArray(int length)
    {
        // One vector for the zeros at the end, and one that alignment may use up.
        storage = GC.AllocateArray<StateVector>(length + 2, pinned: true);
        padding = (int)(-(nint)Unsafe.AsPointer(ref storage[0]) & (Alignment - 1));
        Length = length;
    }

    private VectorArray(StateVector[] storage, int padding, int length) =>
        (this.storage, this.padding, Length) = (storage, padding, length);

    public int Length { get; }

    public Span<StateVector> Span => MemoryMarshal.CreateSpan(ref this[0], Length);

    public Span<float> Floats => MemoryMarshal.Cast<StateVector, float>(Span);

    public ref StateVector this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.AddByteOffset(ref storage[index], padding);
    }

    /// <summary>This array if it is long enough, or else a longer copy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorArray WithRoomFor(int length) => length <= Length ? this : Grown(length);

    /// <summary>The same memory, from a vector on.</summary>
    public VectorArray Skip(int count) => new(storage, padding + count * Alignment, Length - count);

    /// <summary>The first vectors, in a copy that the collector may move, and that is therefore not aligned.</summary>
    public VectorArray Copy(int length)
    {
        var copy = new VectorArray(GC.AllocateUninitializedArray<StateVector>(length + 1), 0, length);
        Span[..length].CopyTo(copy.Span);
        copy[length] = default;
        return copy;
    }

    private VectorArray Grown(int length)
    {
        var grown = new VectorArray(Math.Max(length, Length + Length / 2));
        Span.CopyTo(grown.Span);
        return grown;
    }
}
