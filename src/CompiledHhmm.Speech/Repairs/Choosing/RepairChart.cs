using CompiledHhmm.Speech.Repairs.Evidence;

namespace CompiledHhmm.Speech.Repairs.Choosing;

/// <summary>
/// Lets the possible repairs of an utterance compete. A reading is any set of them that do not overlap, and its weight is
/// the product of their odds: a semi-Markov random field. Repairs come in the order of their interruption points.
/// </summary>
internal static class RepairChart
{
    /// <summary>Of readings that remove the same words, this prefers the one with the likeliest repairs.</summary>
    private const double Doubt = 0.1;

    /// <summary>The probability of each repair, summed over all readings by forward-backward.</summary>
    public static double[] Posteriors(int words, Repair[] repairs, float[] logOdds)
    {
        double[] before = new double[words + 1], after = new double[words + 1], posteriors = new double[repairs.Length];
        before.AsSpan(1).Fill(double.NegativeInfinity);
        after.AsSpan(0, words).Fill(double.NegativeInfinity);
        for (int word = 1, next = 0; word <= words; word++)
        {
            for (; next < repairs.Length && repairs[next].Interruption == word; next++)
                Add(ref before[repairs[next].Alteration], before[repairs[next].Start] + logOdds[next]);
            Add(ref before[word], before[word - 1]);
        }

        for (int word = words, next = repairs.Length - 1; word > 0; word--)
        {
            for (; next >= 0 && repairs[next].Interruption == word; next--)
            {
                double onwards = logOdds[next] + after[repairs[next].Alteration];
                Add(ref after[repairs[next].Start], onwards);
                posteriors[next] = Math.Exp(before[repairs[next].Start] + onwards - before[words]);
            }

            Add(ref after[word - 1], after[word]);
        }

        return posteriors;
    }

    /// <summary>
    /// The reading with the least expected loss, when a word is worth removing if the probability that it lies in a
    /// reparandum exceeds <paramref name="threshold"/>. Each repair comes with the mean of that over its words.
    /// </summary>
    public static List<(int Index, double Confidence)> Choose(int words, Repair[] repairs, float[] logOdds, double threshold)
    {
        double[] posteriors = Posteriors(words, repairs, logOdds), edited = new double[words];
        for (int index = 0; index < repairs.Length; index++)
        {
            foreach (ref double word in edited.AsSpan(repairs[index].Start, repairs[index].Length))
                word += posteriors[index];
        }

        var best = new (double Gain, int Last, double Confidence)[words + 1];
        Array.Fill(best, (0, -1, 0));
        for (int word = 1, next = 0; word <= words; word++)
        {
            for (; next < repairs.Length && repairs[next].Interruption == word; next++)
            {
                var repair = repairs[next];
                double mean = edited[repair.Start..word].Average();
                double gain = best[repair.Start].Gain + repair.Length * (mean - threshold) + Doubt * Math.Log(posteriors[next]);
                if (gain > best[repair.Alteration].Gain)
                    best[repair.Alteration] = (gain, next, Math.Min(1, mean));
            }

            if (best[word - 1].Gain > best[word].Gain)
                best[word] = best[word - 1];
        }

        List<(int, double)> chosen = [];
        for (var step = best[words]; step.Last >= 0; step = best[repairs[step.Last].Start])
            chosen.Add((step.Last, step.Confidence));
        chosen.Reverse();
        return chosen;
    }

    private static void Add(ref double logSum, double term) => logSum = Logarithms.Sum(logSum, term);
}
