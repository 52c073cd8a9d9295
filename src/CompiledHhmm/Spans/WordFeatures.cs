using System.Numerics;
using CompiledHhmm.Contract;
using CompiledHhmm.Words;

namespace CompiledHhmm.Spans;

/// <summary>Finds the embeddings whose sum stands for a word: those of its form, shape, beginning and endings.</summary>
internal sealed class WordFeatures
{
    public const int Count = Ending + LongestEnding, Unknown = -1;

    /// <summary>The places of a word's features.</summary>
    public const int Form = 0, Shape = 1, Beginning = 2, Ending = 3;

    private const int BeginningLength = 3, LongestEnding = 4, LongestOnStack = 128;

    private readonly int[] hashes;

    /// <summary>An open hash table of rows plus 1.</summary>
    private readonly int[] buckets;

    public WordFeatures(int[] hashes)
    {
        (this.hashes, buckets) = (hashes, new int[BitOperations.RoundUpToPowerOf2((uint)(2 * hashes.Length + 1))]);
        for (int row = 0; row < hashes.Length; row++)
            Bucket(hashes[row]) = row + 1;
    }

    public static void Hash(ReadOnlySpan<char> form, Casing casing, Span<int> features)
    {
        Span<char> shape = stackalloc char[WordClass.LongestName];
        int length = WordClass.Write(form, 0, shape);
        shape[length] = (char)casing;
        features[Form] = Hash(Form, form);
        features[Shape] = Hash(Shape, shape[..(length + 1)]);
        features[Beginning] = Hash(Beginning, form.Length > BeginningLength ? form[..BeginningLength] : []);
        for (int i = 0; i < LongestEnding; i++)
            features[Ending + i] = Hash(Ending + i, form.Length > i + 1 ? form[^(i + 1)..] : []);
    }

    public static int HashForm(ReadOnlySpan<char> form) => Hash(Form, form);

    public void Find(string word, Span<int> features, bool ignoresCapitals = false)
    {
        string spelling = WordForm.Standardise(word);
        Span<char> form = spelling.Length <= LongestOnStack ? stackalloc char[spelling.Length] : new char[spelling.Length];
        var casing = WordForm.Fold(spelling, form);
        casing = ignoresCapitals ? Casing.None : casing;
        Find(form, casing, features);
        if ((features[Form] == Unknown || WordForm.IsTypeset(form)) && WordForm.Substitute(form) is { } substitute)
            Find(substitute, casing, features);
    }

    public void Find(ReadOnlySpan<char> form, Casing casing, Span<int> features)
    {
        Hash(form, casing, features);
        foreach (ref int feature in features)
            feature = Bucket(feature) - 1;
    }

    private ref int Bucket(int hash)
    {
        for (int slot = hash ^ (hash >>> 15); ; slot++)
        {
            ref int bucket = ref buckets[slot & (buckets.Length - 1)];
            if (bucket == 0 || hashes[bucket - 1] == hash)
                return ref bucket;
        }
    }

    /// <summary>FNV-1a, with all digits alike. Model files hold these values, so it must never change.</summary>
    private static int Hash(int place, ReadOnlySpan<char> text)
    {
        const uint Basis = 2166136261, Prime = 16777619;
        uint hash = (Basis ^ (uint)place) * Prime;
        foreach (char c in text)
            hash = (hash ^ (place != Shape && char.IsDigit(c) ? '0' : c)) * Prime;
        return (int)hash;
    }
}
