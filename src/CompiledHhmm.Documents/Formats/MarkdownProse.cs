using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace CompiledHhmm.Documents.Formats;

/// <summary>Reads the prose of Markdown.</summary>
internal sealed partial class MarkdownProse(Prose prose)
{
    /// <summary>How far to look for a word, which keeps the time linear.</summary>
    private const int Reach = 256;

    private const int MostOpenLinks = 64;

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePreciseSourceLocation().UsePipeTables().UseTaskLists().UseFootnotes().UseYamlFrontMatter()
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).Build();

    /// <summary>The part of the present block that no word has been found in yet.</summary>
    private (int Start, int End) rest;

    public static void Read(Prose prose) => new MarkdownProse(prose).ReadBlocks();

    /// <summary>Null if Markdig refuses the depth, or would take quadratic time over links that are never closed.</summary>
    private static MarkdownDocument? Parse(string source)
    {
        for (int at = 1, open = 0; at < source.Length; at++)
        {
            open += source[at] == '(' && source[at - 1] == ']' ? 1 : source[at] == ')' && open > 0 ? -1 : 0;
            open = char.IsWhiteSpace(source[at]) ? 0 : open;
            if (open > MostOpenLinks)
                return null;
        }

        try
        {
            return Markdown.Parse(source, Pipeline);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private void ReadBlocks()
    {
        if (Parse(prose.Source) is not { } document)
        {
            prose.Warn(0, "the Markdown nests too deeply, so it is read as plain text");
            prose.Copy(0, prose.Source.Length);
            return;
        }

        foreach (var block in document.Descendants<LeafBlock>().OrderBy(block => block.Span.Start))
        {
            prose.EndParagraph();
            Add(block);
        }
    }

    private void Add(LeafBlock block)
    {
        var (start, end) = rest = Range(block);
        if (block is FencedCodeBlock { ClosingFencedCharCount: 0 })
            prose.Warn(start, "this block of code is never closed, so all that follows it is left out");

        if (block is CodeBlock and not YamlFrontMatterBlock)
            prose.SkipCode(start, end - start);
        else if (block is HtmlBlock)
            HtmlProse.Read(prose, start, end);
        else if (block is not LinkReferenceDefinition)
            Add(block.Inline);
    }

    private void Add(Inline? inline)
    {
        switch (inline)
        {
            case LiteralInline literal:
                AddWords(literal.Content.ToString(), inline);
                break;
            case CodeInline code:
                AddWords(code.Content, inline);
                break;
            case AutolinkInline link:
                AddWords(link.Url, inline);
                break;
            case HtmlEntityInline entity:
                var (start, end) = Find(entity.Original.ToString(), inline);
                prose.Add(entity.Transcoded.AsSpan(), start, end);
                break;
            case HtmlInline html:
                HtmlProse.Part(prose, TagName().Match(html.Tag).Value.ToLowerInvariant());
                break;
            case LineBreakInline:
                prose.EndLine();
                break;
            case LinkInline { IsImage: true }:
                prose.Space();
                break;
            case ContainerInline container:
                AddWords((container as DelimiterInline)?.ToLiteral() ?? "", inline);
                foreach (var child in container)
                    Add(child);
                break;
        }
    }

    private void AddWords(string text, Inline inline)
    {
        foreach (var match in WordOrSpace().EnumerateMatches(text))
        {
            var word = text.AsSpan(match.Index, match.Length);
            if (word.IsWhiteSpace())
                prose.Space();
            else if (Find(word, inline) is var (start, end))
                prose.Add(word, start, end);
        }
    }

    /// <summary>
    /// Where a word stands. An inline's span also holds escapes, backticks and the margins of a quote, and Markdig loses it
    /// in a few odd places, so it only says where to start looking.
    /// </summary>
    private (int Start, int End) Find(ReadOnlySpan<char> word, Inline inline)
    {
        int hint = inline.Span.Start > rest.Start && inline.Span.Start < rest.End ? inline.Span.Start : rest.Start;
        foreach (int from in (ReadOnlySpan<int>)[hint, rest.Start])
        {
            if (prose.Source.AsSpan(from, Math.Min(rest.End - from, word.Length + Reach)).IndexOf(word) is >= 0 and int skipped)
                return (from + skipped, rest.Start = from + skipped + word.Length);
        }

        return (Math.Min(hint, prose.Source.Length - 1), Math.Min(hint + 1, prose.Source.Length));
    }

    private (int Start, int End) Range(MarkdownObject node)
    {
        int start = Math.Clamp(node.Span.Start, 0, prose.Source.Length);
        return (start, Math.Clamp(node.Span.End + 1, start, prose.Source.Length));
    }

    [GeneratedRegex(@"\s+|\w+|.")]
    private static partial Regex WordOrSpace();

    [GeneratedRegex(@"(?<=^</?)\w+")]
    private static partial Regex TagName();
}
