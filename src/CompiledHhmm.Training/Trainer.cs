using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Estimation;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Training;

/// <summary>From a treebank to a model: one split-merge run for each grammar, any span model, then the presets.</summary>
internal sealed class Trainer(TrainingSettings settings, ParallelOptions parallel, Action<TrainingProgress> report)
{
    /// <summary>Where to keep checkpoints, and to look for those of an interrupted run.</summary>
    public string? CheckpointFolder { get; init; }

    /// <param name="corpus">The training trees.</param>
    /// <param name="dev">Held-out trees to calibrate the presets on. Without any, the presets get defaults.</param>
    public Model Train(TrainingCorpus corpus, IReadOnlyList<Tree> dev)
    {
        var card = new ModelCard(
            FormattableString.Invariant($"{settings.Data} ({corpus.Trees.Count} trees, {corpus.WordCount} words)").Trim(),
            settings.ToString(),
            settings.Credit,
            settings.Depth,
            Calibration.Defaults(settings.Grammars, settings.Spans is not null));
        var splitMerge = new SplitMerge(corpus, parallel);
        var checkpoints = CheckpointFolder is null ? null : new Checkpoints(CheckpointFolder, corpus, settings.Seed);
        var grammars = Enumerable.Range(0, settings.Grammars).Select(grammar => Refine(grammar, splitMerge, checkpoints));
        var model = new Model(card, corpus.Categories, corpus.Rules, corpus.Vocabulary.Lexicon, [.. grammars]);
        if (settings.Spans is { } spans)
        {
            var trainer = new SpanTrainer(new SpanCorpus(corpus), spans, settings.Seed) { CheckpointFolder = CheckpointFolder };
            model = model with { Spans = trainer.Train(parallel, report) };
        }

        if (dev.Count == 0)
            return model;
        return model with { Card = card with { Presets = new Calibration(model, dev, parallel, report).Presets() } };
    }

    private LatentGrammar Refine(int grammar, SplitMerge splitMerge, Checkpoints? checkpoints)
    {
        // A product gains from grammars that differ, so only every other one starts from the treebank's hints.
        var (done, counts) = checkpoints?.Load(grammar) is { } saved && saved.Cycles <= settings.Cycles
            ? saved
            : (0, splitMerge.Observe(hinted: grammar % 2 == 0));
        string stage = $"grammar {grammar + 1} of {settings.Grammars}";
        double iterations = done * SplitMerge.IterationsPerCycle, total = settings.Cycles * SplitMerge.IterationsPerCycle;
        for (int cycle = done; cycle < settings.Cycles; cycle++)
        {
            // A generator for each cycle, so that a checkpoint need not hold one's state.
            int seed = (settings.Seed * TrainingSettings.MaxGrammars + grammar) * TrainingSettings.MaxCycles + cycle;
            counts = splitMerge.Cycle(counts, new Random(seed), () => report(new(stage, ++iterations / total)));
            checkpoints?.Save(grammar, cycle + 1, counts);
        }

        return GrammarExport.From(counts);
    }
}
