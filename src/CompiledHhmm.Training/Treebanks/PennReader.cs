using CompiledHhmm.Text;
using CompiledHhmm.Trees;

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
        CorpusSearch.ToPenn(Passages.Of(lines).SelectMany(passage => TreesOrSkipped(passage, reading)));

    public static bool IsComment(string line) =>
        CommentMarks.Any(mark => line.AsSpan().TrimStart().StartsWith(mark, StringComparison.Ordinal));

    public static bool HasContent(string line) => !string.IsNullOrWhiteSpace(line) && !IsComment(line);

    private static List<TreebankEntry> TreesOrSkipped(Passage passage, TreebankReading reading)
    {
        var (name, first, _) = passage.Lines[0];
        try
        {
            return new BracketReader(name, reading.Brackets).Read(passage.Lines, passage.EscapesBrackets)
                .ConvertAll(each => new TreebankEntry(each.Tree, name, each.Line));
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
