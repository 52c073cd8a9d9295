using CompiledHhmm.Contract;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Scoring;

namespace CompiledHhmm.Training;

/// <summary>
/// Fits the presets to a treebank. How wide a beam must be depends on the grammar, so each preset gets the narrowest
/// that costs no more than a set amount of F1 on held-out trees. Nothing is timed, so the result is repeatable.
/// </summary>
internal sealed class Calibration(Model model, IReadOnlyList<Tree> dev, ParallelOptions parallel, Action<TrainingProgress> report)
{
    private const int MostTrees = 2000;

    private static readonly float[] Beams = [1e-2f, 5e-3f, 2e-3f, 1e-3f, 5e-4f, 2e-4f, 1e-4f], SpanWeights = [1, 0.5f, 0.25f, 0];
    private static readonly float[] GuideBeams = [5e-2f, 2e-2f, 1e-2f, 5e-3f, 2e-3f, 1e-3f, 5e-4f];

    /// <summary>For each preset, the F1 that it may lose to pruning.</summary>
    private static readonly double[] Losses = [1.6, 1.1, 0.25], GuideLosses = [0.8, 0.1, 0];

    private readonly Parser parser = GrammarLoader.Load(new ParserPlan(model));
    private readonly Tree[] gold = [.. dev.Where((_, index) => index % ((dev.Count + MostTrees - 1) / MostTrees) == 0)];

    public SearchSettings[] Presets() => [.. model.Card.Presets.Select(Fit)];

    private SearchSettings Fit(SearchSettings preset, int index)
    {
        // A span model that learned from few trees deserves less weight, or none.
        if (preset.Spans > 0)
            preset = SpanWeights.Select(weight => preset with { Spans = weight }).MaxBy(F1);

        // A guide that learned from too few trees prunes worse than the grammar does.
        var chosen = preset.GuideBeam > 0
            ? Narrowest(GuideBeams.Select(beam => preset with { GuideBeam = beam, Forest = beam }), GuideLosses[index])
            : preset;
        if (chosen.GuideBeam == 0 || F1(chosen) < F1(chosen with { GuideBeam = 0 }) - Losses[index])
            chosen = Narrowest(Beams.Select(beam => preset with { Beam = beam, GuideBeam = 0 }), Losses[index]);
        report(new("presets", (index + 1.0) / Losses.Length));
        return chosen;
    }

    private SearchSettings Narrowest(IEnumerable<SearchSettings> widening, double loss)
    {
        double enough = F1(widening.Last()) - loss;
        return widening.SkipLast(1).FirstOrDefault(search => F1(search) >= enough, widening.Last());
    }

    private double F1(SearchSettings search)
    {
        var parsed = new Tree?[gold.Length];
        Parallel.For(0, gold.Length, parallel, index => parsed[index] = parser.Parse([.. gold[index].Tokens], search).Tree);
        return BracketScore.Of(gold.Zip(parsed)).F1;
    }
}
