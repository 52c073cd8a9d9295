using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Training.Treebanks;

/// <summary>
/// The lines that hold one tree, or a few that share a line. The layout tells where they end even when the brackets do
/// not, so a fault stays inside its passage.
/// </summary>
internal sealed class Passage
{
    public const int MaxLength = 16_000_000, MaxLines = 1_000_000;

    private readonly List<Line> lines = [];
    private readonly int indent;
    private readonly string? root;
    private int length;

    // The brackets still open, if a backslash is a character like any other and if it escapes a bracket.
    private int open, openIfEscaped;

    public Passage(Line first)
    {
        (indent, root) = (Indent(first.Text), RootOf(first.Text));
        Add(first);
    }

    public IReadOnlyList<Line> Lines => lines;

    public bool IsTooLong => length > MaxLength || lines.Count > MaxLines;

    /// <summary>In Greynir <c>\)</c> is a word, and in MASC a word and a bracket. Only the balance tells which.</summary>
    public bool EscapesBrackets => openIfEscaped == 0;

    public bool IsOpen => open > 0 && openIfEscaped > 0;

    public void Add(Line line)
    {
        var text = line.Text.AsSpan();
        lines.Add(line);
        length += text.Length;
        int balance = text.Count('(') - text.Count(')');
        open += balance;
        openIfEscaped += balance - text.Count(@"\(") + text.Count(@"\)");
    }

    /// <param name="line">The next line.</param>
    /// <param name="trustsMargin">Whether any bracket at the margin ends an open tree, or only one with the same root.</param>
    public bool GoesOnWith(string line, bool trustsMargin)
    {
        var start = line.AsSpan().TrimStart();
        bool isIndented = Indent(line) > indent;
        if (IsOpen)
            return isIndented || start is not ['(', ..] || (!trustsMargin && (root is null || RootOf(line) != root));

        // The rest of a tree that closed too soon.
        return start is [')', ..] || (isIndented && start is ['(', ..] && RootOf(line) is null);
    }

    private static int Indent(string line) => line.Length - line.AsSpan().TrimStart().Length;

    /// <summary>The root label that the line starts with, if any.</summary>
    private static string? RootOf(string line)
    {
        if (line.AsSpan().TrimStart() is not ['(', .. var rest])
            return null;
        rest = rest.TrimStart();
        string label = rest is ['(', ..] ? "" : rest[..BracketReader.ItemLength(rest, escapes: false)].ToString();
        return !rest.IsEmpty && PlainTree.RootLabels.Contains(label) ? label : null;
    }
}
