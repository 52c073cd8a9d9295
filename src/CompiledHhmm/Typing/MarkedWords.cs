using System.Globalization;
using CompiledHhmm.Contract;
using CompiledHhmm.Text;

namespace CompiledHhmm.Typing;

/// <summary>
/// Splits a run without blanks that holds marks, accents or both letters and digits. The longest stretch that the grammar
/// lists is one word, as "p.m." or "e-mail" may be. Punctuation that it lists nowhere is dropped.
/// </summary>
internal static class MarkedWords
{
    /// <summary>The most units that may spell one word, as five do in <c>mother-in-law</c>.</summary>
    private const int MostUnits = 8;

    /// <summary>Reads the run at an offset, and returns the offset of the blank after it.</summary>
    public static int Scan(Sentence sentence, int start, bool followsMark, out bool endsInMark)
    {
        char[] text = sentence.Text;
        bool isStrict = (sentence.Vocabulary.Traits & GrammarTraits.Strict) != 0, continues = false;
        int at = start, currency = Vocabulary.Unlisted;
        for (int end; !IsBlank(text[at]) && !sentence.IsTooLong; at = end)
        {
            int word = Longest(sentence, at, isFirst: at == start, out end);
            if (word == Vocabulary.Unlisted)
                word = Unlisted(sentence, at, ref end);
            bool isMark = end == at + 1 && IsPunctuation(text[at]);
            if (word == Vocabulary.Unlisted && isMark && !isStrict && !IsLooseMinus(sentence, at))
            {
                followsMark |= !WordKey.IsHyphen(text[at]) || at == start || IsBlank(text[end]);
                continues &= text[at] is not (',' or ';' or '!' or '?' or '—');
                continue;
            }

            // "$25" is read as "25 dollars".
            if (word == Vocabulary.Unlisted && char.IsDigit(text[end]) && CurrencyWord(text[at]) is { } name
                && (currency = sentence.Vocabulary.Find(name)) != Vocabulary.Unlisted)
            {
                continue;
            }

            ref var piece = ref Scanner.Add(sentence, at, end, WriteKey(sentence, at, end), word);
            piece.IsMark = isMark;
            piece.FollowsMark = followsMark;
            piece.Continues = continues && (word == Vocabulary.Unlisted || IsLetterOrDigit(text[at]));
            piece.SkipEnd = isMark && !isStrict && word != Vocabulary.Unlisted && text[at] != '-' ? sentence.Count : 0;
            continues = !isMark;
            followsMark = false;
            if (currency != Vocabulary.Unlisted)
            {
                piece.Start--;
                Scanner.Add(sentence, end, end, 0, currency).Continues = true;
                currency = Vocabulary.Unlisted;
            }
        }

        endsInMark = followsMark;
        return at;
    }

    /// <summary>Whether a character is a mark that says nothing of its own, unlike % and &amp;.</summary>
    public static bool IsPunctuation(char c) =>
        (char.IsPunctuation(c) || WordKey.IsApostrophe(c)) && c is not ('%' or '‰' or '#' or '&' or '@' or '*' or '/' or '\\');

    /// <summary>The word that a sign is read as.</summary>
    public static string? SignWord(char c) => c switch
    {
        '%' => "percent",
        '&' => "and",
        '°' => "degrees",
        '+' => "plus",
        '@' => "at",
        _ => CurrencyWord(c),
    };

    public static bool IsLetterOrDigit(char c) => c < '\u0080' ? char.IsAsciiLetterOrDigit(c)
        : !WordKey.IsApostrophe(c) && !IsBlank(c) && char.GetUnicodeCategory(c)
            is <= UnicodeCategory.OtherNumber or UnicodeCategory.Format or UnicodeCategory.Surrogate;

    public static bool IsBlank(char c) => c < '\u007F' ? c <= ' ' : Characters.IsBlank(c);

    private static string? CurrencyWord(char c) => c == '$' ? "dollars" : c == '€' ? "euros" : c == '£' ? "pounds" : null;

    /// <summary>To drop the dash in "- 5" or "-$5" might be to drop a sign. One that follows a word is a hyphen.</summary>
    private static bool IsLooseMinus(Sentence sentence, int at) =>
        char.GetUnicodeCategory(sentence.Text[at]) == UnicodeCategory.DashPunctuation && sentence.Text[at] != '—'
        && (at == 0 || !IsLetterOrDigit(sentence.Text[at - 1]))
        && sentence.Text.AsSpan((at + 1)..sentence.Length).TrimStart(" $€£.") is [var next, ..] && char.IsDigit(next);

    /// <summary>The longest listed word at an offset. Without one, the end is that of the first unit.</summary>
    private static int Longest(Sentence sentence, int start, bool isFirst, out int end)
    {
        int best = Vocabulary.Unlisted;
        end = UnitEnd(sentence.Text, start, isFirst);
        for (int next = end, units = MostUnits; ; next = UnitEnd(sentence.Text, next, isFirst: false))
        {
            if (Find(sentence, start, next) is >= 0 and var word)
            {
                best = word;
                end = next;
            }

            if (--units == 0 || IsBlank(sentence.Text[next]))
                return best;
        }
    }

    /// <summary>A unit that is not listed may be a sign for a word, or a word before a listed clitic, as in "Anna's".</summary>
    private static int Unlisted(Sentence sentence, int start, ref int end)
    {
        char[] text = sentence.Text;
        bool startsAmount = CurrencyWord(text[start]) is not null && char.IsDigit(text[end]);
        if (end == start + 1)
            return SignWord(text[start]) is { } name && !startsAmount ? sentence.Vocabulary.Find(name) : Vocabulary.Unlisted;
        for (int mark = end - 2; mark > start; mark--)
        {
            if (!WordKey.IsApostrophe(text[mark]))
                continue;
            int stem = (text[mark - 1] | ' ') == 'n' && (text[mark + 1] | ' ') == 't' && mark - 1 > start ? mark - 1 : mark;
            if (Find(sentence, stem, end) != Vocabulary.Unlisted)
                return Find(sentence, start, end = stem);
        }

        return Vocabulary.Unlisted;
    }

    /// <summary>A unit is a number with its sign, a word with its apostrophes, or one other character.</summary>
    private static int UnitEnd(char[] text, int start, bool isFirst)
    {
        int at = start;
        bool mayBeSigned = isFirst || text[start - 1] is '(' or '[' or '"' or '“' or '=' or ',' or ':' or '$';
        bool isSign = mayBeSigned && text[at] is '-' or '+' or '−';
        if (isSign && char.IsDigit(text[at + (text[at + 1] == '.' ? 2 : 1)]))
            at++;
        if (mayBeSigned && text[at] == '.' && char.IsDigit(text[at + 1]))
            at++;
        if (char.IsDigit(text[at]))
        {
            while (char.IsDigit(text[at]) || (text[at] is '.' or ',' or ':' && char.IsDigit(text[at + 1])))
                at++;
            return at;
        }

        if (!IsLetterOrDigit(text[at]))
            return at + 1;

        // Letters that follow digits stop at the next digit, as in "1h30m".
        bool followsDigit = !isFirst && char.IsDigit(text[start - 1]);
        while ((IsLetterOrDigit(text[at]) && !(followsDigit && char.IsDigit(text[at])))
            || (WordKey.IsApostrophe(text[at]) && char.IsLetter(text[at + 1])))
        {
            at++;
        }

        return at;
    }

    private static int Find(Sentence sentence, int start, int end) =>
        sentence.Vocabulary.Find(new ReadOnlySpan<char>(sentence.Keys, start, WriteKey(sentence, start, end)));

    private static int WriteKey(Sentence sentence, int start, int end) =>
        WordKey.Write(
            new ReadOnlySpan<char>(sentence.Text, start, end - start), new Span<char>(sentence.Keys, start, end - start));
}
