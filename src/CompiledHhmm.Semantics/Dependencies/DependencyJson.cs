using CompiledHhmm.Json;

namespace CompiledHhmm.Semantics.Dependencies;

/// <summary>Writes a sentence as one JSON object on one line. An edge gives the indices of its tokens, from 0.</summary>
internal static class DependencyJson
{
    public static string Write(DependencyGraph graph) => JsonLine.Write(json =>
    {
        json.WriteStartObject();
        json.WriteString("text", graph.Text);
        json.WriteObjects("tokens", graph.Words, word =>
        {
            json.WriteToken(word.Token!.Value);
            json.WriteString("category", word.Label);
        });
        json.WriteObjects("dependencies", graph.Dependencies, edge =>
        {
            json.WriteNumber("predicate", edge.Predicate);
            json.WriteNumber("number", edge.Number);
            json.WriteNumber("argument", edge.Argument);
        });
        json.WriteEndObject();
    });
}
