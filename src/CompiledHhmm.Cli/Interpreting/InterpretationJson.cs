using System.Text.Json;
using System.Text.Json.Nodes;
using CompiledHhmm.Json;
using CompiledHhmm.Semantics.Worlds;

namespace CompiledHhmm.Cli.Interpreting;

/// <summary>Writes an interpretation as one line of JSON. Members that do not apply are left out.</summary>
internal static class InterpretationJson
{
    public static string Write(Interpretation<string> result, string? name, List<TraceStep>? steps) => JsonLine.Write(Object(
        ("name", name),
        ("words", Strings(result.Words.Select(token => token.Text))),
        ("outcome", JsonNamingPolicy.KebabCaseLower.ConvertName($"{result.Outcome}")),
        ("meaning", result.Meaning is { } meaning ? Of(meaning) : null),
        ("phrase", result.Phrase is [var first, ..] ? Phrase(result, first) : null),
        ("candidates", result.Candidates.Count > 0 ? Strings(result.Candidates) : null),
        ("readings", result.Outcome is Outcome.Ambiguous or Outcome.Guessed ? List(result.Readings.Select(Of)) : null),
        ("failure", result.Failure is { } failure
            ? Object(("token", failure.Index), ("expected", Strings(failure.Expected)), ("couldEnd", failure.CouldEnd))
            : null),
        ("suggestion", result.Failure?.Suggestion),
        ("pruned", result.IsPruned ? true : null),
        ("trace", steps is null ? null : List(steps.Select(step => Strings(step.Candidates))))));

    private static JsonObject Phrase(Interpretation<string> result, Token first) => Object(
        ("text", Interpretation<string>.Spell(result.Phrase)),
        ("token", result.Words.TakeWhile(token => token != first).Count()),
        ("length", result.Phrase.Count));

    private static JsonNode Of(Meaning<string> meaning) => meaning switch
    {
        { Action: { } action } => Object(("action", action), ("arguments", List(meaning.Arguments.Select(Of)))),
        { Number: { } number } => double.IsFinite(number) ? number : $"{meaning}",
        { Text: { } text } => text,
        { Truth: { } truth } => truth,
        _ => Object((meaning.IsAmbiguous ? "candidates" : "entities", Strings(meaning.Entities))),
    };

    private static JsonObject Object(params (string Name, JsonNode? Value)[] members) =>
        new(members.Where(member => member.Value is not null).Select(member => KeyValuePair.Create(member.Name, member.Value)));

    private static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);

    private static JsonArray Strings(IEnumerable<string> texts) => List(texts.Select(text => (JsonNode)text));
}
