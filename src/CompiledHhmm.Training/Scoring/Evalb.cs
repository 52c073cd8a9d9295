using System.Globalization;

namespace CompiledHhmm.Training.Scoring;

/// <summary>Predicted trees scored against gold ones, as EVALB (Sekine and Collins) and <c>hhmm eval</c> score them.</summary>
public sealed class Evalb
{
    private readonly int cutoffLength;

    internal Evalb(ScoringRules rules, IEnumerable<(Tree? Gold, Tree[] Predicted)> pairs)
    {
        var scorer = new SentenceScorer(rules);
        var noGold = new SentenceScore(Length: 0, Words: 0, Gold: 0) { Status = SentenceStatus.Skipped };
        Sentences = [.. pairs.Select(pair => pair.Gold is null ? noGold : scorer.Score(pair.Gold, pair.Predicted))];
        cutoffLength = rules.CutoffLength;
    }

    /// <summary>
    /// The brackets of all sentences. As in EVALB, a sentence without a prediction, or with other words in it, is left out.
    /// <see cref="BracketScore.Failed"/> counts those.
    /// </summary>
    public BracketScore Brackets =>
        BracketScore.Sum(EvalbReport.Valid(Sentences)) with { Failed = BracketScore.Sum(Sentences).Failed };

    /// <summary>The percentage of scored words that have the right tag.</summary>
    public double TagAccuracy => EvalbReport.TagAccuracy(EvalbReport.Valid(Sentences));

    internal IReadOnlyList<SentenceScore> Sentences { get; }

    /// <summary>Scores each predicted tree against its gold tree.</summary>
    /// <param name="pairs">Each gold tree, with or without traces, and its prediction or <see langword="null"/>.</param>
    /// <param name="parameterFile">
    /// The path of an EVALB parameter file. Without one, Collins's conventions apply and the root is ignored.
    /// </param>
    /// <exception cref="InputException">The parameter file cannot be read.</exception>
    public static Evalb Score(IEnumerable<(Tree Gold, Tree? Predicted)> pairs, string? parameterFile = null)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        return new(
            ParameterFile.Load(parameterFile),
            pairs.Select(pair => ((Tree?)pair.Gold, pair.Predicted is { } tree ? new[] { tree } : [])));
    }

    /// <summary>EVALB's report, with a row for each sentence and then the summary.</summary>
    public override string ToString()
    {
        using var report = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Write(report, summaryOnly: false);
        return report.ToString();
    }

    internal void Write(TextWriter output, bool summaryOnly)
    {
        if (!summaryOnly)
            EvalbReport.WriteSentences(output, Sentences);
        EvalbReport.WriteSummary(output, Sentences, cutoffLength);
    }
}
