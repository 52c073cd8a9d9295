namespace CompiledHhmm.Text;

/// <summary>Finds the ends of sentences that have no stop, as headings and the parts of a letter or a post have none.</summary>
internal static class UnmarkedEnds
{
    /// <summary>A shorter row of marks inside a line may be a dash, or a blank in a form.</summary>
    private const int ShortestRule = 10;

    private const int LongestGreeting = 5;

    private static readonly WordSet Greetings = new("dear hi hello hey greetings thanks cheers best");
    private static readonly WordSet Farewells = new("regards sincerely faithfully");

    /// <summary>Whether a sentence ends before the next token, which is in the same paragraph.</summary>
    public static bool IsEnd(List<Token> sentence, TokenReader rest)
    {
        if (rest.Peek(Gap.LineBreak) is not { Text: var next } token || token.Touches(sentence[^1]))
            return false;
        string last = sentence[^1].Text;
        bool startsLine = rest.Peek(Gap.Space) is null;

        if (IsRule(next, isAlone: startsLine && rest.OnSameLine(1) is "") || IsRule(last, startsLine && sentence.Count == 1))
            return startsLine || !WordKinds.IsLowerCase(next);
        if (IsDate(next) && IsTime(rest.OnSameLine(1)))
            return EndsInSender(sentence);
        if (EndsInAddress(sentence))
            return WordKinds.IsCapitalised(next) || (last.Contains('/') && Addresses.IsFull(next));
        if (!char.IsUpper(next[0]))
            return false;

        if (EndsInTimestamp(sentence))
            return !WordKinds.ExtendsTime(next);
        if (last == ",")
            return IsFormula(sentence, startsLine);
        if (Symbols.IsPicture(last))
            return sentence.Count > 1 && (last[0] is ':' or ';' ? WordKinds.IsCapitalised(next) : WordKinds.IsOpener(next));
        return IsStrayCapital(sentence, rest, startsLine);
    }

    private static bool IsRule(string token, bool isAlone) => token.Length >= (isAlone ? 3 : ShortestRule)
        && token[0] is '-' or '=' or '*' or '_' or '~' or '#' or '+' && !token.AsSpan().ContainsAnyExcept(token[0]);

    private static bool IsDate(string token) => token.Length is >= 6 and <= 10
        && char.IsAsciiDigit(token[0]) && token.Where(c => !char.IsAsciiDigit(c)).ToList() is ['/' or '-', '/' or '-'];

    private static bool IsTime(string token) => token.Contains(':') && char.IsAsciiDigit(token[0]);

    // The head of a message: "Ann Lee 08/16/2000 12:05 PM".
    private static bool EndsInSender(List<Token> sentence) => EndsInAddress(sentence)
        || (sentence is [.., { Text: var first }, { Text: var last }] && (first == "@" || WordKinds.IsName(first))
            && char.IsLetter(last[0]) && (first == "@" || (WordKinds.IsName(last) && !WordKinds.ExtendsTime(last))));

    private static bool EndsInTimestamp(List<Token> sentence)
    {
        int time = sentence.Count - (sentence[^1].Text is "AM" or "PM" or "am" or "pm" ? 2 : 1);
        return time > 0 && IsTime(sentence[time].Text) && IsDate(sentence[time - 1].Text);
    }

    // Archives shorten an address to "ann...@example.org", which is several tokens.
    private static bool EndsInAddress(List<Token> sentence)
    {
        int end = sentence.Count - (sentence is [_, .., { Text: ">" }] ? 2 : 1);
        return Addresses.IsFull(sentence[end].Text)
            || (end > 0 && sentence[end - 1].Text == "@" && sentence[end].Text.Contains('.'));
    }

    // "Kind regards," and, at the end of its line, "Dear Ann,".
    private static bool IsFormula(List<Token> sentence, bool endsLine) => sentence.Count is > 1 and <= LongestGreeting
        && (Farewells.Contains(sentence[^2].Text) || (endsLine && Greetings.Contains(sentence[0].Text)));

    /// <summary>A word such as "The" before a small letter is in no name, so its capital can only start a sentence.</summary>
    private static bool IsStrayCapital(List<Token> sentence, TokenReader rest, bool startsLine)
    {
        if (!WordKinds.OpensClause(rest.TextAt(0)) || !WordKinds.IsLowerCase(rest.OnSameLine(1).TrimStart('\'', '’')))
            return false;
        return sentence[^1].Text switch
        {
            ":" => startsLine,

            // The brackets of "(a)" and "(ii)" lead on to their clause.
            ")" or "]" => sentence is [.., { Text: [_, _, _, ..] inner }, _] && inner.AsSpan().ContainsAnyExcept("ivx"),
            var last => char.IsLetterOrDigit(last[^1]) && (startsLine || sentence.Count > 1)
                && !WordKinds.IsLinking(last) && !WordKinds.IsVerbOfSaying(last),
        };
    }
}
