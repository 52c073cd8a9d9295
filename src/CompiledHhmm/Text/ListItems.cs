using System.Globalization;

namespace CompiledHhmm.Text;

/// <summary>
/// Follows the lists of one text. An item starts a sentence, unless its list runs on inside one, and the stop after its
/// number ends none.
/// </summary>
internal sealed class ListItems
{
    private Marker? lastItem, lastInSentence;
    private bool isInItem;

    /// <summary>Whether an item starts at the next token, which is in the same paragraph as the sentence.</summary>
    public bool IsNext(List<Token> sentence, TokenReader rest)
    {
        if (rest.Peek(Gap.LineBreak) is not { } next || next.Touches(sentence[^1]) || IsAtStart(sentence))
            return false;
        if (IsBullet(next.Text))
            return true;

        string before = sentence[^1].Text;
        bool startsLine = rest.Peek(Gap.Space) is null;
        if (startsLine && IsPlainBullet(next.Text) && rest.OnSameLine(1) is [var first, ..] && !rest.IsTouching(1))
            return isInItem || before == ":" || sentence[0].Text == next.Text || char.IsUpper(first);

        if (MarkerAt(rest) is not { } marker || WordKinds.IsLinking(before) || WordKinds.TakesNumber(before))
            return false;
        bool hasCapital = rest.OnSameLine(marker.Length) is [var initial, ..] && char.IsUpper(initial);
        if (startsLine && lastInSentence is null)
            return marker.Follows(lastItem) || (marker.Number == 1 && (marker.Style == '1' || before == ":"));

        // Inside a line, a capital letter with a stop is an initial, and "(1)" is a reference.
        return hasCapital && marker is { Style: not 'A', IsBracketed: false }
            && ((isInItem && marker.Follows(lastItem)) || (marker.Number == 1 && before == ":"));
    }

    /// <summary>Moves the next token into the sentence. The number of an item comes with its stop.</summary>
    public void Take(List<Token> sentence, TokenReader rest)
    {
        if (sentence.Count == 0)
            (isInItem, lastInSentence) = (false, null);

        var marker = MarkerAt(rest);
        if (marker is { } item && IsAtStart(sentence) && rest.TextAt(item.Length) is not "")
            (lastItem, isInItem) = (item, true);
        else if (marker is { } inner && sentence.Count > 0 && RunsOn(inner, sentence, rest))
            lastInSentence = inner;
        else
            marker = null;

        sentence.Add(rest.Read(Gap.BlankLine)!.Value);
        if (marker is { IsBracketed: false } && rest.TextAt(0) == ".")
            sentence[^1] = sentence[^1].Join(rest.Read(Gap.Space)!.Value);
    }

    private static bool IsBullet(string token) => token is "•" or "‣" or "⁃" or "◦" or "▪" or "●";

    private static bool IsPlainBullet(string token) => token is "-" or "*" or "+" or "–";

    private static bool IsAtStart(List<Token> sentence) =>
        sentence is [] || (sentence is [{ Text: var only }] && (IsBullet(only) || IsPlainBullet(only)));

    /// <summary>The marker that the next tokens spell: "2.", "b)", "2.)" or "(2)".</summary>
    private static Marker? MarkerAt(TokenReader rest)
    {
        string text = rest.Peek(Gap.BlankLine)!.Value.Text;
        int at = text == "(" ? 1 : 0;
        (char Style, int Number) place = (at == 0 ? text : rest.OnSameLine(1)) switch
        {
            ([>= '0' and <= '9'] or [>= '0' and <= '9', >= '0' and <= '9']) and var digits =>
                ('1', int.Parse(digits, CultureInfo.InvariantCulture)),
            [>= 'a' and <= 'z' and var letter] => ('a', letter - 'a' + 1),
            [>= 'A' and <= 'Z' and var letter] => ('A', letter - 'A' + 1),
            { Length: > 0 and <= 4 } roman when !roman.AsSpan().ContainsAnyExcept("IVX") => ('I', 0),
            _ => default,
        };
        if (place.Style == default || rest.OnSameLine(at + 1) is not ("." or ")") || !rest.IsTouching(at + 1))
            return null;

        bool hasStop = rest.OnSameLine(at + 1) == ".";
        int length = at + (hasStop && rest.OnSameLine(at + 2) == ")" ? 3 : 2);
        return at == 1 && hasStop ? null : new Marker(place.Style, place.Number, length, IsBracketed: at == 1);
    }

    // "three things: 1. a torch, 2. a map".
    private bool RunsOn(Marker marker, List<Token> sentence, TokenReader rest) => marker.Number == 1
        ? sentence[^1].Text == ":" && WordKinds.IsLowerCase(rest.TextAt(marker.Length))
        : marker.Follows(lastInSentence) && sentence[^1].Text is "," or ";" or "and" or "or";

    /// <summary>The mark of an item. Its style is the first of its series, and its length counts tokens.</summary>
    private readonly record struct Marker(char Style, int Number, int Length, bool IsBracketed)
    {
        public bool Follows(Marker? previous) => previous?.Style == Style && previous.Value.Number == Number - 1;
    }
}
