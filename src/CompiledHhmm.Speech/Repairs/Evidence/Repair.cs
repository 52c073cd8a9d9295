using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs.Evidence;

/// <summary>A repair, or a guess at one, by the indices of words (Shriberg 1994).</summary>
/// <param name="Start">The first word of the reparandum.</param>
/// <param name="Interruption">The word after its last. Any editing terms start here.</param>
/// <param name="Alteration">The first of the words that replace the reparandum.</param>
internal readonly record struct Repair(int Start, int Interruption, int Alteration)
{
    public const int LongestReparandum = 16, MostEditingTerms = 3;

    public int Length => Interruption - Start;

    public bool Overlaps(Repair other) => Start < other.Alteration && other.Start < Alteration;

    /// <summary>Every repair that the words allow, in the order of their interruption points.</summary>
    public static IEnumerable<Repair> Possible(HeardSentence words)
    {
        for (int interruption = 1; interruption < words.Length; interruption++)
        {
            foreach (int alteration in Alterations(words, interruption))
            {
                for (int start = Math.Max(0, interruption - LongestReparandum); start < interruption; start++)
                {
                    var repair = new Repair(start, interruption, alteration);
                    if (!words.Before(start).HasFlag(Marks.Joint) && !repair.IsFluentRepetition(words))
                        yield return repair;
                }
            }
        }
    }

    /// <summary>Where an alteration may start: at the interruption point, and after each editing term that follows it.</summary>
    public static IEnumerable<int> Alterations(HeardSentence words, int interruption)
    {
        for (int terms = 0, next = interruption; terms <= MostEditingTerms && next < words.Length; terms++)
        {
            if ((words.Before(next) & (Marks.Joint | Marks.Stop)) != Marks.None)
                yield break;
            yield return next;

            // A writer who punctuates sets editing terms off, unlike the words of "the more you know".
            bool isSetOff = !words.IsPunctuated || words.Before(interruption) != Marks.None;
            if (!isSetOff || Array.Find(Cues.EditingTerms, term => IsAt(term, words, next)) is not { } found)
                yield break;
            next += found.Length;
        }
    }

    private static bool IsAt(string[] term, HeardSentence words, int start) =>
        term[0] == words[start] && term.Select((form, offset) => form == words[start + offset]).All(same => same);

    /// <summary>Whether the repair would only shorten a run such as "very very".</summary>
    private bool IsFluentRepetition(HeardSentence words)
    {
        int end = Start;
        while (end < Interruption && words[end] == words[end + 1])
            end++;
        return end == Interruption && Cues.RepeatsFluently(words[Start], words.Before(Interruption));
    }
}
