using System.Text.Json.Nodes;
using CompiledHhmm.Json;
using CompiledHhmm.Speech.Repairs;

namespace CompiledHhmm.Cli.Cleaning;

/// <summary>Writes a cleaned line as one JSON object on one line. Offsets count in its <c>source</c>.</summary>
internal static class CleanedJson
{
    public static string Write(string source, CleanedText cleaned) => JsonLine.Write(new JsonObject
    {
        ["text"] = cleaned.Text,
        ["source"] = source,
        ["reparanda"] = new JsonArray([.. cleaned.Reparanda.Select(Reparandum)]),
        ["fillers"] = new JsonArray([.. cleaned.Fillers.Select(Span)]),
    });

    private static JsonObject Span(Disfluency span) => new() { ["text"] = span.Text, ["start"] = span.Start, ["end"] = span.End };

    private static JsonObject Reparandum(Disfluency span)
    {
        var json = Span(span);
        (json["category"], json["confidence"]) = (span.Category, Math.Round(span.Confidence, 3));
        return json;
    }
}
