using CompiledHhmm.Grammars.Files;

namespace CompiledHhmm.Grammars.HandWritten;

internal enum LexemeKind
{
    Symbol,
    Words,
    Class,
    Weight,
    Meaning,
    Arrow,
    Bar,
    Directive,
    Open,
    Close,

    /// <summary>One of <c>?</c>, <c>*</c> and <c>+</c>.</summary>
    Repeat,

    /// <summary>The name of a part, before its colon.</summary>
    Label,

    /// <summary>A backslash, after which the rule goes on in the next line.</summary>
    Continuation,

    /// <summary>Something unreadable. Its text says why.</summary>
    Fault,
}

/// <summary>An item of a line. Its text is without quotes or brackets; its place includes them.</summary>
internal readonly record struct Lexeme(LexemeKind Kind, string Text, Place Place);

/// <summary>Splits a line of a <c>.pcfg</c> file into its items.</summary>
/// <param name="isSymbol">
/// Whether the grammar defines a spelling as a symbol. Such a one stays whole, even if it holds a bracket, a colon or a star.
/// </param>
internal sealed class PcfgLexer(Func<string, bool> isSymbol)
{
    private const int LongestItem = 1000, MostOperators = 8;

    private const string RunsOn =
        "letters follow this closing quote: close the word before it, or put a word with an apostrophe in double quotes";

    public IEnumerable<Lexeme> Split(string line, int number)
    {
        for (int start = 0; start < line.Length && line[start] != '#';)
        {
            if (IsBlank(line[start]))
            {
                start++;
                continue;
            }

            var (kind, text, end) = Next(line, start);
            var place = new Place(number, start + 1, end - start);
            yield return kind == LexemeKind.Fault ? new(kind, text, place)
                : kind == LexemeKind.Words && end < line.Length && char.IsLetter(line[end]) ? new(LexemeKind.Fault, RunsOn, place)
                : text.Length > LongestItem ? new(LexemeKind.Fault, $"this is longer than {LongestItem} characters", place)
                : text.Any(IsUnprintable) ? new(LexemeKind.Fault, "this holds a control character: delete it", place)
                : new(kind, text, place);
            start = end;
        }
    }

    private (LexemeKind Kind, string Text, int End) Next(string line, int start) => line[start] switch
    {
        '\'' or '"' => Enclosed(line, start, LexemeKind.Words, line[start]),

        // A word processor curls quotes.
        '‘' => Enclosed(line, start, LexemeKind.Words, '’'),
        '“' => Enclosed(line, start, LexemeKind.Words, '”'),
        '[' => Enclosed(line, start, LexemeKind.Weight, ']'),
        '<' => Enclosed(line, start, LexemeKind.Class, '>'),
        '{' => Enclosed(line, start, LexemeKind.Meaning, '}'),
        ']' or '}' => (LexemeKind.Fault, $"this {line[start]} closes nothing: delete it, or put it in quotes", start + 1),
        '|' => (LexemeKind.Bar, "|", start + 1),
        '→' => (LexemeKind.Arrow, "->", start + 1),
        _ when IsArrow(line, start) => (LexemeKind.Arrow, "->", start + 2),
        _ => Name(line, start),
    };

    private static (LexemeKind, string, int) Enclosed(string line, int start, LexemeKind kind, char closer) =>
        (kind == LexemeKind.Meaning ? MeaningLexer.End(line, start) : line.IndexOf(closer, start + 1)) is >= 0 and var end
            ? (kind, line[(start + 1)..end], end + 1)
            : (LexemeKind.Fault, $"this {line[start]} is never closed: add {closer} on the same line", line.Length);

    /// <summary>A symbol may hold a prime, as <c>N'</c> does, and a backslash, as <c>S\NP</c> does.</summary>
    private (LexemeKind, string, int) Name(string line, int start)
    {
        int end = start + 1;
        int limit = Math.Min(line.Length, start + LongestItem + 1);
        while (end < limit && !IsBlank(line[end]) && !EndsName(line[end]) && !IsArrow(line, end))
            end++;
        if (line[end - 1] == '\\' && IsLast(line, end) && --end == start)
            return (LexemeKind.Continuation, "", end + 1);
        string run = line[start..end];
        var (kind, text, length) = run[0] == '%' ? (LexemeKind.Directive, run, run.Length) : FirstItem(run);
        return (kind, text, start + length);
    }

    /// <summary>The first item of a run without blanks, such as <c>(filters:Filter)*</c>.</summary>
    private (LexemeKind Kind, string Text, int Length) FirstItem(string run)
    {
        for (int length = run.Length, least = Math.Max(1, run.Length - MostOperators); length >= least; length--)
        {
            if (isSymbol(run[..length]))
                return (LexemeKind.Symbol, run[..length], length);
            if (!IsOperator(run[length - 1]))
                break;
        }

        if (IsOperator(run[0]))
            return (run[0] == '(' ? LexemeKind.Open : run[0] == ')' ? LexemeKind.Close : LexemeKind.Repeat, run[..1], 1);
        int letters = run.TakeWhile(c => char.IsLetterOrDigit(c) || c == '_').Count();
        if (char.IsLetter(run[0]) && letters < run.Length && run[letters] == ':')
            return (LexemeKind.Label, run[..letters], letters + 1);
        int end = run.TakeWhile(c => !IsOperator(c)).Count();
        return (LexemeKind.Symbol, run[..end], end);
    }

    private static bool IsOperator(char c) => c is '(' or ')' or '?' or '*' or '+';

    private static bool EndsName(char c) => c is '|' or '[' or '{' or '"' or '→';

    private static bool IsLast(string line, int end)
    {
        while (end < line.Length && IsBlank(line[end]))
            end++;
        return end == line.Length;
    }

    private static bool IsArrow(string line, int at) => line[at] == '-' && at + 1 < line.Length && line[at + 1] == '>';

    private static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    private static bool IsUnprintable(char c) => char.IsControl(c) && c != '\t';
}
