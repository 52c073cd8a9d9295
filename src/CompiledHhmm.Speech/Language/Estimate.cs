namespace CompiledHhmm.Speech.Language;

/// <summary>The probabilities that the two models give to one event: a word, or the end of a sentence.</summary>
/// <param name="Parser">The parser's.</param>
/// <param name="Ngrams">The n-gram model's.</param>
/// <param name="IsUnknown">Whether the event is a word outside the vocabulary.</param>
internal readonly record struct Estimate(double Parser, double Ngrams, bool IsUnknown = false)
{
    /// <summary>An impossible event costs 100 bits, as it does in the measures, so that scores stay finite.</summary>
    public const double Least = 1.0 / (1L << 50) / (1L << 50);

    private const double Precision = 1e-6;

    public double Probability(double weight) => weight * Parser + (1 - weight) * Ngrams;

    public double Surprisal(double weight) => Math.Log2(1 / Math.Max(Probability(weight), Least));

    /// <summary>The weight that makes some events likeliest. The log likelihood is concave, so bisection finds it.</summary>
    public static double BestWeight(IReadOnlyList<Estimate> events)
    {
        double weight = 0.5;
        for (double step = 0.25; step > Precision; step /= 2)
            weight += step * Math.Sign(events.Sum(each => each.Gradient(weight)));
        return weight;
    }

    private double Gradient(double weight) => (Parser - Ngrams) / Math.Max(Probability(weight), Least);
}
