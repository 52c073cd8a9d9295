using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;
using static CompiledHhmm.Training.Scoring.BracketScore;

namespace CompiledHhmm.Training.Repairs;

/// <summary>Counts of words, punctuation aside, for one way of finding repairs.</summary>
/// <param name="Words">All the words.</param>
/// <param name="Edited">Those under <c>EDITED</c>.</param>
/// <param name="Found">Those in a reparandum that was found.</param>
/// <param name="Correct">Those that are both.</param>
/// <param name="Removed">Those that cleaning removes: the reparanda, their editing terms, and filled pauses.</param>
/// <param name="Lost">The negations and numbers that are removed, though they are neither edited nor in an aside.</param>
internal readonly record struct EditScore(int Words, int Edited, int Found, int Correct, int Removed, int Lost)
{
    public double Precision => Percent(Correct, Found);

    public double Recall => Percent(Correct, Edited);

    public double F => Percent(2 * Correct, Found + Edited);

    public double PercentRemoved => Percent(Removed, Words);

    public static EditScore operator +(EditScore a, EditScore b) => new(
        a.Words + b.Words, a.Edited + b.Edited, a.Found + b.Found, a.Correct + b.Correct, a.Removed + b.Removed, a.Lost + b.Lost);

    public static EditScore Of(AnnotatedSentence sentence, Func<HeardSentence, IEnumerable<Repair>> find)
    {
        var (said, words) = (sentence.Tokens, sentence.Hear());
        Repair[] repairs = [.. find(words)];
        int[] places = [.. Enumerable.Range(0, said.Length).Where(place => Cues.IsWord(said[place].Text))];
        int[] found = [.. places.Where(place => repairs.Any(repair => Covers(repair.Start, repair.Interruption, place)))];
        var removed = places.Where(place => repairs.Any(repair => Covers(repair.Start, repair.Alteration, place)))
            .Union(words.FilledPauses.Select(pause => pause.First));
        int lost = removed.Count(place => said[place] is { Reparandum: null, IsAside: false } word
            && Cues.Form(word.Text) is var form && (Cues.IsNegation(form) || Cues.IsNumber(form)));
        return new EditScore(places.Length, places.Count(IsEdited), found.Length, found.Count(IsEdited), removed.Count(), lost);

        bool IsEdited(int place) => said[place].Reparandum is not null;
        bool Covers(int start, int end, int place) => words.PlaceOf(start) <= place && place <= words.PlaceOf(end - 1);
    }
}
