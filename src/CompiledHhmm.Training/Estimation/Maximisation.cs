using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CompiledHhmm.Compiled;
using CompiledHhmm.Contract;
using CompiledHhmm.Training.Corpus;

namespace CompiledHhmm.Training.Estimation;

/// <summary>The M step: relative frequencies, each smoothed towards a coarser estimate.</summary>
internal static class Maximisation
{
    /// <summary>The share of a rule's or a word's weight that ignores the latent state.</summary>
    private const float RuleSmoothing = 0.007f, TagSmoothing = 0.04f;

    /// <summary>
    /// How many observations the wider estimate is worth, for the states of a word and a class, and for casings.
    /// </summary>
    private const float WordStrength = 3, ClassStrength = 5, CasingStrength = 5;

    /// <summary>
    /// While EM runs, a word with a lower count than this is weighed as its class. Otherwise it would confirm
    /// whichever state it fell into first, and the states would fit those accidents.
    /// </summary>
    private const float LeastTrustedCount = 3.5f;

    /// <summary>Keeps weights out of the slow denormal range, and every training tree possible.</summary>
    private const float Floor = 1e-12f;

    public static void Estimate(Tally counts, Tally weights, bool isFinal = false)
    {
        var totals = StateCounts(counts);
        EstimateRules(counts, totals, weights);
        EstimateProfiles(counts, totals, weights, isFinal ? 0 : LeastTrustedCount);
        for (int tag = 0; tag < totals.Length; tag++)
            EstimateCasings(counts, tag, weights);
    }

    /// <summary>How often each state of each category occurs.</summary>
    public static Vector512<float>[] StateCounts(Tally counts)
    {
        var totals = new Vector512<float>[counts.States.Length];
        foreach (var (index, rule) in counts.Corpus.Rules.Index())
        {
            var sum = Vector512<float>.Zero;
            foreach (ref var row in counts.Rows(index))
                sum += row.Lanes();
            totals[rule.Parent] += sum;
        }

        for (int tag = 0; tag < totals.Length; tag++)
        {
            for (Casing casing = 0; (int)casing < Casings.Count; casing++)
                totals[tag] += counts.Casing(tag, casing).Lanes();
            totals[tag] += Used(counts.States[tag]) * 1e-6f;
        }

        return totals;
    }

    /// <summary>P(children | state), mixed with its mean over the states of the same category.</summary>
    private static void EstimateRules(Tally counts, Vector512<float>[] totals, Tally weights)
    {
        foreach (var (index, rule) in counts.Corpus.Rules.Index())
        {
            int states = counts.States[rule.Parent];
            var used = Used(states);
            var inverse = Divide(used, totals[rule.Parent]);
            Vector512<float> own = used * (1 - RuleSmoothing), shared = used * (RuleSmoothing / states), floor = used * Floor;
            Span<StateVector> from = counts.Rows(index), to = weights.Rows(index);
            for (int row = 0; row < from.Length; row++)
            {
                var frequency = from[row].Lanes() * inverse;
                to[row].Lanes() = frequency * own + shared * Vector512.Sum(frequency) + floor;
            }
        }
    }

    /// <summary>By Bayes' rule, a state's emission is the tag's times <c>P(state | profile) / P(state | tag)</c>.</summary>
    private static void EstimateProfiles(Tally counts, Vector512<float>[] totals, Tally weights, float leastCount)
    {
        var profiles = counts.Corpus.Vocabulary.Profiles;
        var shares = new Vector512<float>[profiles.Count];
        for (int index = profiles.Count - 1; index >= 0; index--)
        {
            shares[index] += counts.Profile(index).Lanes();
            if (profiles[index] is { Informs: true, Parent: not Node.None and var parent })
                shares[parent] += shares[index];
        }

        foreach (var (index, (_, tag, parent, _, isWord)) in profiles.Index())
        {
            var prior = Normalise(totals[tag]);
            if (isWord && Vector512.Sum(shares[index]) < leastCount)
                shares[index] = default;
            var wider = parent == Node.None ? prior : shares[parent];
            shares[index] = Normalise(shares[index] + (isWord ? WordStrength : ClassStrength) * wider);
            var floor = Used(counts.States[tag]) * TagSmoothing;
            weights.Profile(index).Lanes() = Divide(shares[index], prior) * (1 - TagSmoothing) + floor;
        }
    }

    private static void EstimateCasings(Tally counts, int tag, Tally weights)
    {
        // A lone capital is taken for the first letter of a word.
        Vector512<float>[] seen = [Count(Casing.Lower), Count(Casing.Mixed) + Count(Casing.LoneCapital), Count(Casing.Upper)];
        var used = Used(counts.States[tag]);
        var total = seen[0] + seen[1] + seen[2];
        foreach (var (index, count) in seen.Index())
        {
            float prior = (Vector512.Sum(count) + 1) / (Vector512.Sum(total) + seen.Length);
            var smoothed = count + used * CasingStrength * prior;
            weights.Casing(tag, Casing.Lower + index).Lanes() = Divide(smoothed, total + used * CasingStrength);
        }

        weights.Casing(tag, Casing.None).Lanes() = used;
        weights.Casing(tag, Casing.LoneCapital).Lanes() =
            weights.Casing(tag, Casing.Mixed).Lanes() + weights.Casing(tag, Casing.Upper).Lanes();

        Vector512<float> Count(Casing casing) => counts.Casing(tag, casing).Lanes();
    }

    private static ref Vector512<float> Lanes(this ref StateVector vector) =>
        ref Unsafe.As<StateVector, Vector512<float>>(ref vector);

    private static Vector512<float> Used(int states) =>
        Vector512.LessThan(Vector512<float>.Indices, Vector512.Create((float)states)) & Vector512<float>.One;

    private static Vector512<float> Normalise(Vector512<float> counts) => counts / Vector512.Sum(counts);

    /// <summary>Leaves unused lanes at 0.</summary>
    private static Vector512<float> Divide(Vector512<float> top, Vector512<float> bottom) =>
        top / Vector512.Max(bottom, Vector512.Create(1e-30f));
}
