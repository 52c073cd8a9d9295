namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>
/// How often each pair and triple of words occurs in fluent text, which a grammar of categories does not know.
/// The table keeps no keys: a sequence is hashed to a byte that counts up to 255.
/// </summary>
internal sealed class Collocations(byte[] counts)
{
    public const int Slots = 1 << SlotBits;

    private const int SlotBits = 23;

    private ILookup<int, int>? leftOut;

    public byte[] Counts => counts;

    public int this[int first, int second] => Count(Slot(first, second, third: 1));

    public int this[int first, int second, int third] => Count(Slot(first, second, third));

    /// <summary>Counts a fluent sentence, given the hashes of its words.</summary>
    public void Add(int[] sentence)
    {
        foreach (int slot in SlotsOf(sentence))
            counts[slot] = (byte)Math.Min(byte.MaxValue, counts[slot] + 1);
    }

    /// <summary>The counts as if a sentence had not been added, so that in training it looks as new as any other.</summary>
    public Collocations Without(int[] sentence) => new(counts) { leftOut = SlotsOf(sentence).ToLookup(slot => slot) };

    private static int Slot(int first, int second, int third) => Features.Mix(SlotBits, first, second, third, 0);

    /// <summary>A hash of 0 stands for an edge of the sentence.</summary>
    private static IEnumerable<int> SlotsOf(int[] sentence)
    {
        int[] words = [0, 0, .. sentence, 0, 0];
        for (int word = 0; word + 2 < words.Length; word++)
        {
            yield return Slot(words[word], words[word + 1], third: 1);
            yield return Slot(words[word], words[word + 1], words[word + 2]);
        }
    }

    private int Count(int slot) => Math.Max(0, counts[slot] - (leftOut?[slot].Count() ?? 0));
}
