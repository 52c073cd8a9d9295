#if !NET9_0_OR_GREATER
namespace CompiledHhmm.Text;

/// <summary>Stands in for <c>Text/WordSet.cs</c> on .NET 8, whose sets cannot look up a span.</summary>
internal sealed class WordSet(string words)
{
    private readonly HashSet<string> set =
        new(words.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), StringComparer.OrdinalIgnoreCase);

    public bool Contains(ReadOnlySpan<char> word) => set.Contains(word.ToString());
}
#endif
