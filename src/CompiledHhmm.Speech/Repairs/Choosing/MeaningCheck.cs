using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs.Choosing;

/// <summary>
/// Refuses the repairs that would change what was said if they were wrong. The more a reparandum says that its alteration
/// does not say again, the clearer the sign must be that the speaker took it back.
/// </summary>
internal sealed class MeaningCheck(HeardSentence words, PartsOfSpeech parts)
{
    /// <summary>Words are a whole statement if the sentence's end after them has less surprisal than this.</summary>
    private const float WholeBits = 5;

    /// <summary>A lexicon of speech lists some starts of words, up to about this length.</summary>
    private const int MaxFragment = 3;

    public bool Allows(Repair repair, Restart? restart)
    {
        var (start, interruption, alteration) = repair;
        if (alteration > interruption
            && (words.IsAbbreviation(interruption) || (words[alteration - 1] == "no" && !IsInterjection(repair))))
        {
            return false;
        }

        // Only a speaker in trouble says "uh" or breaks a word off. Dashes and editing terms are fluent too.
        string[] dropped = words.Range(start, interruption);
        string[] said = words.Range(alteration, alteration + repair.Length + Alignment.Slack);
        var marks = words.Before(interruption) | words.Before(alteration);
        if ((marks & (Marks.FilledPause | Marks.CutOff)) != Marks.None || IsFragment(dropped[^1], said))
            return true;

        int copied = dropped.AsSpan().CommonPrefixLength(said);
        bool isTypeset = marks.HasFlag(Marks.Typeset), hasDash = !isTypeset && (marks & (Marks.Dash | Marks.Hyphen)) != 0;
        bool corrects = Cues.Corrects(words.Range(interruption, alteration));
        bool goesOn = copied == dropped.Length && copied < said.Length
            && (words.Before(alteration + copied) & ~Marks.Joint) == Marks.None;
        bool isFalseStart = hasDash || corrects || goesOn;
        bool keepsNegations = !dropped.Any(Cues.IsNegation) || (isFalseStart && !dropped.Skip(copied).Any(Cues.IsNegation));
        bool keepsNumbers = !dropped.Any(Cues.IsNumber)
            || (corrects ? said.Any(Cues.IsNumber) : hasDash && !dropped.Skip(copied).Any(Cues.IsNumber));

        // "I like cats I like dogs" is two statements, and "a ring—a gift" is an apposition.
        bool isParallel = (isTypeset || (copied > 0 && restart?.EndBits < WholeBits))
            && dropped.Any(word => parts.IsContentWord(word) && !said.Any(whole => Begins(word, whole)));
        return keepsNegations && keepsNumbers && (corrects || hasDash || !isParallel);
    }

    /// <summary>A recogniser writes a word that was broken off without its hyphen.</summary>
    private bool IsFragment(string word, string[] said) =>
        word.All(char.IsLetter) && !Cues.IsNegation(word) && !said.Contains(word)
        && (!parts.IsKnown(word) || (word.Length <= MaxFragment && !parts.IsFunctionWord(word) && !Cues.IsNumber(word)))
        && said.Any(whole => whole.Length > word.Length + 1 && Begins(word, whole));

    private static bool Begins(string start, string word) => word.StartsWith(start, StringComparison.Ordinal);

    /// <summary>Whether the "no" before an alteration cannot be the determiner of "coffee, no tea".</summary>
    private bool IsInterjection(Repair repair)
    {
        string first = words[repair.Start], next = words[repair.Alteration];
        if ((words.Before(repair.Alteration) & (Marks.Pause | Marks.FilledPause)) != Marks.None)
            return true;

        // In "yes to this no to that" it is an answer, which the words before it run parallel to. "No one" is one word,
        // and "no 5" names a number.
        if (words[repair.Start - 1] is "yes" or "no" || next == "one" || next.Any(char.IsDigit))
            return false;
        return Cues.IsNumber(next)
            ? words.Range(repair.Start, repair.Interruption).Any(Cues.IsNumber)
            : parts.IsFunctionWord(next) && parts.Tag(first) == parts.Tag(next);
    }
}
