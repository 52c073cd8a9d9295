using CompiledHhmm.Speech.Repairs.Choosing;
using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs;

/// <summary>A repair that was chosen, with the category of its sign and the probability that its words are edited.</summary>
internal readonly record struct FoundRepair(Repair Repair, string? Category, double Confidence);

/// <summary>Some possible repairs of an utterance, and the evidence for each.</summary>
internal sealed record Shortlist(Repair[] Repairs, Feature[][] Evidence, Restart[]? Restarts = null);

/// <summary>Finds repairs in two passes: a glance at the words draws up a shortlist, and the parser tries each on it.</summary>
/// <param name="Parser">A grammar of fluent speech.</param>
/// <param name="Weights">All else that was learned.</param>
internal sealed record RepairFinder(Parser Parser, RepairWeights Weights)
{
    /// <summary>A repair is shortlisted if its length times its probability by the filter reaches this.</summary>
    private const double LeastExpectedWords = 0.015;

    /// <summary>The least probability of a word that is removed, with punctuation and without.</summary>
    private const double Threshold = 0.5, BareThreshold = 0.2;

    /// <summary>A long utterance is read in windows that overlap by more than a repair and its alteration.</summary>
    private const int Window = 256, Overlap = 48;

    /// <summary>Whether the parser's evidence is gathered. It is left out only to measure what it adds.</summary>
    public bool Parses { get; init; } = true;

    public IEnumerable<FoundRepair> Find(HeardSentence utterance, CancellationToken cancellation)
    {
        double threshold = utterance.IsPunctuated ? Threshold : BareThreshold;
        for (int offset = 0, done; offset < utterance.Length; offset += done)
        {
            cancellation.ThrowIfCancellationRequested();
            var words = utterance.Slice(offset, Math.Min(Window, utterance.Length - offset));
            var (repairs, evidence, restarts) = Shortlist(words, Weights.Collocations, cancellation);
            float[] logOdds = Array.ConvertAll(evidence, features => Weights.Reranker.Score(features));
            done = offset + words.Length == utterance.Length ? words.Length : Window - Overlap;
            foreach (var (index, confidence) in RepairChart.Choose(words.Length, repairs, logOdds, threshold))
            {
                var (start, interruption, alteration) = repairs[index];
                if (start >= done)
                    break;
                done = Math.Max(done, alteration);
                var repair = new Repair(offset + start, offset + interruption, offset + alteration);
                yield return new FoundRepair(repair, restarts?[index].Category?.TrimStart('@'), confidence);
            }
        }
    }

    public Shortlist Shortlist(HeardSentence words, Collocations collocations, CancellationToken cancellation)
    {
        var (evidence, features) = (new WordEvidence(words, Parser), new Features());
        Repair[] possible = [.. Repair.Possible(words)];
        float[] logOdds = Array.ConvertAll(possible, repair => Weights.Filter.Score(evidence.Glance(repair, features).All));
        double[] posteriors = RepairChart.Posteriors(words.Length, possible, logOdds);

        Repair[] repairs = [.. possible.Where((repair, index) => posteriors[index] * repair.Length >= LeastExpectedWords)];
        var restarts = Parses ? Restarter.Try(Parser, words, repairs, cancellation) : null;
        return new Shortlist(repairs, [.. repairs.Select(Gather)], restarts);

        Feature[] Gather(Repair repair, int index)
        {
            evidence.Study(repair, collocations, features);
            restarts?[index].Describe(features);
            return features.All.ToArray();
        }
    }
}
