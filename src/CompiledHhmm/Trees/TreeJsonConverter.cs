using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using CompiledHhmm.Json;
using CompiledHhmm.Trees;

namespace CompiledHhmm;

/// <summary>Reads and writes a <see cref="Tree"/>. It is public only so that a source-generated context can create it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TreeJsonConverter : JsonConverter<Tree>
{
    /// <inheritdoc/>
    public override Tree Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSentenceReader.Read(ref reader).Tree;

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Tree value, JsonSerializerOptions options) =>
        JsonLine.Embed(writer, new JsonSentence(value).Write);
}
