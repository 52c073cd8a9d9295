using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CompiledHhmm.Json;

/// <summary>
/// The one way to write JSON: on one line, at any depth, with letters and punctuation as they are. What would break a line
/// or steer a terminal is escaped, and half a surrogate pair becomes the replacement character.
/// </summary>
internal static class JsonLine
{
    private static readonly JsonWriterOptions Options =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = int.MaxValue };

    public static string Write(Action<Utf8JsonWriter> write) => Encoding.UTF8.GetString(Bytes(write, Options));

    public static string Write(JsonNode node) => Write(json => node.WriteTo(json));

    /// <summary>Writes a value into a caller's JSON with the caller's escaping, but with no limit on depth.</summary>
    public static void Embed(Utf8JsonWriter outer, Action<Utf8JsonWriter> write) =>
        outer.WriteRawValue(Bytes(write, Options with { Encoder = outer.Options.Encoder }), skipInputValidation: true);

    /// <summary>JSON has no infinity, so a number that is not finite is null.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, string name, double number, int decimals)
    {
        if (double.IsFinite(number))
            json.WriteNumber(name, Math.Round(number, decimals));
        else
            json.WriteNull(name);
    }

    /// <summary>Writes an array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>Writes the members that every token has: its text and its offsets.</summary>
    public static void WriteToken(this Utf8JsonWriter json, Token token)
    {
        json.WriteString("text", token.Text);
        json.WriteNumber("start", token.Start);
        json.WriteNumber("end", token.End);
    }

    private static ReadOnlySpan<byte> Bytes(Action<Utf8JsonWriter> write, JsonWriterOptions options)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, options))
            write(json);
        return bytes.WrittenSpan;
    }
}
