namespace CompiledHhmm.Grammars.Files;

/// <summary>A stretch of one line. Lines and columns count from 1, and column 0 stands for the whole line.</summary>
internal readonly record struct Place(int Line, int Column = 0, int Length = 0);

internal enum Severity
{
    Info,
    Warning,
    Error,
}

/// <summary>Something to tell a grammar's author: what is wrong at a place, and how to put it right.</summary>
internal sealed record GrammarNote(ModelFault Fault, Severity Severity, string File, Place Place, string Text)
{
    public override string ToString() => $"{File}:{Place.Line}{(Place.Column > 0 ? $":{Place.Column}" : "")}: {Text}";
}

/// <summary>Gathers the notes on one file, so that its author sees all faults at once.</summary>
internal sealed class GrammarNotes(string file)
{
    public const int MostOthers = 100;

    private const int MostErrors = 20;

    private readonly List<GrammarNote> notes = [];
    private int errors;

    public bool HasErrors => errors > 0;

    /// <summary>Whether further errors would be dropped, so that there is no point in looking for them.</summary>
    public bool IsFull => errors >= MostErrors;

    public GrammarNote[] InOrder() => [.. notes.OrderBy(note => note.Place.Line).ThenBy(note => note.Place.Column)];

    public void Error(ModelFault fault, Place place, string text, string? otherFile = null)
    {
        if (errors++ < MostErrors)
            notes.Add(new(fault, Severity.Error, otherFile ?? file, place, text));
    }

    public void Add(ModelFault fault, Severity severity, Place place, string text)
    {
        if (severity == Severity.Error)
            Error(fault, place, text);
        else if (notes.Count < MostOthers)
            notes.Add(new(fault, severity, file, place, text));
    }

    /// <summary>A user's text as a message shows it: in quotes, short, and without control characters.</summary>
    public static string Quote(string text)
    {
        const int Longest = 60;
        string shown = string.Concat(text.Take(Longest).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c));
        return $"'{shown}{(text.Length > Longest ? "..." : "")}'";
    }
}
