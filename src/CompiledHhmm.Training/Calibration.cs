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

    /// <summary>For each preset, the F1 that it may lose to pruning.</summary>
    private static readonly double[] Losses = [1.6, 1.1, 0.25];

    private readonly Parser parser = GrammarLoader.Load(new ParserPlan(model));
    private readonly Tree[] gold = [.. dev.Where((_, index) => index % ((dev.Count + MostTrees - 1) / MostTrees) == 0)];

    /// <summary>The settings without held-out trees. In the default preset, a span model stands in for grammars.</summary>
    public static SearchSettings[] Defaults(int grammars, bool spans = false) =>
    [
        new(Beam: 2e-3f, Forest: 5e-3f, Math.Min(grammars, 4)),
        new(Beam: 1e-3f, Forest: 3e-3f, Math.Min(grammars, spans ? 2 : 8), Spans: spans ? 1 : 0),
        new(Beam: 2e-4f, Forest: 5e-4f, grammars, Spans: spans ? 1 : 0),
    ];

    public SearchSettings[] Presets() => [.. model.Card.Presets.Select(Fit)];

    private SearchSettings Fit(SearchSettings preset, int index)
    {
        // A span model that learned from few trees deserves less weight, or none.
        if (preset.Spans > 0)
            preset = SpanWeights.Select(weight => preset with { Spans = weight }).MaxBy(F1);

        var widest = preset with { Beam = Beams[^1] };
        double enough = F1(widest) - Losses[index];
        var narrower = Beams.SkipLast(1).Select(beam => preset with { Beam = beam });
        var chosen = narrower.FirstOrDefault(search => F1(search) >= enough, widest);
        report(new("presets", (index + 1.0) / Losses.Length));
        return chosen;
    }

    private double F1(SearchSettings search)
    {
        var parsed = new Tree?[gold.Length];
        Parallel.For(0, gold.Length, parallel, index => parsed[index] = parser.Parse([.. gold[index].Tokens], search).Tree);
        return BracketScore.Of(gold.Zip(parsed)).F1;
    }
}
