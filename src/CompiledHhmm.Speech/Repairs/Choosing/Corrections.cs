using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs.Choosing;

/// <summary>
/// Corrections of one word, as in "four, no, five". They copy nothing, and a treebank has too few to learn from. So the form
/// proposes them, and the grammar alone decides.
/// </summary>
internal static class Corrections
{
    /// <summary>The most words that may be said again around the one that is corrected.</summary>
    private const int MaxRepeated = 2;

    /// <summary>
    /// The surprisal of a correction. It is lower if the term has a pause on both sides or stands between numbers, as it
    /// seldom does in fluent text.
    /// </summary>
    private const double ClearBits = 6, DoubtfulBits = 14;

    /// <summary>Some words, a term that takes them back, and the same words with one replaced by another of its class.</summary>
    public static IEnumerable<Repair> Possible(HeardSentence words, PartsOfSpeech parts) =>
        from interruption in Enumerable.Range(1, words.Length)
        let alteration = Repair.Alterations(words, interruption).LastOrDefault(interruption)
        where Cues.Corrects(words.Range(interruption, alteration))
        from length in Enumerable.Range(1, Math.Min(1 + MaxRepeated, Math.Min(interruption, words.Length - alteration))).Reverse()
        let repair = new Repair(interruption - length, interruption, alteration)
        where !words.Before(repair.Start).HasFlag(Marks.Joint) && ReplacesOneWord(repair, words, parts)
        select repair;

    /// <summary>The probability of the repair, against reading its editing terms and the next words as fluent.</summary>
    public static double Probability(Repair repair, HeardSentence words, Restart restart)
    {
        bool isClear = Cues.IsNumber(words[repair.Start])
            || (words.Before(repair.Interruption) != Marks.None && words.Before(repair.Alteration) != Marks.None);
        double repaired = (isClear ? ClearBits : DoubtfulBits) + restart.RepairedBits.Sum();
        return 1 / (1 + Math.Pow(2, repaired - restart.TermBits - restart.FluentBits.Sum()));
    }

    private static bool ReplacesOneWord(Repair repair, HeardSentence words, PartsOfSpeech parts)
    {
        int shift = repair.Alteration - repair.Start;
        int[] changed = [.. Enumerable.Range(repair.Start, repair.Length).Where(each => words[each] != words[each + shift])];
        if (changed is not [var at])
            return false;

        // After a word of its own class, a word may be half of a number or a name.
        var (before, wrong, right) = (words.Before(at) == Marks.None ? words[at - 1] : "", words[at], words[at + shift]);
        if (Cues.IsNumber(wrong))
            return Cues.IsNumber(right) && !Cues.IsNumber(before);

        // Without a pause, "people actually work" is fluent.
        return words.Before(repair.Interruption) != Marks.None && parts.AreAlike(wrong, right) && !parts.IsFunctionWord(right)
            && (before == "" || parts.Tag(before) != parts.Tag(wrong));
    }
}
