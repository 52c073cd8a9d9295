using CompiledHhmm.Compiled;

namespace CompiledHhmm.Decoding;

/// <summary>
/// Memory for the vectors of columns, which lie end to end. Every sentence starts on the first page again, so the
/// pages together are only as large as the hardest sentence, and short sentences stay in the cache.
/// </summary>
internal sealed class Page(int length)
{
    private const int UsualLength = 1 << 14;

    private Page? next;

    public VectorArray Vectors { get; } = new(length);

    /// <summary>The number of vectors on this page and all that follow.</summary>
    public long TotalLength()
    {
        long total = 0;
        for (var page = this; page is not null; page = page.next)
            total += page.Vectors.Length;
        return total;
    }

    /// <summary>The page after this one, with room for at least so many vectors.</summary>
    public Page Next(int needed) => next = next is not null && next.Vectors.Length >= needed
        ? next
        : new Page(Math.Max(UsualLength, 2 * needed)) { next = next };
}
