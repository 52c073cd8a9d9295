using System.Globalization;

namespace CompiledHhmm.Text;

/// <summary>The tokens of a text, with look-ahead. Abbreviations still lack their stops: see <see cref="FullStops"/>.</summary>
internal sealed class TokenReader(TextReader reader)
{
    private readonly RunReader runs = new(reader);
    private readonly List<(Token Token, Gap Gap)> pending = [];
    private int next;
    private bool endsInHyphen;

    /// <summary>A coming token, or null past the end of the text or a gap wider than <paramref name="widest"/>.</summary>
    public Token? Peek(Gap widest, int ahead = 0)
    {
        while (next + ahead >= pending.Count)
        {
            if (runs.Read(widest) is not var (run, gap))
                return null;
            pending.RemoveRange(0, next);
            next = 0;
            AddTokens(run, gap);
        }

        return pending[next + ahead].Gap <= widest ? pending[next + ahead].Token : null;
    }

    /// <summary>The text of a coming token of this paragraph, or an empty one if there is none.</summary>
    public string TextAt(int ahead) => Peek(Gap.LineBreak, ahead)?.Text ?? "";

    /// <summary>The text of a token after the next if it is on the next one's line, so that no further line is awaited.</summary>
    public string OnSameLine(int ahead) =>
        ahead == 1 || OnSameLine(ahead - 1) is not "" ? Peek(Gap.Space, ahead)?.Text ?? "" : "";

    /// <summary>Whether a coming token follows the one before it without a space.</summary>
    public bool IsTouching(int ahead) => Peek(Gap.Space, ahead)?.Start == Peek(Gap.BlankLine, ahead - 1)?.End;

    /// <summary>Takes the token that <see cref="Peek"/> would give.</summary>
    public Token? Read(Gap widest)
    {
        var token = Peek(widest);
        if (token is not null)
            next++;
        return token;
    }

    private void AddTokens(Token run, Gap gap)
    {
        for (int start = 0, length; start < run.Text.Length; start += length)
        {
            length = TokenLength(run.Text, start);
            bool goesOn = start == 0 && endsInHyphen && gap == Gap.LineBreak && char.IsLetter(run.Text[0]);
            var token = new Token(run.Text.Substring(start, length), run.Start + start) { IsAttached = goesOn };
            pending.Add((token, start == 0 ? gap : Gap.Space));
        }

        endsInHyphen = run.Text is [.., var letter, var mark] && char.IsLetter(letter) && BrokenWords.IsBreak(mark);
    }

    private static int TokenLength(string run, int start)
    {
        var text = run.AsSpan(start);
        char before = start == 0 ? ' ' : run[start - 1];
        bool opensRun = before is ' ' or '(' or '[' or '"' or '“' or '$' or '=';
        if (Addresses.Match(text) is > 0 and var address)
            return address;
        if (Numbers.MatchCode(text) is > 0 and var code)
            return code;
        if ((opensRun || before is '\'' or '‘' or '`') && FilePaths.Match(text) is > 0 and var path)
            return path;
        if (Characters.StartsWord(text))
            return Words.Match(text, isPrice: char.GetUnicodeCategory(before) == UnicodeCategory.CurrencySymbol);
        if (Clitics.MatchElision(text) is > 0 and var elision)
            return elision;

        // Straight after a word, a hyphen or a full stop is no part of a number, nor is # or @ part of a name.
        return opensRun && IsPrefixMark(text) ? 1 + Words.Match(text[1..]) : Symbols.Match(text);
    }

    private static bool IsPrefixMark(ReadOnlySpan<char> text) => text switch
    {
        ['-' or '−' or '+' or '.', >= '0' and <= '9', ..] => true,
        ['#' or '@', var first, ..] => char.IsLetter(first) || first == '_',
        ['.', .. var rest] => IsDottedName(rest[..Characters.AlphanumericLength(rest)]),
        _ => false,
    };

    // ".NET", ".Net" and ".gitignore", as against the misplaced stop of "the end .Then".
    private static bool IsDottedName(ReadOnlySpan<char> name) => name is [var first, var second, ..]
        && char.IsAsciiLetter(first) && (char.IsLower(first) || char.IsUpper(second) || name.Length == 3)
        && !WordKinds.IsCommonFirst(name);
}
