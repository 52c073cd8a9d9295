using System.Text;
using System.Text.Json;
using CompiledHhmm.Text;
using CompiledHhmm.Words;

namespace CompiledHhmm.Semantics.Worlds.Files;

/// <summary>Walks through JSON token by token, and gives every fault its line and column.</summary>
internal ref struct JsonCursor(byte[] bytes, string file)
{
    private Utf8JsonReader reader = new(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

    public readonly JsonTokenType Type => reader.TokenType;

    /// <summary>Where the current token starts.</summary>
    public readonly int Offset => (int)reader.TokenStartIndex;

    public static string Quote(string text) => $"\"{Excerpt.Of(text)}\"";

    /// <summary>Moves on, and tells whether that token is still within the object or the list.</summary>
    public bool Next()
    {
        try
        {
            return reader.Read() && Type is not (JsonTokenType.EndArray or JsonTokenType.EndObject);
        }
        catch (JsonException fault)
        {
            int offset = 0;
            for (long line = 0; line < fault.LineNumber; line++)
                offset = Array.IndexOf(bytes, (byte)'\n', offset) + 1;
            offset = (int)Math.Min(bytes.Length, offset + (fault.BytePositionInLine ?? 0));
            Rune.DecodeFromUtf8(bytes.AsSpan(offset), out var found, out int length);
            throw Fault(offset, length > 1
                ? $"this is not JSON: '{DisplayText.Printable($"{found}")}' (U+{found.Value:X4}) must be a plain space or quote"
                : $"this is not JSON: {DisplayText.Printable(fault.Message.Split(" LineNumber")[0])}");
        }
    }

    /// <summary>Moves to the value of an object's next member, and returns its name, or null at the object's end.</summary>
    public string? NextMember(HashSet<string> seen, out int offset)
    {
        bool hasMore = Next();
        offset = Offset;
        if (!hasMore)
            return null;
        string name = Text("a name");
        if (!seen.Add(name))
            throw Fault(offset, $"{Quote(name)} is given twice: join the two");
        Next();
        return name;
    }

    public readonly void Expect(JsonTokenType type, string wanted)
    {
        if (Type != type)
            throw Fault(Offset, $"expected {wanted}");
    }

    /// <summary>The current string, trimmed and with its accents composed.</summary>
    public readonly string Text(string wanted)
    {
        try
        {
            return Type is JsonTokenType.String or JsonTokenType.PropertyName && reader.GetString()!.Trim() is [_, ..] text
                ? WordForm.Compose(text)
                : throw Fault(Offset, $"expected {wanted}, as a string that is not empty");
        }
        catch (InvalidOperationException)
        {
            throw Fault(Offset, "the string holds half of a surrogate pair");
        }
    }

    /// <summary>The current list of strings, each with its offset. One string needs no list.</summary>
    public List<(string Text, int Offset)> Texts(string wanted)
    {
        if (Type != JsonTokenType.StartArray)
            return [(Text(wanted), Offset)];
        List<(string, int)> texts = [];
        while (Next())
            texts.Add((Text(wanted), Offset));
        return texts;
    }

    public readonly InputException Fault(int offset, string cause)
    {
        var before = bytes.AsSpan(0, offset);
        int line = before.Count((byte)'\n') + 1;
        int column = Encoding.UTF8.GetCharCount(before[(before.LastIndexOf((byte)'\n') + 1)..]) + 1;
        return new InputException(file, line, cause, $"{file}:{line}:{column}: {cause}");
    }
}
