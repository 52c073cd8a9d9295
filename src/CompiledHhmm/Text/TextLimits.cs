namespace CompiledHhmm.Text;

/// <summary>The most that an input may hold, once unpacked, if it is kept in memory whole. Line ends do not count.</summary>
internal sealed record TextLimits(int Characters, int Lines, int LineLength = StrictReader.MaxLineLength)
{
    /// <summary>The limit that is passed at this line, if any is, given the characters up to its end.</summary>
    public string? Excess(Line line, long characters) =>
        line.Text.Length > LineLength ? $"the line is longer than {LineLength} characters"
        : line.Number > Lines ? $"the file has more than {Lines} lines"
        : characters > Characters ? $"the file has more than {Characters} characters"
        : null;
}
