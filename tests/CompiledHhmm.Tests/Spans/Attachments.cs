using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Spans;

namespace CompiledHhmm.Tests.Spans;

/// <summary>A toy treebank in which the last word decides where a phrase attaches. A grammar over tags cannot see that.</summary>
internal static class Attachments
{
    public static readonly SpanSettings Small =
        new() { Embedding = 32, State = 32, Hidden = 32, Epochs = 3, BatchWords = 20, LearningRate = 0.02f };

    public static readonly string[] Brackets =
    [
        .. from subject in (string[])["(NP (N Kim))", "(NP (D the) (N cook))", "(NP (NP (D a) (A tall) (N guest)))"]
           from verb in (string[])["ate", "served", "took"]
           from food in (string[])["rice", "soup", "fish"]
           from last in (string[])["forks", "spoons", "beans", "herbs"]
           let phrase = $"(PP (P with) (NP (N {last})))"
           let rest = last is "forks" or "spoons" ? $"(NP (N {food})) {phrase}" : $"(NP (NP (N {food})) {phrase})"
           select $"(ROOT (S {subject} (VP (V {verb}) {rest})))",
    ];

    public static readonly Tree[] Trees = [.. Brackets.Select(Penn.Tree)];

    /// <summary>Every fifth tree is left out of training.</summary>
    public static readonly Tree[] HeldOut = [.. Trees.Where((_, index) => index % 5 == 0)];

    public static TrainingCorpus Corpus() => new(Trees.Where((_, index) => index % 5 != 0));

    public static Model TrainGuided(int epochs = 40, int depth = 4) =>
        new Trainer(new() { Cycles = 0, Depth = depth }, new(), _ => { })
            .Train([.. Trees.Except(HeldOut)], [], new() { Guide = Small with { Epochs = epochs, Dropout = 0.1f } });

    public static Model Train(
        SpanSettings? spans, int threads = 1, string? checkpoints = null, Action<TrainingProgress>? report = null, int seed = 1)
    {
        var settings = new TrainingSettings { Cycles = 0, Spans = spans, Seed = seed };
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads };
        return new Trainer(settings, parallel, report ?? (_ => { })) { CheckpointFolder = checkpoints }.Train(Corpus(), []);
    }
}
