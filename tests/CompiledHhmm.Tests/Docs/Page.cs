using System.Text.RegularExpressions;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Docs;

/// <summary>A fenced block. A second word after its language names a file that the page's examples can read.</summary>
internal sealed record Block(string Language, string? FileName, string Text, Range Place);

/// <summary>A Markdown file of the checkout.</summary>
internal sealed partial class Page(string name)
{
    private static readonly string[] Folders = ["docs", "src", "examples", "grammars"];

    public static IEnumerable<string> Names => Folders
        .SelectMany(folder => Directory.GetFiles(Path.Combine(Corpora.Checkout, folder), "*.md", SearchOption.AllDirectories))
        .Concat(Directory.GetFiles(Corpora.Checkout, "*.md"))
        .Select(path => Path.GetRelativePath(Corpora.Checkout, path)).Order();

    public string FullPath { get; } = Path.Combine(Corpora.Checkout, name);

    public string Text => field ??= File.ReadAllText(FullPath).ReplaceLineEndings("\n");

    public IReadOnlyList<Block> Blocks => field ??=
    [
        .. Fence().Matches(Text).Select(fence => new Block(
            fence.Groups["language"].Value,
            fence.Groups["file"] is { Success: true } file ? file.Value : null,
            fence.Groups["text"].Value,
            fence.Groups["text"].Index..fence.Groups["end"].Index)),
    ];

    /// <summary>The targets of the page's links within the checkout.</summary>
    public IEnumerable<(string Path, string Anchor)> Links => Link().Matches(Prose).Select(link => (
        link.Groups["path"].Value is { Length: > 0 } path ? Path.GetFullPath(path, Path.GetDirectoryName(FullPath)!) : FullPath,
        link.Groups["anchor"].Value));

    /// <summary>The names that GitHub gives to the page's headings, and those that the page sets itself.</summary>
    public IEnumerable<string> Anchors => Heading().Matches(Prose)
        .Select(heading => string.Concat(heading.Groups["title"].Value
            .Where(each => char.IsLetterOrDigit(each) || each is ' ' or '-' or '_')
            .Select(each => each == ' ' ? '-' : char.ToLowerInvariant(each))));

    private string Prose => Fence().Replace(Text, "");

    [GeneratedRegex(@"(?ms)^```(?<language>\w*)( (?<file>\S+))?\n(?<text>.*?)(?<end>^```$)")]
    private static partial Regex Fence();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex("""^#+ (?<title>.*)|<a id="(?<title>[^"]*)">""", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
