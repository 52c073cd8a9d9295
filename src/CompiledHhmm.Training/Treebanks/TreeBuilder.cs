using CompiledHhmm.Text;

namespace CompiledHhmm.Training.Treebanks;

/// <summary>Assembles the brackets, labels and words of one passage into trees, and says why when they make none.</summary>
internal sealed class TreeBuilder(string file, TreebankReading reading)
{
    public const int MaxLabelLength = 1_000;

    private readonly Stack<Bracket> open = new();
    private readonly List<TreebankEntry> trees = [];
    private int treeLine, line;
    private long offset;

    public List<TreebankEntry> Build(Passage passage)
    {
        foreach (var (_, number, text) in passage.Lines)
        {
            line = number;
            for (var rest = text.AsSpan().TrimStart(); !rest.IsEmpty;)
            {
                var item = rest[..PennReader.ItemLength(rest, passage.EscapesBrackets)];
                rest = rest[item.Length..].TrimStart();
                if (item is "(")
                    Open();
                else if (item is ")")
                    Close();
                else
                    AddText(item.ToString().Replace(@"\(", "(").Replace(@"\)", ")"));
            }
        }

        return open.Count == 0
            ? trees
            : throw new InputException(file, treeLine, $"unbalanced brackets: the tree that starts here lacks {open.Count} ')'");
    }

    private void Open()
    {
        if (!open.TryPeek(out var parent))
            (treeLine, offset) = (line, 0);
        if (open.Count == reading.MaxDepth)
            throw Fault($"the tree nests more than {reading.MaxDepth} levels deep");
        open.Push(new Bracket { FollowsWord = parent?.Words is not null, IsDropped = parent?.IsDropped ?? false });
    }

    private void AddText(string text)
    {
        if (!open.TryPeek(out var bracket))
            throw new InputException(file, line, $"stray text {Quote(text)} outside any tree; expected Penn Treebank brackets");
        if (bracket.IsDropped)
            return;
        if (bracket.Children is not null)
            throw MixedFault(text, bracket);
        if (bracket.Words is [var first] && !reading.IsLoose)
            throw Fault($"the tag {Quote(bracket.Label)} has more than one word: {Quote(first)} and {Quote(text)}");

        if (bracket.Label is "")
            SetLabel(bracket, text);
        else
            (bracket.Words ??= []).Add(text);
    }

    private void SetLabel(Bracket bracket, string label)
    {
        if (label.Length > MaxLabelLength)
            throw Fault($"the label {Quote(label)} is longer than {MaxLabelLength} characters");
        bool isNote = bracket.FollowsWord && reading.OnNote is not null;
        if (isNote)
            reading.OnNote!(label);
        (bracket.Label, bracket.IsDropped) = (reading.Shorten(label), isNote || reading.Drops(label));
    }

    private void Close()
    {
        if (!open.TryPop(out var bracket))
            throw Fault("unbalanced brackets: one ')' too many");

        if (!open.TryPeek(out var parent))
            trees.Add(new TreebankEntry(TreeOf(bracket), file, treeLine));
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
        if (bracket.Label is "" || !isEmpty)
            return true;
        if (!reading.IsLoose)
            throw Fault($"the bracket {Quote(bracket.Label)} needs both a tag and a word");
        reading.Warn($"{file}:{line}: the empty bracket {Quote(bracket.Label)} is left out");
        return false;
    }

    private Tree TreeOf(Bracket bracket)
    {
        if (bracket.Words is null)
            return new Tree(bracket.Label, [.. bracket.Children ?? []]);

        // Offsets count as if the words stood on a line with one space between them.
        var token = new Token(string.Join('_', bracket.Words), offset);
        offset = token.End + 1;
        return new Tree(bracket.Label, token);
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
