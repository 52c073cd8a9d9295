using CompiledHhmm.Text;

namespace CompiledHhmm.Documents.Formats;

/// <summary>Reads the prose of HTML.</summary>
internal static class HtmlProse
{
    private static readonly WordSet Blocks = new("""
        address article aside blockquote body button caption center dd details dialog dir div dl dt fieldset figcaption figure
        footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre section select
        summary table tbody td textarea tfoot th thead title tr ul
        """);

    /// <summary>Elements that take up room inside a line, and so part the words on either side.</summary>
    private static readonly WordSet Objects = new("img input label math svg");

    /// <summary>Elements whose contents are not prose. Code inside a line stays, since its sentence needs it.</summary>
    private static readonly WordSet Skipped = new("iframe math noscript pre rp rt script style svg template");

    public static void Read(Prose prose, int start, int end)
    {
        var parts = HtmlTags.Read(prose.Source, start, end);
        var ends = EndsOfSkipped(parts);
        for (int index = 0; index < parts.Count; index++)
        {
            var part = parts[index];
            if (part.Kind is PartKind.StartTag or PartKind.EndTag)
                Part(prose, part.Name);
            else
                AddText(prose, part);

            if (ends.TryGetValue(index, out int closing))
            {
                if (part.Name == "pre")
                    prose.SkipCode(part.Start, parts[index..closing].Sum(TextLength));
                index = closing - 1;
            }
            else if (IsSkipped(part))
            {
                prose.Warn(part.Start, $"<{part.Name}> is never closed, so what follows it is read as prose");
            }
        }
    }

    /// <summary>Puts between two pieces of text what a tag between them shows.</summary>
    public static void Part(Prose prose, string element)
    {
        if (Blocks.Contains(element))
            prose.EndParagraph();
        else if (element == "br")
            prose.EndLine();
        else if (Objects.Contains(element))
            prose.Space();
    }

    private static void AddText(Prose prose, HtmlPart part)
    {
        var text = prose.Source.AsSpan(part.Start..part.End);
        if (part.Kind == PartKind.Note && text.EndsWith(text.StartsWith("<!--") ? "-->" : ">"))
            return;
        if (part.Kind != PartKind.Text)
            prose.Warn(part.Start, $"{Excerpt.Quoted(text)} is not a whole tag or comment, so it is read as text");
        prose.AddResolved(part.Start, part.End);
    }

    private static bool IsSkipped(HtmlPart part) =>
        part is { Kind: PartKind.StartTag, IsSelfClosing: false } && Skipped.Contains(part.Name);

    private static int TextLength(HtmlPart part) => part.Kind == PartKind.Text ? part.End - part.Start : 0;

    /// <summary>For the start tag of each element that is left out, the index of its end tag.</summary>
    private static Dictionary<int, int> EndsOfSkipped(List<HtmlPart> parts)
    {
        Dictionary<int, int> ends = [];
        Dictionary<string, Stack<int>> open = [];
        foreach (var (index, part) in parts.Index())
        {
            if (IsSkipped(part) && !open.TryAdd(part.Name, new([index])))
                open[part.Name].Push(index);
            else if (part.Kind == PartKind.EndTag && open.TryGetValue(part.Name, out var starts) && starts.TryPop(out int first))
                ends[first] = index;
        }

        return ends;
    }
}
