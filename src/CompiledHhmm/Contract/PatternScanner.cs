using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CompiledHhmm.Compiled;
using static CompiledHhmm.Compiled.TreeRelation;

namespace CompiledHhmm.Contract;

/// <summary>Reads the symbols, labels and names of a tree pattern. It always rests on a character that is not a space.</summary>
internal sealed class PatternScanner
{
    private const string RelationStarts = "<>$.,:", Reserved = "()[]{}<>$.,:;|&!?=~@#%/\"";

    private static readonly (string Spellings, TreeRelation Relation, int Position)[] Notation =
    [
        ("< <+", Child, 0), ("> >+", Parent, 0), ("<<", Descendant, 0), (">>", Ancestor, 0), ("<<<", Word, 0),
        ("<,", NthChild, 1), (">,", ParentOfNth, 1), ("<- <`", NthChild, -1), (">- >`", ParentOfNth, -1),
        ("<:", OnlyChild, 0), (">:", ParentOfOnly, 0), ("<<:", UnaryDescendant, 0), (">>:", UnaryAncestor, 0),
        ("<<,", LeftmostDescendant, 0), (">>,", AncestorOfLeftmost, 0),
        ("<<- <<`", RightmostDescendant, 0), (">>- >>`", AncestorOfRightmost, 0),
        ("<#", HeadChild, 0), (">#", ParentOfHead, 0), ("<<#", Head, 0), (">>#", Projection, 0),
        ("$", Sister, 0), ("$+ $.", NextSister, 0), ("$- $,", PreviousSister, 0),
        ("$++ $..", LaterSister, 0), ("$-- $,,", EarlierSister, 0),
        (". .+", JustAfter, 0), (", ,+", JustBefore, 0), ("..", After, 0), (",,", Before, 0),
        ("==", Self, 0), ("<=", SelfOrChild, 0), (":", Any, 0),
    ];

    private static readonly (string Spelling, TreeRelation Relation, int Position)[] LongestFirst =
    [
        .. from entry in Notation
           from spelling in entry.Spellings.Split(' ')
           orderby spelling.Length descending
           select (spelling, entry.Relation, entry.Position),
    ];

    private readonly string text;

    public PatternScanner(string text)
    {
        this.text = text;
        MoveTo(0);
    }

    public int Offset { get; private set; }

    public bool IsAtEnd => Offset == text.Length;

    public bool IsAtRelation => IsAny(Offset, RelationStarts) || IsAt("==");

    public bool IsAtLabel => !IsAtEnd && (IsAny(Offset, "/\"") || IsPlain(Offset));

    /// <summary>Whether white space stands on either side of this character.</summary>
    public bool IsSpaced => (Offset > 0 && char.IsWhiteSpace(text[Offset - 1]))
        || (Offset + 1 < text.Length && char.IsWhiteSpace(text[Offset + 1]));

    /// <summary>The text from an offset up to here.</summary>
    public string Since(int start) => text[start..Offset].TrimEnd();

    public bool IsAt(string symbol) => string.CompareOrdinal(text, Offset, symbol, 0, symbol.Length) == 0;

    public bool Take(string symbol)
    {
        bool isThere = IsAt(symbol);
        MoveTo(Offset + (isThere ? symbol.Length : 0));
        return isThere;
    }

    public void MoveTo(int offset)
    {
        Offset = offset;
        while (!IsAtEnd && char.IsWhiteSpace(text[Offset]))
            Offset++;
    }

    public PatternFault Expected(string what) => new(Offset, $"expected {what}, but " + (
        IsAtEnd ? "the pattern ends"
        : text[Offset] is > ' ' and <= '~' || char.IsLetter(text[Offset]) ? $"found '{text[Offset]}'"
        : $"found U+{(int)text[Offset]:X4}"));

    public (TreeRelation Relation, int Position, bool IsChain) Relation()
    {
        int start = Offset, sign = start + (IsAt("<<<") ? 3 : 1), digits = IsAny(sign, "-") ? sign + 1 : sign, end = digits;
        while (IsAny(start, "<>") && IsAny(end, "0123456789"))
            end++;
        if (end > digits)
        {
            var numbered = IsAt("<<<") ? NthWord : IsAt("<") ? NthChild : ParentOfNth;
            MoveTo(end);
            _ = int.TryParse(text[sign..end], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int place);
            return place != 0
                ? (numbered, place, false)
                : throw new PatternFault(start, "places are numbered from 1, or from -1 at the end");
        }

        var (spelling, relation, position) = Array.Find(LongestFirst, entry => IsAt(entry.Spelling));
        MoveTo(start + spelling.Length);
        return (relation, position, spelling is [not '$', '+']);
    }

    public string Name()
    {
        int start = Offset, end = start;
        while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] == '_'))
            end++;
        if (end == start)
            throw Expected("a name of letters and digits");
        MoveTo(end);
        return text[start..end];
    }

    public PatternLabel Label()
    {
        if (!IsAtLabel)
            throw Expected("a label, a word, /an expression/ or __ (punctuation needs double quotes)");
        if (IsAny(Offset, "/\""))
            return Delimited();

        int start = Offset, end = start;
        while (IsPlain(end))
            end++;

        // The sign that ends PRP$ is no relation, since no node follows it directly.
        if (IsAny(end, "$") && (end + 1 == text.Length || char.IsWhiteSpace(text[end + 1]) || IsAny(end + 1, ")]|&=<>")))
            end++;
        MoveTo(end);
        return new(text[start..end] == "__" ? LabelKind.Any : LabelKind.Bare, text[start..end], start);
    }

    private PatternLabel Delimited()
    {
        int start = Offset, end = start + 1;
        char mark = text[start];
        var plain = new StringBuilder();
        for (; end < text.Length && text[end] != mark; end++)
            plain.Append(text[end] == '\\' && end + 1 < text.Length ? text[++end] : text[end]);
        if (end == text.Length)
            throw new PatternFault(start, $"this {mark} is not closed");
        MoveTo(end + 1);
        if (mark == '"')
        {
            return plain.Length > 0 && !plain.ToString().Any(c => c is '(' or ')' || char.IsWhiteSpace(c))
                ? new(LabelKind.Quoted, plain.ToString(), start)
                : throw new PatternFault(start, "quotes hold one label or word, with -LRB- and -RRB- for round brackets");
        }

        if (IsAt("#"))
            throw new PatternFault(Offset, "variable groups are not supported: ~name compares whole labels");

        try
        {
            return new(LabelKind.Expression, new Regex(text[(start + 1)..end]).ToString(), start);
        }
        catch (ArgumentException fault)
        {
            throw new PatternFault(start, $"the regular expression is not valid: {fault.Message.TrimEnd('.')}");
        }
    }

    private bool IsAny(int offset, string characters) => offset < text.Length && characters.Contains(text[offset]);

    private bool IsPlain(int offset) => offset < text.Length && !char.IsWhiteSpace(text[offset]) && !IsAny(offset, Reserved);
}
