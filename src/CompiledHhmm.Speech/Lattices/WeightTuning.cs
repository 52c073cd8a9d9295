using CompiledHhmm.Speech.Lattices.Search;
using Pool = System.Collections.Generic.List<(CompiledHhmm.Speech.Lattices.Search.Candidate Candidate, int Errors)>;

namespace CompiledHhmm.Speech.Lattices;

/// <summary>
/// Minimum error rate training: decode, choose the weights that do best on all the candidates found so far, and decode again.
/// </summary>
internal static class WeightTuning
{
    private const int Rounds = 4, Sweeps = 8;

    /// <summary>Each weight is tried at so many steps to either side, and so many steps double it.</summary>
    private const int Steps = 16, StepsToDouble = 4;

    /// <summary>Errors are jagged, so a point is scored together with so many neighbours on either side.</summary>
    private const int Smoothing = 2;

    /// <summary>Each gives the weights some steps away.</summary>
    private static readonly Func<RescoringWeights, int, RescoringWeights>[] Directions =
    [
        (at, steps) => at with { Parser = Scaled(at.Parser, steps, at) },
        (at, steps) => at with { Language = Scaled(at.Language, steps, at) },
        (at, steps) => at with { WordPenalty = Rounded(at.WordPenalty + steps * Size(at) / 8) },
        (at, steps) => at with { Acoustic = Scaled(at.Acoustic, steps, at) },
    ];

    /// <param name="start">The first weights to decode with.</param>
    /// <param name="decode">Decodes the same utterances on every call.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>Of all the weights that it decoded with, those that made the fewest errors.</returns>
    public static RescoringWeights Run(
        RescoringWeights start,
        Func<RescoringWeights, List<(SearchResult Result, IReadOnlyList<string> Reference)>> decode,
        CancellationToken cancellation)
    {
        List<(RescoringWeights Weights, int Errors)> tried = [];
        List<Pool> pools = [];
        for (var weights = start; tried.Count < Rounds && !tried.Exists(each => each.Weights == weights);)
        {
            var decoded = decode(weights);
            tried.Add((weights, decoded.Sum(each => WordErrors.Between(each.Reference, each.Result.Best.Words).Total)));
            pools.AddRange(Enumerable.Range(0, Math.Max(0, decoded.Count - pools.Count)).Select(_ => new Pool()));
            pools = [.. pools.Zip(decoded, (pool, each) => Grown(pool, each.Result, each.Reference))];
            for (int move = 0; move < Sweeps * Directions.Length; move++)
            {
                cancellation.ThrowIfCancellationRequested();
                weights = BestAlong(Directions[move % Directions.Length], weights, pools);
            }
        }

        return tried.MinBy(each => each.Errors).Weights;
    }

    private static Pool Grown(Pool pool, SearchResult result, IReadOnlyList<string> reference) =>
    [
        .. pool.Concat(result.Candidates.Where(candidate => candidate.IsAccepted)
                .Select(candidate => (Candidate: candidate, WordErrors.Between(reference, candidate.Words).Total)))
            .DistinctBy(each => (each.Candidate.Path, each.Candidate.Parser, each.Item2)),
    ];

    /// <summary>Among points that are equally good, the nearest wins.</summary>
    private static RescoringWeights BestAlong(
        Func<RescoringWeights, int, RescoringWeights> direction, RescoringWeights at, List<Pool> pools)
    {
        const int Reach = Steps + Smoothing;
        int[] errors = [.. Enumerable.Range(-Reach, 2 * Reach + 1).Select(steps => Errors(direction(at, steps), pools))];
        int best = Enumerable.Range(-Steps, 2 * Steps + 1).MinBy(steps =>
            (errors.Skip(Reach + steps - Smoothing).Take(2 * Smoothing + 1).Sum() + errors[Reach + steps], Math.Abs(steps)));
        return best == 0 ? at : direction(at, best);
    }

    private static int Errors(RescoringWeights weights, List<Pool> pools) =>
        pools.Sum(pool => pool.Count == 0 ? 0 : pool.MaxBy(each => weights.Of(each.Candidate)).Errors);

    /// <summary>A weight of 0 grows as if it were a small share of the others.</summary>
    private static double Scaled(double weight, int steps, RescoringWeights all) =>
        Rounded((weight == 0 && steps > 0 ? Size(all) / 16 : weight) * Math.Pow(2, (double)steps / StepsToDouble));

    private static double Size(RescoringWeights all) => Math.Max(all.Acoustic, Math.Max(all.Parser, all.Language));

    /// <summary>Weights are printed and typed in again, so they are kept short.</summary>
    private static double Rounded(double weight) =>
        Math.Clamp(Math.Round(weight, 3), -RescoringWeights.Most, RescoringWeights.Most);
}
