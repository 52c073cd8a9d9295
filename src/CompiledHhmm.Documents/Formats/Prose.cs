using System.Text;

namespace CompiledHhmm.Documents.Formats;

/// <summary>Gathers the prose of a source piece by piece, and remembers where each piece came from.</summary>
internal sealed class Prose(string original, string name)
{
    private const int MaxWarnings = 10;

    private readonly string source = original.TrimStart('\uFEFF');
    private readonly StringBuilder text = new();
    private readonly List<int> starts = [];
    private readonly List<(int Start, int End, bool IsVerbatim)> origins = [];
    private readonly List<string> warnings = [];
    private string gap = "";
    private int code, firstCode;

    /// <summary>The original without its byte-order mark, which would hide the markup after it.</summary>
    public string Source => source;

    /// <summary>Adds a part of the source as it stands.</summary>
    public void Copy(int start, int end) => Add(source.AsSpan(start..end), start, end);

    /// <summary>Adds what a part of the source stands for, as a character reference stands for its character.</summary>
    public void Add(ReadOnlySpan<char> piece, int start, int end)
    {
        if (piece.IsEmpty)
            return;
        text.Append(text.Length > 0 ? gap : "");
        gap = "";
        starts.Add(text.Length);
        origins.Add((start, end, IsVerbatim: piece.Length == end - start));
        text.Append(piece);
    }

    public void Space() => gap = gap is "" ? " " : gap;

    /// <summary>Two in a row end a paragraph.</summary>
    public void EndLine() => gap = gap is "" or " " ? "\n" : "\n\n";

    public void EndParagraph() => gap = "\n\n";

    /// <summary>Counts a block of code that is left out.</summary>
    public void SkipCode(int start, int length) => (firstCode, code) = (code == 0 ? start : firstCode, code + length);

    public void Warn(int offset, string message)
    {
        if (warnings.Count < MaxWarnings)
            warnings.Add($"{name}:{LineAt(offset)}: {message}");
        else if (warnings.Count == MaxWarnings)
            warnings.Add($"{name}:{LineAt(offset)}: further faults in the markup are not listed");
    }

    /// <summary>The prose, and the warnings about it.</summary>
    public (string Text, string[] Warnings) Finish()
    {
        // Preformatted mail and indented paragraphs are code to their markup, but not to their readers.
        if (code > 4 * text.Length)
            Warn(firstCode, "nearly all the text is marked as code, and is left out; if it is prose, read it as plain text");
        string whole = text.ToString();
        text.Clear().Capacity = 0;
        return (whole, [.. warnings]);
    }

    /// <summary>A token of the prose, with the offsets of all that spells it in the source.</summary>
    public Token InSource(Token token, Token? previous)
    {
        var placed = Token.Spanning(token.Text, Origin((int)token.Start).Start, Origin((int)token.End - 1).End);
        bool touches = previous is { } before && token.Touches(before) && Origin((int)before.End - 1).End != placed.Start;
        return placed with { IsAttached = touches };
    }

    private (int Start, int End) Origin(int character)
    {
        int found = starts.BinarySearch(character), piece = found >= 0 ? found : ~found - 1;
        var (start, end, isVerbatim) = origins[piece];
        int place = start + character - starts[piece], mark = original.Length - source.Length;
        return isVerbatim ? (mark + place, mark + place + 1) : (mark + start, mark + end);
    }

    private int LineAt(int offset)
    {
        var before = source.AsSpan(0, offset);
        return 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
    }
}
