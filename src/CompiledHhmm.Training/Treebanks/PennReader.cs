using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Treebanks;

/// <summary>Reads trees in Penn Treebank brackets, however they are spread over lines.</summary>
internal static class PennReader
{
    /// <summary>Far past any annotated sentence, and shallow enough for the trainer to recurse.</summary>
    public const int MaxDepth = 1_000;

    // The LDC's copyright banners and SGML markup, and the comments of other treebanks.
    private static readonly string[] CommentMarks = ["*x*", "<", "#", "%%", ";", "//"];

    /// <summary>The trees with their traces and function tags. An unlabelled outer bracket has the label "".</summary>
    public static IEnumerable<TreebankEntry> Read(TextReader reader, string name, int maxDepth = MaxDepth) =>
        Read(TextInput.Lines(reader, name), new TreebankReading { MaxDepth = maxDepth });

    public static IEnumerable<TreebankEntry> Read(IEnumerable<Line> lines, TreebankReading reading) =>
        Passages.Of(lines).SelectMany(passage => TreesOrSkipped(passage, reading));

    public static bool IsComment(string line) =>
        CommentMarks.Any(mark => line.AsSpan().TrimStart().StartsWith(mark, StringComparison.Ordinal));

    public static bool HasContent(string line) => !string.IsNullOrWhiteSpace(line) && !IsComment(line);

    /// <summary>An item is one bracket, or a run of characters up to a bracket or a space.</summary>
    public static int ItemLength(ReadOnlySpan<char> text, bool escapes)
    {
        int end = 0;
        while (end < text.Length && text[end] is not ('(' or ')') && !char.IsWhiteSpace(text[end]))
            end += escapes && text[end..] is ['\\', '(' or ')', ..] ? 2 : 1;
        return Math.Min(Math.Max(end, 1), text.Length);
    }

    private static List<TreebankEntry> TreesOrSkipped(Passage passage, TreebankReading reading)
    {
        var (name, first, _) = passage.Lines[0];
        try
        {
            return new TreeBuilder(name, reading).Build(passage);
        }
        catch (InputException fault) when (reading.SkipsBadTrees)
        {
            int last = passage.Lines.Last(line => !string.IsNullOrWhiteSpace(line.Text)).Number;
            reading.Warn($"{fault.Message}; skipped {(first == last ? "the line" : $"lines {first} to {last}")}");
            return passage.Lines.Any(line => line.Text.Contains('(')) ? [TreebankEntry.Skipped(name, first)] : [];
        }
        catch (InputException fault) when (reading.Advice is { } advice)
        {
            throw new InputException(name, fault.Line, $"{fault.Cause}. {advice()}");
        }
    }
}
