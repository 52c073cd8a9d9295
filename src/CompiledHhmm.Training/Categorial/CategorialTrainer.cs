using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Semantics.Categorial;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Training.Categorial;

/// <summary>Trains a model on derivations, with the ordinary trainers.</summary>
internal sealed class CategorialTrainer(TrainingSettings settings, ParallelOptions parallel, Action<TrainingProgress> report)
{
    /// <inheritdoc cref="Trainer.CheckpointFolder"/>
    public string? CheckpointFolder { get; init; }

    /// <summary>The trees whose categories all occur often enough. A rare one slows every word, and is seldom right.</summary>
    public static Tree[] WithCommonCategories(IReadOnlyList<Tree> trees, int leastCount)
    {
        // To the parser, a category over a word and the same over a phrase are two.
        var counts = trees.SelectMany(tree => tree.Nodes()).CountBy(Key).ToDictionary();
        return [.. trees.Where(tree => tree.Nodes().Skip(1).All(node => counts[Key(node)] >= leastCount))];

        static (string, bool) Key(Tree node) => (node.Label, node.Token is null);
    }

    public Model Train(IReadOnlyList<Tree> trees)
    {
        var trainer = new Trainer(settings with { Spans = null }, parallel, report) { CheckpointFolder = CheckpointFolder };
        Tree[] all = [.. trees, .. VerbFrames.MissingFrom(trees), .. BareNounPhrases(trees)];
        var model = trainer.Train(new TrainingCorpus(all.Select(TrainingLabels.Refine)), dev: []);
        var presets = DefaultPresets.For(settings.Grammars, settings.Spans is not null);
        return model with
        {
            Card = model.Card with { Settings = settings.ToString(), Presets = presets },
            Categories = [.. model.Categories.Select(each => each with { Label = TrainingLabels.Restore(each.Label) })],
            Rules = [.. model.Rules.Select(rule => rule with { Via = TrainingLabels.Restore(rule.Via) })],
            Spans = settings.Spans is { } spans ? TrainSpans(trees, spans) : null,
        };
    }

    /// <summary>
    /// Every hundredth noun phrase with a relative clause, as an utterance. People ask about such phrases on their own,
    /// and running text has almost none.
    /// </summary>
    private static IEnumerable<Tree> BareNounPhrases(IEnumerable<Tree> trees) => trees.SelectMany(tree => tree.Nodes())
        .Where(node => node is { Label: "N", Children: [_, { Label: "V-rN" }] })
        .Where((_, index) => index % 100 == 99)
        .Select(phrase => new Tree(Licensing.Root, [phrase]));

    /// <summary>A span model finds its outputs by their labels, so it learns the unrefined ones.</summary>
    private SpanModel TrainSpans(IReadOnlyList<Tree> trees, SpanSettings spans)
    {
        var corpus = new SpanCorpus(new TrainingCorpus(trees.Select(TrainingLabels.Escape)));
        var model = new SpanTrainer(corpus, spans, settings.Seed) { CheckpointFolder = CheckpointFolder }.Train(parallel, report);
        return model with
        {
            Labels = [.. model.Labels.Select(TrainingLabels.Restore)],
            Tags = [.. model.Tags.Select(TrainingLabels.Restore)],
        };
    }
}
