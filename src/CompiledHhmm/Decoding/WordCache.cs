using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Tables;
using CompiledHhmm.Words;

namespace CompiledHhmm.Decoding;

/// <summary>
/// The vectors of recent words, which all threads share. A thread takes a slot while it copies. Another that finds the slot
/// taken does not wait, but works the word out for itself.
/// </summary>
internal sealed class WordCache
{
    private const int MaxVectors = 1 << 17, Taken = -1;

    private readonly int length;
    private readonly int[] keys;
    private readonly VectorArray vectors;

    public WordCache(ParserTables tables)
    {
        length = 2 * tables.Sizes.WordVectors;
        keys = new int[Math.Clamp(4 * Casings.Count * tables.Lexicon.Count, 1, Math.Max(1, MaxVectors / length))];
        vectors = new VectorArray(keys.Length * length);
    }

    public bool TryGet(Word word, Span<StateVector> found)
    {
        var (key, slot) = Find(word);
        if (Interlocked.CompareExchange(ref keys[slot], Taken, key) != key)
            return false;
        vectors.Span.Slice(slot * length, length).CopyTo(found);
        Volatile.Write(ref keys[slot], key);
        return true;
    }

    public void Put(Word word, ReadOnlySpan<StateVector> value)
    {
        var (key, slot) = Find(word);
        if (Interlocked.Exchange(ref keys[slot], Taken) == Taken)
            return;
        value.CopyTo(vectors.Span.Slice(slot * length, length));
        Volatile.Write(ref keys[slot], key);
    }

    private (int Key, int Slot) Find(Word word)
    {
        int key = (word.Form + 1) * Casings.Count + (int)word.Casing + 1;
        return (key, (int)(((ulong)((uint)key * 2654435761u) * (ulong)keys.Length) >> 32));
    }
}
