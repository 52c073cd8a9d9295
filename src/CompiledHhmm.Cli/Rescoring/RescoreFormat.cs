using CompiledHhmm.Cli.Parsing;
using CompiledHhmm.Json;
using CompiledHhmm.Speech.Lattices;
using CompiledHhmm.Speech.Lattices.Formats;
using CompiledHhmm.Speech.Lattices.Search;

namespace CompiledHhmm.Cli.Rescoring;

/// <summary>What <c>hhmm rescore</c> writes for one utterance.</summary>
internal static class RescoreFormat
{
    public static readonly string[] Names = ["tree", "text", "words", "json", "nbest"];

    private const string Feature = "HHMM0";

    /// <summary>Tuners need a finite feature, so a rejected entry pays this for each word and for its end.</summary>
    private const double Rejected = -100;

    /// <summary>The transcript is asked for only if the format has a tree.</summary>
    public static string Write(string? format, Utterance utterance, SearchResult result, Func<Transcript> transcribe) =>
        (format ?? (utterance.Lattice is null ? "nbest" : "tree")) switch
        {
            "words" => string.Join(' ', result.Best.Words),
            "text" => string.Join(' ', result.Best.Words.Prepend(utterance.Name)),
            "json" => Json(utterance.Name, transcribe()),
            "nbest" when utterance.Lattice is null => string.Join('\n', utterance.Entries.Zip(result.Candidates, Featured)),
            "nbest" => throw utterance.Source.Refuse("--format nbest is for n-best lists, and this is a lattice"),
            _ when result.Best.Words is [] => $"{utterance.Name}\t\t",
            _ => $"{utterance.Name}\t{string.Join(' ', result.Best.Words)}\t{Brackets(transcribe().Parse)}",
        };

    private static string Brackets(Parse parse) => parse.Failure is null ? $"{parse}" : TreeWriter.NoTree;

    private static string Featured(NBestEntry entry, Candidate scored) =>
        MosesFormat.WithFeature(entry, Feature, scored.IsAccepted ? scored.Parser : Rejected * (entry.Words.Length + 1));

    private static string Json(string name, Transcript best) => JsonLine.Write(json =>
    {
        json.WriteStartObject();
        json.WriteString("name", name);
        json.WriteString("text", best.ToString());
        json.WriteBoolean("accepted", best.IsAccepted);
        json.WriteFinite("score", best.Score, decimals: 4);
        json.WriteFinite("acoustic", best.AcousticScore, decimals: 4);
        json.WriteFinite("language", best.LanguageScore, decimals: 4);
        json.WriteFinite("parser", best.ParserScore, decimals: 4);
        json.WritePropertyName("parse");
        best.Parse.AsJson().Write(json);
        json.WriteEndObject();
    });
}
