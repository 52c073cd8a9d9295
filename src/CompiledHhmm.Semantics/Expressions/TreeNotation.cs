using CompiledHhmm.Text;
using CompiledHhmm.Trees;

namespace CompiledHhmm.Semantics.Expressions;

/// <summary>
/// Reads elementary trees, one entry a line, with the marks of Schuler and Joshi (2011):
/// <c>name: (VP (VP*) (PP (IN to) (NP (DT the) (JJ!) (NN power))))</c>. The name may be left out, and so may all brackets.
/// </summary>
internal static class TreeNotation
{
    public const int MaxLineLength = 1_000, MaxDepth = 32;

    private static readonly BracketOptions Brackets = new() { IsParserOutput = true, MaxDepth = MaxDepth };

    /// <summary>The entries of a file. Blank lines are passed over, and so are those that start with <c>#</c>.</summary>
    public static IEnumerable<TreeEntry> Read(IEnumerable<Line> lines, int maxEntries)
    {
        int count = 0;
        foreach (var line in lines.Where(line => !line.IsBlank && !line.Text.TrimStart().StartsWith('#')))
            yield return ++count <= maxEntries ? Read(line) : throw line.Refuse($"the file has more than {maxEntries} entries");
    }

    public static TreeEntry Read(Line line)
    {
        if (line.Text.Length > MaxLineLength)
            throw line.Refuse($"the line is longer than {MaxLineLength} characters; put one entry on each line");

        string text = string.Join(' ', line.Fields());
        int bracket = text.IndexOfAny(['(', ')']);
        int colon = bracket < 0 ? $"{text} ".IndexOf(": ", StringComparison.Ordinal) : text.LastIndexOf(':', bracket);
        var (name, body) = (text[..Math.Max(colon, 0)].Trim(), text[(colon + 1)..].Trim());
        if (body.Contains(" # ", StringComparison.Ordinal))
            throw line.Refuse("a comment needs a line of its own");

        Tree[] trees = bracket < 0 ? [Flat(body)] : Bracketed(line with { Text = body });
        foreach (var tree in trees)
            Check(tree, line);
        var entry = new TreeEntry(name, trees, line);
        if (!entry.Anchors.Any())
            throw line.Refuse("the entry has no word");
        return name is "" ? entry with { Name = bracket < 0 ? body : string.Join(' ', entry.Anchors) } : entry;
    }

    private static Tree Flat(string words) => new("", [.. Tokenizer.SplitAtWhiteSpace(words).Select(word => new Tree("", word))]);

    private static Tree[] Bracketed(Line line) =>
        [.. new BracketReader(line.File, Brackets).Read([line], escapesBrackets: true).Select(read => read.Tree.Label is ""
            ? throw line.Refuse("a tree needs a label after its first bracket")
            : read.Tree)];

    private static void Check(Tree tree, Line line)
    {
        if (tree is { Label: "", Children.Count: 0 })
            return;
        foreach (var node in tree.Nodes())
        {
            if (node.IsSite() && !IsMarked(node.Label))
                throw line.Refuse($"the bracket {Excerpt.Quoted(node.Label)} needs a word, or the ! or * of a site");
            if (!node.IsSite() && IsMarked(node.Label))
                throw line.Refuse($"the site {Excerpt.Quoted(node.Label)} must be alone in its brackets");
            if (node.Token?.Text is { } word && IsMarked(word) && word[..^1].All(char.IsAsciiLetterUpper))
                throw line.Refuse($"a site needs brackets of its own, inside a tree: write ({Excerpt.Of(word)})");
        }

        var feet = tree.Nodes().Where(Sites.IsFoot).ToList();
        if (feet.Count > 1 || feet.Exists(foot => foot.BareLabel() != tree.BareLabel()))
            throw line.Refuse($"a tree may have one foot, with the label of its root: ({Excerpt.Of(tree.BareLabel())}*)");
    }

    private static bool IsMarked(string label) => label is [_, .., '!' or '*'];
}
