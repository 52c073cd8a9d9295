using System.Runtime.InteropServices;

namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>One piece of evidence: the row of weights that it selects, and how strongly it holds.</summary>
internal readonly record struct Feature(int Row, float Value);

/// <summary>Collects the evidence for one repair. A feature's name and arguments are hashed to its row.</summary>
internal sealed class Features
{
    public const int RowBits = 14, Rows = 1 << RowBits;

    private readonly List<Feature> features = [];

    public ReadOnlySpan<Feature> All => CollectionsMarshal.AsSpan(features);

    /// <summary>FNV-1a, which unlike a string's own hash is the same in every process.</summary>
    public static int Hash(ReadOnlySpan<char> text)
    {
        uint hash = 2166136261;
        foreach (char c in text)
            hash = (hash ^ c) * 16777619;
        return (int)hash;
    }

    /// <summary>Hashes some numbers to one of so many bits.</summary>
    public static int Mix(int bits, params ReadOnlySpan<int> numbers)
    {
        uint hash = 1;
        foreach (int number in numbers)
            hash = (hash ^ (hash >> 15) ^ (uint)number) * 2654435761;
        return (int)(hash >> (32 - bits));
    }

    public void Clear() => features.Clear();

    public void Add(string name, int first = 0, int second = 0, int third = 0) => Measure(name, 1, first, second, third);

    public void AddIf(bool holds, string name, int first = 0) => Measure(name, holds ? 1 : 0, first);

    public void Measure(string name, double value, int first = 0, int second = 0, int third = 0)
    {
        if (value != 0)
            features.Add(new(Mix(RowBits, Hash(name), first, second, third), (float)value));
    }
}
