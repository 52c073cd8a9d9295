using System.Buffers;
using System.Text;
using System.Text.Json;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>Writes a sentence as one JSON object on one line. An edge gives the indices of its tokens, from 0.</summary>
internal static class DependencyJson
{
    public static string Write(DependencyGraph graph)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        json.WriteString("text", graph.Text);
        WriteObjects("tokens", graph.Words, word =>
        {
            var token = word.Token!.Value;
            json.WriteString("text", token.Text);
            json.WriteNumber("start", token.Start);
            json.WriteNumber("end", token.End);
            json.WriteString("category", word.Label);
        });
        WriteObjects("dependencies", graph.Dependencies, edge =>
        {
            json.WriteNumber("predicate", edge.Predicate);
            json.WriteNumber("number", edge.Number);
            json.WriteNumber("argument", edge.Argument);
        });
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.WrittenSpan);

        void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeFields)
        {
            json.WriteStartArray(name);
            foreach (var item in items)
            {
                json.WriteStartObject();
                writeFields(item);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }
    }
}
