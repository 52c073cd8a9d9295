using CompiledHhmm.Speech.Repairs.Choosing;
using CompiledHhmm.Speech.Repairs.Evidence;
using CompiledHhmm.Speech.Repairs.Hearing;

namespace CompiledHhmm.Speech.Repairs;

/// <summary>A repair that was chosen, with the category of its sign and the probability that its words are edited.</summary>
internal readonly record struct FoundRepair(Repair Repair, string? Category, double Confidence)
{
    public static FoundRepair Of(Repair repair, Restart? restart, double confidence) =>
        new(repair, restart?.Category?.TrimStart('@'), confidence);
}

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
    private const double Threshold = 0.45, BareThreshold = 0.18;

    /// <summary>The log odds of a repair that fails the <see cref="MeaningCheck"/>.</summary>
    private const float Refused = -30;

    /// <summary>A long utterance is read in windows that overlap by more than a repair and its alteration.</summary>
    private const int Window = 256, Overlap = 48;

    /// <summary>Whether the parser's evidence is gathered. It is left out only to measure what it adds.</summary>
    public bool Parses { get; init; } = true;

    public IEnumerable<FoundRepair> Find(HeardSentence utterance, CancellationToken cancellation)
    {
        for (int offset = 0, done; offset < utterance.Length; offset += done)
        {
            cancellation.ThrowIfCancellationRequested();
            var words = utterance.Slice(offset, Math.Min(Window, utterance.Length - offset));
            done = offset + words.Length == utterance.Length ? words.Length : Window - Overlap;
            foreach (var found in WithOuterRepairs(words, cancellation).OrderBy(found => found.Repair.Start))
            {
                var (start, interruption, alteration) = found.Repair;
                if (start >= done)
                    break;
                done = Math.Max(done, alteration);
                yield return found with { Repair = new Repair(offset + start, offset + interruption, offset + alteration) };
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

    /// <summary>A repair within another hides the likeness of its parts, so the words that are left are read once more.</summary>
    private List<FoundRepair> WithOuterRepairs(HeardSentence words, CancellationToken cancellation)
    {
        var found = InOnePass(words, cancellation);
        if (found is [])
            return found;
        var cut = found.SelectMany(each => Enumerable.Range(each.Repair.Start, each.Repair.Alteration - each.Repair.Start));
        int[] left = [.. Enumerable.Range(0, words.Length).Except(cut)];
        foreach (var outer in InOnePass(words.Select(left), cancellation))
        {
            var (start, interruption, alteration) = outer.Repair;
            var repair = new Repair(left[start], left[interruption - 1] + 1, left[alteration - 1] + 1);
            found.RemoveAll(inner => inner.Repair.Overlaps(repair));
            found.Add(outer with { Repair = repair });
        }

        return found;
    }

    private List<FoundRepair> InOnePass(HeardSentence words, CancellationToken cancellation)
    {
        var parts = new PartsOfSpeech(Parser.Grammar);
        var meaning = new MeaningCheck(words, parts);
        var (repairs, evidence, restarts) = Shortlist(words, Weights.Collocations, cancellation);
        float[] logOdds = [.. evidence.Select((features, index) =>
            meaning.Allows(repairs[index], restarts?[index]) ? Weights.Reranker.Score(features) : Refused)];
        var found = RepairChart.Choose(words.Length, repairs, logOdds, words.IsPunctuated ? Threshold : BareThreshold)
            .Where(each => logOdds[each.Index] > Refused)
            .Select(each => FoundRepair.Of(repairs[each.Index], restarts?[each.Index], each.Confidence)).ToList();

        Repair[] corrections = Parses ? [.. Corrections.Possible(words, parts)] : [];
        foreach (var (repair, restart) in corrections.Zip(Restarter.Try(Parser, words, corrections, cancellation)))
        {
            if (Corrections.Probability(repair, words, restart) is > 0.5 and var confidence
                && meaning.Allows(repair, restart) && !found.Exists(other => other.Repair.Overlaps(repair)))
            {
                found.Add(FoundRepair.Of(repair, restart, confidence));
            }
        }

        return found;
    }
}
