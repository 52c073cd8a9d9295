using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Training.Repairs;

/// <summary>What a repair model must beat.</summary>
internal static class Baseline
{
    /// <summary>Up to so many words go if the same words follow at once.</summary>
    public static IEnumerable<Repair> Repetitions(HeardSentence words, int longest)
    {
        for (int start = 0; start < words.Length; start++)
        {
            int length = Enumerable.Range(1, longest).LastOrDefault(length =>
                Enumerable.Range(start, length).All(word => words[word] == words[word + length]));
            if (length == 0)
                continue;
            yield return new Repair(start, start + length, start + length);
            start += length - 1;
        }
    }
}
