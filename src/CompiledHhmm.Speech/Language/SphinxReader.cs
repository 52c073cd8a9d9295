using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace CompiledHhmm.Speech.Language;

/// <summary>
/// Reads the binary language models of pocketsphinx (<c>.lm.bin</c>). The file holds a header, tables of quantised weights, the
/// unigrams, a packed array of bits for each higher order, and the words. Its trie runs backwards: an n-gram's children are
/// the n-grams that have one more word at the front.
/// </summary>
internal sealed class SphinxReader(byte[] file, string name, CancellationToken cancellation)
{
    private const int MaxOrder = 5, WeightBits = 16, Weights = 1 << WeightBits, UnigramBytes = 12;

    /// <summary>Sphinx takes logarithms to the base 1.0001.</summary>
    private static readonly double ToBase10 = Math.Log10(1.0001);

    private readonly NgramTrie trie = new();
    private int position = Signature.Length;

    private static ReadOnlySpan<byte> Signature => "Trie Language Model"u8;

    /// <summary>Null if the file is of another kind or cannot be opened, which the reader of text then explains.</summary>
    public static NgramModel? TryLoad(string path, CancellationToken cancellation)
    {
        // A pipe has no length, and must not lose its first bytes.
        if (!File.Exists(path) || new FileInfo(path).Length < Signature.Length)
            return null;
        try
        {
            using (var reader = new BinaryReader(File.OpenRead(path)))
            {
                if (!Signature.SequenceEqual(reader.ReadBytes(Signature.Length)))
                    return null;
            }

            return new SphinxReader(File.ReadAllBytes(path), path, cancellation).Read();
        }
        catch (UnauthorizedAccessException)
        {
            return null;
        }
    }

    public NgramModel Read()
    {
        int order = Take(1).Span[0];
        Check(order is > 0 and <= MaxOrder);
        int[] counts = [.. Enumerable.Range(0, order).Select(_ => TakeCount())];

        // After a number that is no longer used, each higher order has its probabilities, and all but the last its back-offs.
        Take(order > 1 ? sizeof(int) : 0);
        float[][] weights = [.. Enumerable.Range(0, Math.Max(0, 2 * order - 3)).Select(_ => TakeWeights())];
        var unigrams = Take((counts[0] + 1L) * UnigramBytes);
        var level = new Level(
            [.. Enumerable.Range(0, counts[0])],
            [.. Enumerable.Range(0, counts[0] + 1).Select(word => Integer(unigrams, word * UnigramBytes + 8))]);
        trie.AddLevel(Array.ConvertAll(level.Words, Unigram), isHighest: order == 1);
        for (int length = 2; length <= order; length++)
            level = ReadLevel(level, length, counts, weights);

        string[] words = Encoding.UTF8.GetString(Take(TakeCount()).Span).Split('\0')[..^1];
        Check(words.Length == counts[0] && words.Distinct().Count() == words.Length && words.Contains(NgramModel.EndMark));
        return new NgramModel(order, Enumerable.Range(0, words.Length).ToDictionary(word => words[word]), trie);

        Ngram Unigram(int word) => new(NgramTrie.Root, word,
            Weight(Integer(unigrams, word * UnigramBytes)), Weight(Integer(unigrams, word * UnigramBytes + 4)), Line: 0);
    }

    private static int Integer(ReadOnlyMemory<byte> bytes, int offset) =>
        BinaryPrimitives.ReadInt32LittleEndian(bytes.Span[offset..]);

    private static int BitsFor(int largest) => largest == 0 ? 0 : BitOperations.Log2((uint)largest) + 1;

    /// <summary>A record is its first word, its back-off and probability as indices, and where its children start.</summary>
    private Level ReadLevel(Level parents, int length, int[] counts, float[][] weights)
    {
        bool isHighest = length == counts.Length;
        int wordBits = BitsFor(counts[0]), logAt = wordBits + (isHighest ? 0 : WeightBits);
        int childBits = isHighest ? 0 : BitsFor(counts[length]), recordBits = logAt + WeightBits + childBits;
        var records = Take(((counts[length - 1] + 1L) * recordBits + 7) / 8 + sizeof(ulong));

        // The header may count more n-grams than there are.
        int[] starts = parents.FirstChildren;
        Check(starts[0] == 0 && starts[^1] <= counts[length - 1] && starts.Zip(starts.Skip(1)).All(r => r.First <= r.Second));
        int[] words = new int[(long)starts[^1] * length];
        List<Ngram> ngrams = new(starts[^1]);
        for (int parent = 0; parent + 1 < starts.Length; parent++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int record = starts[parent]; record < starts[parent + 1]; record++)
            {
                var ngram = words.AsSpan(record * length, length);
                parents.Words.AsSpan(parent * (length - 1), length - 1).CopyTo(ngram[1..]);
                Check((ngram[0] = Field(record, 0, wordBits)) < counts[0]);
                float log = weights[2 * length - 4][Field(record, logAt, WeightBits)];
                float backOff = isHighest ? 0 : weights[2 * length - 3][Field(record, wordBits, WeightBits)];
                if (trie.Find(ngram[..^1]) is not NgramTrie.None and var context)
                    ngrams.Add(new Ngram(context, ngram[^1], log, backOff, Line: 0));
            }
        }

        CollectionsMarshal.AsSpan(ngrams).Sort();
        trie.AddLevel(CollectionsMarshal.AsSpan(ngrams), isHighest);
        return new(words, [.. Enumerable.Range(0, starts[^1] + 1).Select(each => Field(each, logAt + WeightBits, childBits))]);

        int Field(int record, int offset, int bits)
        {
            long bit = (long)record * recordBits + offset;
            ulong window = BinaryPrimitives.ReadUInt64LittleEndian(records.Span[(int)(bit / 8)..]);
            return (int)((window >> (int)(bit % 8)) & ((1ul << bits) - 1));
        }
    }

    private float[] TakeWeights()
    {
        var bytes = Take(Weights * sizeof(float));
        return [.. Enumerable.Range(0, Weights).Select(index => Weight(Integer(bytes, index * sizeof(float))))];
    }

    private float Weight(int bits)
    {
        float log = (float)(BitConverter.Int32BitsToSingle(bits) * ToBase10);
        Check(log <= ArpaReader.HighestBackOff);
        return log;
    }

    private int TakeCount()
    {
        int count = Integer(Take(sizeof(int)), 0);
        Check(count is >= 0 and <= ArpaReader.MostNgrams / MaxOrder);
        return count;
    }

    private ReadOnlyMemory<byte> Take(long length)
    {
        Check(length <= file.Length - position);
        position += (int)length;
        return file.AsMemory(position - (int)length, (int)length);
    }

    private void Check(bool isSound)
    {
        if (!isSound)
            throw new InputException(name, 0, "this Sphinx language model is truncated or damaged; copy it again");
    }

    /// <summary>One order as the file has it: its n-grams' words end to end, and the ranges of their children.</summary>
    private sealed record Level(int[] Words, int[] FirstChildren);
}
