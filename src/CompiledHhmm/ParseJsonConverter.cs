using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using CompiledHhmm.Json;
using CompiledHhmm.Trees;

namespace CompiledHhmm;

/// <summary>Reads and writes a <see cref="Parse"/>. It is public only so that a source-generated context can create it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ParseJsonConverter : JsonConverter<Parse>
{
    /// <inheritdoc/>
    public override Parse Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Parse.Of(JsonSentenceReader.Read(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Parse value, JsonSerializerOptions options) =>
        JsonLine.Embed(writer, value.AsJson().Write);
}
