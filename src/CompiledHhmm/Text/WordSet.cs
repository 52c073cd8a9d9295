namespace CompiledHhmm.Text;

/// <summary>A list of words, written with white space between them and searched without regard to case.</summary>
internal sealed class WordSet(string words)
{
    private readonly HashSet<string> set =
        new(words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);

#if NET9_0_OR_GREATER
    public bool Contains(ReadOnlySpan<char> word) => set.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);
#else
    public bool Contains(ReadOnlySpan<char> word) => set.Contains(word.ToString());
#endif
}
