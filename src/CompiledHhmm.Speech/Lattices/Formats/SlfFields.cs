using System.Text;
using CompiledHhmm.Text;

namespace CompiledHhmm.Speech.Lattices.Formats;

/// <summary>Walks over the <c>name=value</c> fields of a line of SLF, without copying them.</summary>
internal ref struct SlfFields(Line line)
{
    private ReadOnlySpan<char> rest = line.Text;

    public ReadOnlySpan<char> Name { get; private set; }

    /// <summary>Without its quotes, but with its escapes.</summary>
    public ReadOnlySpan<char> Value { get; private set; }

    public readonly int Index => line.Index(Value, "a count, or the number of a node or link,");

    public readonly double Score => line.Score(Value, "a score", zero: double.NegativeInfinity);

    /// <summary>The value with its escapes undone. HTK writes each byte beyond ASCII as three octal digits.</summary>
    public readonly string Text
    {
        get
        {
            if (!Value.Contains('\\'))
                return Value.ToString();
            List<byte> bytes = [];
            for (ReadOnlySpan<byte> left = Encoding.UTF8.GetBytes(Value.ToString()); !left.IsEmpty;)
            {
                var (next, length) = left switch
                {
                    [(byte)'\\', >= (byte)'0' and <= (byte)'3', >= (byte)'0' and <= (byte)'7', >= (byte)'0' and <= (byte)'7', ..]
                        => ((left[1] & 7) << 6 | (left[2] & 7) << 3 | left[3] & 7, 4),
                    [(byte)'\\', var escaped, ..] => (escaped, 2),
                    _ => (left[0], 1),
                };
                bytes.Add((byte)next);
                left = left[length..];
            }

            byte[] all = [.. bytes];
            return (System.Text.Unicode.Utf8.IsValid(all) ? Encoding.UTF8 : Encoding.Latin1).GetString(all);
        }
    }

    /// <summary>Whether a line defines a node or a link, and so is not part of the header.</summary>
    public static bool IsBody(Line line) => line.Text.AsSpan().TrimStart() is ['I' or 'J', '=', ..];

    public bool MoveNext()
    {
        while (!rest.IsEmpty && Characters.IsBlank(rest[0]))
            rest = rest[1..];
        if (rest is [] or ['#', ..])
            return false;

        int end = 0;
        while (end < rest.Length && !Characters.IsBlank(rest[end]))
            end++;
        int equals = rest[..end].IndexOf('=');
        if (equals <= 0)
            throw line.Refuse($"a field must have the form name=value, unlike {Excerpt.Quoted(rest[..end])}");

        Name = rest[..equals];
        int quoted = QuotedLength(rest[(equals + 1)..]);
        Value = quoted > 0 ? rest.Slice(equals + 2, quoted - 2) : rest[(equals + 1)..end];
        rest = rest[(quoted > 0 ? equals + 1 + quoted : end)..];
        return true;
    }

    /// <summary>Some writers leave a word such as <c>'em</c> bare, so a quote counts only if another ends the field.</summary>
    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        if (text is not ['"' or '\'', ..])
            return 0;
        int close = 1;
        while (close < text.Length && text[close] != text[0])
            close += text[close] == '\\' ? 2 : 1;
        return close == text.Length - 1 || (close < text.Length && Characters.IsBlank(text[close + 1])) ? close + 1 : 0;
    }
}
