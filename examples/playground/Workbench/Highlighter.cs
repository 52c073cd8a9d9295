using CompiledHhmm.Grammars.HandWritten;

namespace CompiledHhmm.Playground.Workbench;

/// <summary>Colours a line of a grammar by the items that the real lexer finds, and marks the places of notes.</summary>
internal static class Highlighter
{
    private static readonly PcfgLexer Lexer = new(isSymbol: _ => false);

    /// <summary>The whole line in pieces, each with its CSS classes.</summary>
    public static IEnumerable<(string Text, string Classes)> Split(string line, IEnumerable<Note> notes)
    {
        string[] classes = [.. Enumerable.Repeat("", line.Length)];
        int end = 0;
        foreach (var (kind, _, place) in Lexer.Split(line, number: 1))
        {
            Mark(place.Column - 1, place.Length, kind.ToString());
            end = place.Column - 1 + place.Length;
        }

        if (line.IndexOf('#', end) is >= 0 and var comment)
            Mark(comment, line.Length, "Comment");
        foreach (var (severity, _, _, column, length) in notes)
            Mark(Math.Max(0, column - 1), column > 0 ? Math.Max(1, length) : line.Length, severity);

        for (int start = 0, next = 1; next <= line.Length; next++)
        {
            if (next < line.Length && classes[next] == classes[start])
                continue;
            yield return (line[start..next], classes[start].TrimStart());
            start = next;
        }

        // A note may be about the line as it was a moment ago, and reach past its end.
        void Mark(int start, int length, string name)
        {
            for (int at = start; at < Math.Min(line.Length, start + length); at++)
                classes[at] += $" {name}";
        }
    }
}
