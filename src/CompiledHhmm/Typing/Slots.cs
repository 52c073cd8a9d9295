using CompiledHhmm.Contract;

namespace CompiledHhmm.Typing;

/// <summary>Finds the stretches of a sentence that an open class takes, and what each costs in bits.</summary>
internal sealed class Slots
{
    /// <summary>
    /// What a word of free text costs. It is more than passing one over, so "please" at its end is not part of it.
    /// </summary>
    private const double TextWord = 24;

    /// <summary>What it costs to take a listed word, so that a word's own rule comes first: -log2 of the listed share.</summary>
    private const double Listed = 6.643856189774724;

    /// <summary>
    /// The costs of <c>&lt;word&gt;</c> and <c>&lt;number&gt;</c>, which are those of the factored decoder's lexicon.
    /// </summary>
    private readonly double listedWord, unlistedWord, listedNumber, unlistedNumber;

    public Slots(int listedWords, int listedNumbers)
    {
        double rest = -Math.Log2(1 - OpenClass.ListedShare);
        listedWord = Listed + Math.Log2(Math.Max(1, listedWords));
        listedNumber = Listed + Math.Log2(Math.Max(1, listedNumbers));
        unlistedWord = listedWords > 0 ? 1 + rest : 1;
        unlistedNumber = listedNumbers > 0 ? rest : 0;
    }

    /// <summary>
    /// The end of the longest stretch from a piece, up to a limit, that a class takes, or the start if it takes none.
    /// </summary>
    public static int Longest(Sentence sentence, int slot, int start, int limit)
    {
        if (limit <= start)
            return start;
        return slot == (int)Slot.Word ? (WordEnd(sentence, start) is var end && end <= limit ? end : start)
            : slot == (int)Slot.Number ? (Digits.IsNumber(sentence.Key(start)) ? start + 1 : start)
            : LongestPhrase(sentence, slot, start, limit);
    }

    public double Cost(Sentence sentence, int slot, int start, int end)
    {
        bool isListed = end == start + 1 && sentence.Pieces[start].Word != Vocabulary.Unlisted;
        return (Slot)slot switch
        {
            Slot.Word => isListed ? listedWord : unlistedWord,
            Slot.Number => isListed ? listedNumber : unlistedNumber,
            >= Slot.Text when sentence.Phrases(slot) is null => TextCost(sentence, start, end),
            _ => isListed ? Listed : 0,
        };
    }

    private static int LongestPhrase(Sentence sentence, int slot, int start, int limit)
    {
        var cursor = new Cursor(sentence, start, limit);
        return (Slot)slot switch
        {
            Slot.Quantity => Quantities.Take(ref cursor, out _) ? cursor.At : start,
            Slot.Date => Dates.Take(ref cursor, out _) ? cursor.At : start,
            Slot.Time => Times.Take(ref cursor, out _) ? cursor.At : start,
            Slot.Duration => Durations.Take(ref cursor, out _) ? cursor.At : start,
            _ when sentence.Phrases(slot) is { } phrases => PhraseEnd(sentence, phrases, start, limit),
            _ => TextEnd(sentence, start, limit),
        };
    }

    private static int WordEnd(Sentence sentence, int start)
    {
        int end = start + 1;
        while (end < sentence.Count && sentence.Pieces[end].Continues)
            end++;
        return sentence.Pieces[start].IsMark ? start : end;
    }

    /// <summary>Text starts and ends with whole words.</summary>
    private static int TextEnd(Sentence sentence, int start, int limit)
    {
        var pieces = sentence.Pieces;
        while (limit > start && (pieces[limit - 1].IsMark || (limit < sentence.Count && pieces[limit].Continues)))
            limit--;
        return pieces[start].IsMark || pieces[start].Continues ? start : limit;
    }

    public static double TextCost(Sentence sentence, int start, int end)
    {
        double cost = 0;
        for (int index = start; index < end; index++)
        {
            ref var piece = ref sentence.Pieces[index];
            cost += piece.IsMark ? Sentence.SkippedMark : piece.Word == Vocabulary.Unlisted ? TextWord : TextWord + Listed;
        }

        return cost;
    }

    private static int PhraseEnd(Sentence sentence, PhraseList phrases, int start, int limit)
    {
        int longest = start;
        bool goesOn = !sentence.Pieces[start].IsMark;
        for (int end = start + 1; goesOn && end <= limit; end++)
        {
            if (sentence.Spelling(start, end).Length > 2 * PhraseList.LongestPhrase)
                break;
            if (phrases.Find(sentence.Spelling(start, end), out goesOn) != PhraseList.None && !sentence.Pieces[end - 1].IsMark)
                longest = end;
        }

        return longest;
    }
}
