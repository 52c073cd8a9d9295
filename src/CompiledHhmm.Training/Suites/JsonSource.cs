using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Suites;

/// <summary>A JSON file whose faults are reported with their lines.</summary>
internal sealed class JsonSource : IDisposable
{
    private static readonly TextLimits Limits = new(Characters: 16_000_000, Lines: 2_000_000);

    // People edit suites by hand, and neither of these can change what one means.
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly string path;
    private readonly byte[] bytes;
    private readonly JsonDocument document;

    public JsonSource(string path)
    {
        using var reader = TextInput.Open(path);
        (this.path, bytes) = (path, Encoding.UTF8.GetBytes(string.Join('\n', TextInput.AllLines(reader, path, Limits))));
        try
        {
            document = JsonDocument.Parse(bytes, Lenient);
        }
        catch (JsonException fault)
        {
            string cause = fault.Message.Split(" LineNumber")[0];
            throw new InputException(path, (int)(fault.LineNumber ?? -1) + 1, $"this is not JSON: {cause}");
        }
    }

    public JsonElement Root => document.RootElement;

    public JsonElement? Find(JsonElement owner, string name) => owner.ValueKind != JsonValueKind.Object
        ? null
        : Unescaping(owner, () => owner.EnumerateObject().Where(field => field.NameEquals(name)).Take(2).ToList()) switch
        {
            [] => null,
            [var field] => field.Value,
            var both => throw Fault(both[1].Value, $"\"{name}\" is given twice"),
        };

    public JsonElement[] List(JsonElement owner, string name) =>
        Find(owner, name) is { ValueKind: JsonValueKind.Array } list && list.GetArrayLength() > 0
            ? [.. list.EnumerateArray()]
            : throw Expected(owner, name, "a list that is not empty");

    /// <summary>An export from a data frame may spell 2 as <c>2.0</c> or <c>"2"</c>.</summary>
    public int Integer(JsonElement owner, string name) =>
        Find(owner, name) is { } value
        && int.TryParse(value.GetRawText().Trim('"'), NumberStyles.Float, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw Expected(owner, name, "a whole number");

    public string Text(JsonElement owner, string name) =>
        Find(owner, name) is { ValueKind: JsonValueKind.String } value ? Text(value) : throw Expected(owner, name, "a string");

    public string Text(JsonElement value) => Unescaping(value, () => value.GetString()!);

    public InputException Fault(JsonElement place, string cause)
    {
        // The document does not copy the bytes, so an element is a slice of them.
        bytes.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(place), out int offset);
        return new InputException(path, bytes.AsSpan(0, offset).Count((byte)'\n') + 1, cause);
    }

    public void Dispose() => document.Dispose();

    private T Unescaping<T>(JsonElement place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw Fault(place, "the string holds half of a surrogate pair");
        }
    }

    private InputException Expected(JsonElement owner, string name, string kind) =>
        Fault(Find(owner, name) ?? owner, $"expected \"{name}\" with {kind}");
}
