using CompiledHhmm.Speech.Lattices.Search;

namespace CompiledHhmm.Speech.Lattices;

/// <summary>
/// How a path is scored: <c>Acoustic * acoustic + Language * language + Parser * parser - WordPenalty * words</c>,
/// where the three scores are natural logarithms. Every weight lies within ±1,000,000.
/// </summary>
public sealed record RescoringWeights
{
    internal const double Most = 1e6;

    /// <summary>Weights to start from with <see cref="Lattice.WithLanguageModel"/>, tuned on pocketsphinx's lattices.</summary>
    public static RescoringWeights ForNgrams { get; } = new() { Language = 8, Parser = 4 };

    /// <summary>The weight of <see cref="LatticeLink.Acoustic"/>. It is not negative.</summary>
    public double Acoustic { get; init => field = Checked(value, 0); } = 1;

    /// <summary>The weight of the recogniser's own <see cref="LatticeLink.Language"/>. It is not negative.</summary>
    public double Language { get; init => field = Checked(value, 0); } = 10;

    /// <summary>The weight of the parser as a language model. It is not negative.</summary>
    public double Parser { get; init => field = Checked(value, 0); } = 5;

    /// <summary>What each word costs. A negative penalty favours more words.</summary>
    public double WordPenalty { get; init => field = Checked(value, -Most); }

    /// <summary>The score of a link, which is all but the parser's part.</summary>
    internal double Of(LatticeLink link) => Of(new PathScores(link));

    internal double Of(PathScores path) => Acoustic * path.Acoustic + Language * path.Language - WordPenalty * path.Words;

    /// <summary>A path that the grammar rejects stays impossible, even if the parser has no weight.</summary>
    internal double Of(Candidate candidate) =>
        candidate.IsAccepted ? Of(candidate.Path) + Parser * candidate.Parser : double.NegativeInfinity;

    internal Candidate? Best(IEnumerable<Candidate> candidates) => candidates.Where(each => each.IsAccepted).MaxBy(Of);

    private static double Checked(double value, double least) => value >= least && value <= Most
        ? value
        : throw new ArgumentOutOfRangeException(nameof(value), value, $"The weight must be from {least} to {Most}.");
}
