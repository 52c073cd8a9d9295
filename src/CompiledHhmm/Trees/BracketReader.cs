using CompiledHhmm.Text;

namespace CompiledHhmm.Trees;

/// <summary>Assembles brackets, labels and words into trees, and says why when they make none.</summary>
internal sealed class BracketReader(string file, BracketOptions options)
{
    public const int MaxLabelLength = 1_000;

    private readonly Stack<Bracket> open = new();
    private readonly List<(Tree Tree, int Line)> trees = [];
    private int treeLine, line;
    private long offset;

    private bool AwaitsWord => open.TryPeek(out var bracket) && bracket is { Label: not "", Words: null, Children: null };

    /// <summary>An item is one bracket, or runs up to a bracket or a space. As in EVALB, only ASCII spaces end a word.</summary>
    public static int ItemLength(ReadOnlySpan<char> text, bool escapes, bool isWord = false)
    {
        int end = 0;
        while (end < text.Length && !Ends(text[end]))
            end += escapes && text[end..] is ['\\', '(' or ')', ..] ? 2 : 1;
        return Math.Min(Math.Max(end, 1), text.Length);

        bool Ends(char c) => c is '(' or ')' || (isWord ? IsAsciiSpace(c) : char.IsWhiteSpace(c));
    }

    /// <summary>Each tree with the line where it starts.</summary>
    /// <param name="lines">Whole trees.</param>
    /// <param name="escapesBrackets">Whether a bracket after a backslash is part of a word.</param>
    public List<(Tree Tree, int Line)> Read(IEnumerable<Line> lines, bool escapesBrackets)
    {
        foreach (var (_, number, text) in lines)
        {
            line = number;
            for (var rest = SkipSpace(text); !rest.IsEmpty; rest = SkipSpace(rest))
            {
                var item = rest[..ItemLength(rest, escapesBrackets, AwaitsWord)];
                rest = rest[item.Length..];
                if (item is "(")
                    Open();
                else if (item is ")")
                    Close();
                else
                    AddText((item.IsWhiteSpace() ? item : item.Trim()).ToString().Replace(@"\(", "(").Replace(@"\)", ")"));
            }
        }

        return open.Count == 0
            ? trees
            : throw new InputException(file, treeLine, $"unbalanced brackets: the tree that starts here lacks {open.Count} ')'");
    }

    private static bool IsAsciiSpace(char c) => char.IsAscii(c) && char.IsWhiteSpace(c);

    /// <summary>A wide space is a word in Japanese treebanks, where it stands alone after its tag.</summary>
    private ReadOnlySpan<char> SkipSpace(ReadOnlySpan<char> text) =>
        AwaitsWord && text.TrimStart() is [')', ..] && text is [var gap, ..] && IsAsciiSpace(gap)
            ? text.TrimStart(" \t\v\f")
            : text.TrimStart();

    private void Open()
    {
        if (!open.TryPeek(out var parent))
            (treeLine, offset) = (line, 0);
        else if (options.IsParserOutput)
            MakeWordsChildren(parent);
        if (open.Count == options.MaxDepth)
            throw Fault($"the tree nests more than {options.MaxDepth} levels deep");
        open.Push(new Bracket { FollowsWord = parent?.Words is not null, IsDropped = parent?.IsDropped ?? false });
    }

    private void AddText(string text)
    {
        if (!open.TryPeek(out var bracket))
            throw new InputException(file, line, $"stray text {Quote(text)} outside any tree; expected Penn Treebank brackets");
        if (bracket.IsDropped)
            return;
        if (bracket.Children is not null && !options.IsParserOutput)
            throw MixedFault(text, bracket);
        if (bracket.Words is [var first] && !options.IsLoose && !options.IsParserOutput)
            throw Fault($"the tag {Quote(bracket.Label)} has more than one word: {Quote(first)} and {Quote(text)}");

        if (bracket is { Label: "", Children: null })
            SetLabel(bracket, text);
        else
            (bracket.Words ??= []).Add(text);
        if (options.IsParserOutput && (bracket.Children is not null || bracket.Words?.Count > 1))
            MakeWordsChildren(bracket);
    }

    private void MakeWordsChildren(Bracket bracket)
    {
        foreach (string word in bracket.Words ?? [])
            (bracket.Children ??= []).Add(Leaf("", word));
        bracket.Words = null;
    }

    private void SetLabel(Bracket bracket, string label)
    {
        if (label.Length > MaxLabelLength)
            throw Fault($"the label {Quote(label)} is longer than {MaxLabelLength} characters");
        bool isNote = bracket.FollowsWord && options.OnNote is not null;
        if (isNote)
            options.OnNote!(label);
        string? kept = isNote ? null : options.Relabel(label);
        (bracket.Label, bracket.IsDropped) = (kept ?? label, kept is null);
    }

    private void Close()
    {
        if (!open.TryPop(out var bracket))
            throw Fault("unbalanced brackets: one ')' too many");

        if (!open.TryPeek(out var parent))
            trees.Add((TreeOf(bracket), treeLine));
        else if (IsKept(bracket, parent))
            (parent.Children ??= []).Add(TreeOf(bracket));
        else
            parent.HasLostChild = true;
    }

    private bool IsKept(Bracket bracket, Bracket parent)
    {
        bool isEmpty = bracket is { Words: null, Children: null };
        if (bracket.IsDropped || (isEmpty && bracket.HasLostChild))
            return false;
        if (parent.Words is [var word, ..])
            throw MixedFault(word, parent);

        // "(())", which parsers print for a sentence that they fail on, passes both checks.
        if (bracket.Label is "" && !isEmpty)
            throw Fault("unbalanced brackets or a missing label: an unlabelled bracket closes inside the tree");
        if (bracket.Label is "" || !isEmpty || options.IsParserOutput)
            return true;
        if (!options.IsLoose)
            throw Fault($"the bracket {Quote(bracket.Label)} needs both a tag and a word");
        options.Warn($"{file}:{line}: the empty bracket {Quote(bracket.Label)} is left out");
        return false;
    }

    private Tree TreeOf(Bracket bracket) => bracket.Words is null
        ? new Tree(bracket.Label, [.. bracket.Children ?? []])
        : Leaf(bracket.Label, string.Join('_', bracket.Words));

    /// <summary>Offsets count as if the words stood on a line with one space between them.</summary>
    private Tree Leaf(string tag, string word)
    {
        var token = new Token(word, offset);
        offset = token.End + 1;
        return new Tree(tag, token);
    }

    private InputException MixedFault(string word, Bracket parent) =>
        Fault($"words mixed with phrases: {Quote(word)} under {Quote(parent.Label)} needs a tag of its own");

    private InputException Fault(string cause) =>
        treeLine == 0 || treeLine == line ? new(file, line, cause) : new(file, treeLine, $"{cause} (found on line {line})");

    private static string Quote(string text) =>
        text.Length > 40 ? Quote(text[..37] + "...") : $"'{DisplayText.Printable(text)}'";

    private sealed class Bracket
    {
        public string Label = "";
        public List<string>? Words;
        public List<Tree>? Children;
        public bool FollowsWord, IsDropped, HasLostChild;
    }
}
