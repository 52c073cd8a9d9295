using CompiledHhmm.Cli.Exploring;
using CompiledHhmm.Json;

namespace CompiledHhmm.Playground.Workbench;

internal enum Verdict
{
    Unfinished,
    Accepted,
    Refused,
}

/// <summary>What the page shows for a text.</summary>
/// <param name="Verdict">Whether the text is a sentence of the grammar.</param>
/// <param name="Message">The same in words.</param>
/// <param name="Completions">The ways to go on, or to put the text right.</param>
internal sealed record Answer(Verdict Verdict, string Message, IReadOnlyList<Completion> Completions)
{
    /// <summary>JSON for the drawing of the parse, or of the likeliest tree so far.</summary>
    public string? Tree { get; init; }

    /// <summary>JSON for the explorer.</summary>
    public string? Words { get; init; }

    /// <summary>The parser after each of those words.</summary>
    public ParserState[] States { get; init; } = [];

    /// <summary>JSON for the words that may follow one of them.</summary>
    public string Predict(int position) => JsonLine.Write(PageData.Next(Predictions.After(States[position])));
}
