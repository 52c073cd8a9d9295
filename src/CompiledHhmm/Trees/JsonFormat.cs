using CompiledHhmm.Json;

namespace CompiledHhmm.Trees;

/// <summary>Writes a sentence as one JSON object on one line.</summary>
internal static class JsonFormat
{
    public static string Write(Tree tree, bool fallback) =>
        JsonLine.Write(new JsonSentence(tree) { IsFallback = fallback }.Write);

    public static string Write(Tree words, ParseFailure failure) =>
        JsonLine.Write(new JsonSentence(words) { IsFallback = true, Failure = failure }.Write);
}
