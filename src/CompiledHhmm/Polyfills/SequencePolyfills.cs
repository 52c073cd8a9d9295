#if !NET9_0_OR_GREATER
namespace CompiledHhmm;

/// <summary>The methods of spans and sequences that .NET 8 lacks.</summary>
internal static class SequencePolyfills
{
    public static IEnumerable<(int Index, T Item)> Index<T>(this IEnumerable<T> items) =>
        items.Select((item, index) => (index, item));

    public static bool StartsWith(this ReadOnlySpan<char> text, char first) => !text.IsEmpty && text[0] == first;

    public static bool EndsWith(this ReadOnlySpan<char> text, char last) => !text.IsEmpty && text[^1] == last;

    public static Pieces<T> Split<T>(this ReadOnlySpan<T> span, T separator)
        where T : IEquatable<T> => new(span, separator);

    /// <summary>The ranges between separators, the empty ones too.</summary>
    internal ref struct Pieces<T>(ReadOnlySpan<T> span, T separator)
        where T : IEquatable<T>
    {
        private readonly ReadOnlySpan<T> span = span;
        private int start;

        public Range Current { get; private set; }

        public readonly Pieces<T> GetEnumerator() => this;

        public bool MoveNext()
        {
            if (start > span.Length)
                return false;
            int length = span[start..].IndexOf(separator), end = length < 0 ? span.Length : start + length;
            (Current, start) = (start..end, end + 1);
            return true;
        }
    }
}
#endif
