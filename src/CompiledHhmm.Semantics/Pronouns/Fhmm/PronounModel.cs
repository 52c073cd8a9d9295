using CompiledHhmm.Semantics.Pronouns.Mentions;

namespace CompiledHhmm.Semantics.Pronouns.Fhmm;

/// <summary>
/// The parameters of the factorial HMM. The paper counts its distributions. These are log-linear, so that they can take in
/// overlapping evidence from the parse.
/// </summary>
/// <param name="Classes">The dictionary of nouns and names.</param>
/// <param name="Prior">The share of each <see cref="Sort"/> among all mentions.</param>
/// <param name="Cues">Each cue's weight for each sort.</param>
/// <param name="Weights">The weight of each feature of an operation.</param>
internal sealed record PronounModel(
    NounClasses Classes, float[] Prior, IReadOnlyDictionary<string, float[]> Cues, IReadOnlyDictionary<string, float> Weights)
{
    public const int SortCount = (int)Sort.Abstract + 1;

    /// <summary>No sort is ever ruled out, so that every likelihood has a logarithm.</summary>
    private const float LeastShare = 1e-4f;

    /// <summary>Turns scores into log probabilities, in place.</summary>
    public static double[] Normalise(double[] scores)
    {
        double best = scores.Max(), total = best + Math.Log(scores.Sum(score => Math.Exp(score - best)));
        foreach (ref double score in scores.AsSpan())
            score -= total;
        return scores;
    }

    /// <summary>The mention with its P(sort | word, context).</summary>
    public Mention Observe(Mention mention)
    {
        double[] scores = new double[SortCount];
        foreach (string cue in mention.Cues)
        {
            if (!Cues.TryGetValue(cue, out float[]? weights))
                continue;
            for (int sort = 0; sort < SortCount; sort++)
                scores[sort] += weights[sort];
        }

        float[] sorts = Array.ConvertAll(Normalise(scores), score => LeastShare + (float)Math.Exp(score));
        return mention with { Cues = [], Sorts = sorts };
    }

    /// <summary>The log probability of each operation among its rivals.</summary>
    public double[] Score(List<Operation> operations) => Normalise([.. operations.Select(operation =>
        operation.Features.Sum(feature => (double)feature.Value * Weights.GetValueOrDefault(feature.Name)))]);
}
