using System.Text;
using CompiledHhmm.Documents.Formats;
using CompiledHhmm.Text;

namespace CompiledHhmm.Documents;

/// <summary>
/// The prose of a web page, a Markdown file or subtitles. Headings, list items and table cells are paragraphs of their own,
/// and scripts and blocks of code are left out. It is immutable.
/// </summary>
public sealed class Document
{
    /// <summary>Markup is parsed whole, so its length bounds the memory.</summary>
    internal const int MaxLength = 20_000_000;

    private const string Unnamed = "document";

    private readonly Prose prose;

    private Document(string source, DocumentFormat format, string name)
    {
        if (source.Length > MaxLength)
            throw new InputException(name, 0, $"the document has more than {MaxLength} characters; split it up");

        (Source, prose) = (source, new Prose(source, name));
        Action<Prose> read = format switch
        {
            DocumentFormat.Text => all => all.Copy(0, all.Source.Length),
            DocumentFormat.Html => all => HtmlProse.Read(all, 0, all.Source.Length),
            DocumentFormat.Markdown => MarkdownProse.Read,
            DocumentFormat.Subtitles => SubtitleProse.Read,
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "There is no such format."),
        };
        read(prose);
        (Text, Warnings) = prose.Finish();
    }

    /// <summary>The original, with its markup. The offsets of tokens count in this.</summary>
    public string Source { get; }

    /// <summary>The prose alone, with a blank line between paragraphs.</summary>
    public string Text { get; }

    /// <summary>Where broken markup was read as plain text or hid some, each with its line.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a file in any usual encoding.</summary>
    /// <param name="path">The file.</param>
    /// <param name="format">Its markup. Without it, the extension decides, and an unknown one means plain text.</param>
    /// <exception cref="InputException">The file cannot be read, or has more than 20 million characters.</exception>
    public static Document Load(string path, DocumentFormat? format = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        using var reader = TextInput.Open(path);
        return Read(reader, format ?? FormatOf(path), path);
    }

    /// <summary>Reads a document from its text.</summary>
    /// <param name="source">The text, with its markup.</param>
    /// <param name="format">That markup.</param>
    /// <exception cref="InputException">The text has more than 20 million characters.</exception>
    public static Document FromText(string source, DocumentFormat format)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new Document(source, format, Unnamed);
    }

    /// <summary>The sentences of the prose, for <see cref="Parser.ParseAll"/>, with offsets into <see cref="Source"/>.</summary>
    /// <param name="parser">The parser whose abbreviations and words apply.</param>
    public IEnumerable<IReadOnlyList<Token>> SplitSentences(Parser parser)
    {
        ArgumentNullException.ThrowIfNull(parser);
        return Sentences(parser.TextRules).Select(parser.Rejoin);
    }

    internal static DocumentFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".GZ" => FormatOf(path[..^".gz".Length]),
        ".HTML" or ".HTM" or ".XHTML" => DocumentFormat.Html,
        ".MD" or ".MARKDOWN" => DocumentFormat.Markdown,
        ".SRT" or ".VTT" => DocumentFormat.Subtitles,
        _ => DocumentFormat.Text,
    };

    internal static Document Read(TextReader reader, DocumentFormat format, string name)
    {
        var (source, buffer) = (new StringBuilder(), new char[1 << 14]);
        while (source.Length <= MaxLength && reader.Read(buffer) is > 0 and int count)
            source.Append(buffer, 0, count);
        return new Document(source.ToString(), format, name);
    }

    internal IEnumerable<Token[]> Sentences(TextRules rules)
    {
        Token? previous = null;
        foreach (var sentence in SentenceSplitter.Split(Text, rules))
        {
            var placed = new Token[sentence.Length];
            for (int i = 0; i < placed.Length; previous = sentence[i++])
                placed[i] = prose.InSource(sentence[i], previous);
            yield return placed;
        }
    }
}
