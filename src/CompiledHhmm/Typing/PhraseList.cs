using CompiledHhmm.Typing;

namespace CompiledHhmm;

/// <summary>The phrases of an open class that an app supplies. <see cref="PhraseList{T}"/> gives each a value.</summary>
public abstract class PhraseList
{
    internal const int LongestPhrase = 100, None = -1;

    private readonly (string Key, int Index)[] sorted;

    private protected PhraseList(string[] phrases)
    {
        Phrases = phrases;
        HashSet<string> seen = [];
        sorted = new (string, int)[phrases.Length];
        for (int index = 0; index < phrases.Length; index++)
        {
            string phrase = phrases[index];
            sorted[index] = (KeyOf(phrase), index);
            if (sorted[index].Key == "" || phrase.Length > LongestPhrase)
                throw new ArgumentException($"'{phrase}' has no word, or more than {LongestPhrase} characters.", nameof(phrases));
            if (!seen.Add(phrase))
                throw new ArgumentException($"'{phrase}' comes twice: give it one value that holds both.", nameof(phrases));
        }

        Array.Sort(sorted, (one, other) => string.CompareOrdinal(one.Key, other.Key));
    }

    internal string[] Phrases { get; }

    /// <summary>
    /// The index of the one phrase that a text spells. Among those with one key, only its own spelling picks one.
    /// </summary>
    internal int Find(ReadOnlySpan<char> text, out bool goesOn)
    {
        Span<char> room = stackalloc char[NameKey.Growth * text.Length];
        var key = room[..NameKey.WriteClosed(text, room)];
        int first = LowerBound(key), end = first, found = None;
        for (; end < sorted.Length && key.SequenceEqual(sorted[end].Key); end++)
            found = text.SequenceEqual(Phrases[sorted[end].Index]) ? sorted[end].Index : found;
        goesOn = end < sorted.Length && sorted[end].Key.AsSpan().StartsWith(key);
        return end == first + 1 ? sorted[first].Index : found;
    }

    /// <summary>The phrases that start as a text does, in alphabetical order.</summary>
    internal IEnumerable<string> Starting(string text)
    {
        string key = KeyOf(text);
        return sorted.Skip(LowerBound(key)).TakeWhile(each => each.Key.StartsWith(key, StringComparison.Ordinal))
            .Select(each => Phrases[each.Index]);
    }

    private static string KeyOf(string phrase) => NameKey.Of(phrase).Replace(" ", "", StringComparison.Ordinal);

    private int LowerBound(ReadOnlySpan<char> key)
    {
        int low = 0;
        for (int high = sorted.Length; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = key.SequenceCompareTo(sorted[middle].Key) > 0 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

/// <summary>
/// The phrases of an open class that an app supplies, such as its contacts, each with its value. Capitals, accents, punctuation
/// and numbers in words do not stop one from matching. The list is immutable, and all threads may share it.
/// </summary>
/// <typeparam name="T">The type of the values.</typeparam>
public sealed class PhraseList<T> : PhraseList
{
    /// <summary>Makes a list from pairs. Several phrases may have one value.</summary>
    /// <param name="phrases">Distinct phrases of up to 100 characters, with their values.</param>
    /// <exception cref="ArgumentException">A phrase comes twice, is too long, or has nothing but punctuation.</exception>
    public PhraseList(IEnumerable<(string Phrase, T Value)> phrases)
        : this(phrases.ToList())
    {
    }

    /// <summary>Makes a list from values that each have one phrase.</summary>
    /// <param name="values">The values.</param>
    /// <param name="phraseOf">Gives a value's phrase, such as a contact's name.</param>
    /// <exception cref="ArgumentException">A phrase comes twice, is too long, or has nothing but punctuation.</exception>
    public PhraseList(IEnumerable<T> values, Func<T, string> phraseOf)
        : this(values.Select(value => (phraseOf(value), value)))
    {
    }

    private PhraseList(List<(string Phrase, T Value)> pairs)
        : base([.. pairs.Select(pair => pair.Phrase)]) => Values = [.. pairs.Select(pair => pair.Value)];

    internal T[] Values { get; }
}
