using System.Buffers;
using System.Text;

namespace CompiledHhmm.Text;

/// <summary>Decodes an input block by block, and counts its lines so as to say where it stops being text.</summary>
internal sealed class TextDecoder(Stream stream, string name) : IDisposable
{
    private const int BlockLength = 16 * 1024;
    private const int MaxBytesHeldOver = 3;
    private const char ByteOrderMark = '\uFEFF';

    // A noncharacter marks the place of invalid bytes. U+FFFD cannot, as real text may hold it.
    private const char Invalid = '\uFFFF';

    private readonly ByteSource source = new(stream);
    private readonly byte[] bytes = new byte[BlockLength + MaxBytesHeldOver];
    private readonly char[] chars = new char[Encoding.UTF8.GetMaxCharCount(BlockLength + MaxBytesHeldOver)];
    private Decoder? decoder;
    private Windows1252Decoder? windows1252;
    private bool mayBeWindows1252;
    private string invalidCause = "";
    private string? fault;
    private bool ended;
    private char? previous;
    private int line = 1;

    /// <summary>The text that is at hand, valid until the next call. It is empty only at the end of the input.</summary>
    public ReadOnlyMemory<char> Read()
    {
        while (fault is null && !ended)
        {
            var text = UpToFault(Decode());
            if (text.IsEmpty)
                continue;

            bool isFirst = previous is null;
            CountLines(text.Span);
            if (isFirst && text.Span[0] == ByteOrderMark)
                text = text[1..];
            if (!text.IsEmpty)
                return text;
        }

        return fault is null ? default : throw Refuse(fault, unread: []);
    }

    /// <summary>An error at the line where <paramref name="unread"/>, the rest of the last text, starts.</summary>
    public InputException Refuse(string cause, ReadOnlySpan<char> unread) => new(name, line - LineEnds(unread), cause);

    public void Dispose() => source.Dispose();

    private ReadOnlyMemory<char> Decode()
    {
        try
        {
            decoder ??= CreateDecoder();
            int count = source.Read(bytes.AsSpan(0, BlockLength));
            ended = count == 0;
            if (mayBeWindows1252)
                SettleEncoding(ref count);
            if (windows1252 is null)
                return chars.AsMemory(0, decoder.GetChars(bytes.AsSpan(0, count), chars, flush: ended));

            count = windows1252.GetChars(bytes.AsSpan(0, count), chars);
            fault = windows1252.Fault;
            return chars.AsMemory(0, count);
        }
        catch (InvalidDataException)
        {
            fault = "the gzip data is truncated or damaged; copy or download the file again";
        }
        catch (IOException error)
        {
            fault = $"the input cannot be read: {error.Message}";
        }

        return default;
    }

    private Decoder CreateDecoder()
    {
        var encoding = (Encoding)EncodingDetector.Detect(source.PeekHead()).Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback(Invalid.ToString());
        mayBeWindows1252 = encoding is UTF8Encoding;
        invalidCause = mayBeWindows1252
            ? Windows1252Decoder.Mixed
            : $"the text is not valid {encoding.WebName.ToUpperInvariant()}; save it as UTF-8";
        return encoding.GetDecoder();
    }

    // The two agree on ASCII, so the first other character decides. Its last bytes may not have been read yet.
    private void SettleEncoding(ref int count)
    {
        int first = bytes.AsSpan(0, count).IndexOfAnyExceptInRange<byte>(0, 0x7F);
        if (first < 0)
            return;

        OperationStatus status;
        while ((status = Rune.DecodeFromUtf8(bytes.AsSpan(first..count), out _, out _)) == OperationStatus.NeedMoreData && !ended)
        {
            ended = source.Read(bytes.AsSpan(count, 1)) == 0;
            count += ended ? 0 : 1;
        }

        mayBeWindows1252 = false;
        windows1252 = status == OperationStatus.Done ? null : new();
    }

    private ReadOnlyMemory<char> UpToFault(ReadOnlyMemory<char> text)
    {
        int place = text.Span.IndexOfAny('\0', Invalid);
        if (place < 0)
            return text;

        fault = text.Span.Contains('\0')
            ? "this is binary data, not text (it holds a NUL); save it as plain text in UTF-8"
            : invalidCause;
        return text[..place];
    }

    private void CountLines(ReadOnlySpan<char> text)
    {
        line = int.CreateSaturating((long)line + LineEnds(text) - (previous == '\r' && text[0] == '\n' ? 1 : 0));
        previous = text[^1];
    }

    private static int LineEnds(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");
}
