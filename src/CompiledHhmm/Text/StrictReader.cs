using System.Text;

namespace CompiledHhmm.Text;

/// <summary>A reader that hands over what has arrived, and waits for more only when it has nothing to give.</summary>
internal sealed class StrictReader(TextDecoder decoder) : TextReader
{
    /// <summary>The length of the longest line that <see cref="ReadLine"/> accepts.</summary>
    public const int MaxLineLength = 16_000_000;

    private ReadOnlyMemory<char> unread;
    private bool lineEndedAtReturn;

    public override int Peek() => Fill() ? unread.Span[0] : -1;

    public override int Read() => Fill() ? Take(1)[0] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (buffer.IsEmpty || !Fill())
            return 0;
        int count = Math.Min(buffer.Length, unread.Length);
        Take(count).CopyTo(buffer);
        return count;
    }

    public override string? ReadLine()
    {
        StringBuilder? start = null;
        while (Fill())
        {
            int end = unread.Span.IndexOfAny('\n', '\r');
            if (start?.Length + (end < 0 ? unread.Length : end) > MaxLineLength)
                throw decoder.Refuse($"the line is longer than {MaxLineLength} characters; break it up", unread.Span);
            if (end >= 0)
            {
                var rest = Take(end);
                lineEndedAtReturn = Take(1)[0] == '\r';
                return start is null ? rest.ToString() : start.Append(rest).ToString();
            }

            start ??= new();
            start.Append(Take(unread.Length));
        }

        return start?.ToString();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            decoder.Dispose();
        base.Dispose(disposing);
    }

    private bool Fill()
    {
        if (unread.IsEmpty)
            unread = decoder.Read();
        if (!lineEndedAtReturn)
            return !unread.IsEmpty;

        // The second half of a CRLF is skipped only now, so that a line ending in a lone CR waits for nothing.
        lineEndedAtReturn = false;
        if (unread.Span is ['\n', ..])
            Take(1);
        return Fill();
    }

    private ReadOnlySpan<char> Take(int count)
    {
        var taken = unread.Span[..count];
        unread = unread[count..];
        return taken;
    }
}
