namespace CompiledHhmm.Training.Scoring;

/// <summary>Bracket counts over a corpus, and the percentages that follow from them.</summary>
/// <param name="Matched">The number of brackets that are in both.</param>
/// <param name="Gold">The number of gold brackets.</param>
/// <param name="Predicted">The number of predicted brackets.</param>
/// <param name="Failed">The number of sentences without a prediction, or with other words in it.</param>
public sealed record BracketScore(int Matched, int Gold, int Predicted, int Failed)
{
    /// <summary>The percentage of gold brackets that were predicted.</summary>
    public double Recall => Percent(Matched, Gold);

    /// <summary>The percentage of predicted brackets that are right.</summary>
    public double Precision => Percent(Matched, Predicted);

    /// <summary>The harmonic mean of recall and precision.</summary>
    public double F1 => Percent(2 * Matched, Gold + Predicted);

    /// <summary>
    /// Scores by Collins's conventions, except that a parser gains nothing by giving up: a sentence with no tree,
    /// or with the wrong number of words, counts as all brackets missed.
    /// </summary>
    /// <param name="pairs">Each gold tree, with the predicted one or <see langword="null"/>.</param>
    public static BracketScore Of(IEnumerable<(Tree Gold, Tree? Predicted)> pairs)
    {
        var scorer = new SentenceScorer(ScoringRules.Collins with { ComparesWords = false });
        return Sum([.. pairs.Select(pair => scorer.Score(pair.Gold, pair.Predicted is { } tree ? [tree] : []))]);
    }

    internal static BracketScore Sum(IReadOnlyList<SentenceScore> sentences) => new(
        sentences.Sum(sentence => sentence.Matched),
        sentences.Sum(sentence => sentence.Gold),
        sentences.Sum(sentence => sentence.Predicted),
        sentences.Count(sentence => sentence.Status != SentenceStatus.Valid));

    internal static double Percent(long part, long whole) => whole == 0 ? 0 : 100.0 * part / whole;
}
