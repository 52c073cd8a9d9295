using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Estimation;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.SelfTraining;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Training;

/// <summary>From a treebank to a model: one split-merge run for each grammar, any span model, then the presets.</summary>
internal sealed class Trainer(TrainingSettings settings, ParallelOptions parallel, Action<TrainingProgress> report)
{
    /// <summary>Where to keep checkpoints, and to look for those of an interrupted run.</summary>
    public string? CheckpointFolder { get; init; }

    /// <summary>A model that the treebank has already given, from which self-training is to start.</summary>
    public Model? Teacher { get; init; }

    /// <summary>Trains on the treebank, and then lets that model teach itself.</summary>
    public Model Train(IReadOnlyList<Tree> trees, IReadOnlyList<Tree> dev, SelfTrainingSettings further)
    {
        var model = new SelfTrainer(further, settings.Seed, parallel, report) { CheckpointFolder = CheckpointFolder }
            .Train(() => Teacher ?? Train(new TrainingCorpus(trees), dev), trees);
        var card = model.Card with
        {
            Data = $"{settings.Data} {model.Card.Data}".Trim(),
            Credit = settings.Credit is "" ? model.Card.Credit : settings.Credit,
            Presets = DefaultPresets.For(model.Grammars.Count, model.Spans is not null, model.Guide is not null),
        };
        return Calibrate(model with { Card = card }, dev);
    }

    /// <param name="corpus">The training trees.</param>
    /// <param name="dev">Held-out trees to calibrate the presets on. Without any, the presets get defaults.</param>
    public Model Train(TrainingCorpus corpus, IReadOnlyList<Tree> dev)
    {
        var card = new ModelCard(
            FormattableString.Invariant($"{settings.Data} ({corpus.Trees.Count} trees, {corpus.WordCount} words)").Trim(),
            settings.ToString(),
            settings.Credit,
            settings.Depth,
            DefaultPresets.For(settings.Grammars, settings.Spans is not null));
        var splitMerge = new SplitMerge(corpus, TreeSample.Of(corpus), parallel);
        var checkpoints = CheckpointFolder is null ? null : new Checkpoints(CheckpointFolder, corpus, settings.Seed);
        var grammars = Enumerable.Range(0, settings.Grammars).Select(grammar => Refine(grammar, splitMerge, checkpoints));
        var model = new Model(card, corpus.Categories, corpus.Rules, corpus.Vocabulary.Lexicon, [.. grammars]);
        if (settings.Spans is { } spans)
        {
            var trainer = new SpanTrainer(new SpanCorpus(corpus), spans, settings.Seed) { CheckpointFolder = CheckpointFolder };
            model = model with { Spans = trainer.Train(parallel, report) };
        }

        return Calibrate(model, dev);
    }

    private Model Calibrate(Model model, IReadOnlyList<Tree> dev) => dev.Count == 0
        ? model
        : model with { Card = model.Card with { Presets = new Calibration(model, dev, parallel, report).Presets() } };

    private LatentGrammar Refine(int grammar, SplitMerge splitMerge, Checkpoints? checkpoints) =>
        GrammarExport.From(splitMerge.Refine(
            new(grammar, settings.Cycles, settings.Seed),
            checkpoints,
            done => report(new($"grammar {grammar + 1} of {settings.Grammars}", done))));
}
