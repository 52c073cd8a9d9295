using CompiledHhmm.Contract;
using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Layout;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Scoring;

namespace CompiledHhmm.Papers.Accuracy;

/// <summary>Carries out the papers' experiments on a corpus. It trains each model once, and parses each test set once.</summary>
internal sealed class Replication(PaperCorpus corpus, ParallelOptions parallel)
{
    /// <summary>The papers' number of split-merge cycles.</summary>
    public const int PaperCycles = 5;

    /// <summary>A wide search with one grammar and no span model: the nearest thing to the papers' chart parsers.</summary>
    private static readonly SearchSettings Chart = new(Beam: 1e-4f, Forest: 1e-4f, Grammars: 1);

    private readonly Dictionary<(int Depth, bool HasPunctuation), Model> counted = [];
    private readonly Dictionary<(Method, int Depth, bool HasPunctuation), Parser> parsers = [];
    private readonly Dictionary<(Method, int Depth, int? Beam, string Test), (int, BracketScore)> scores = [];

    /// <summary>One test sentence in so many is parsed.</summary>
    public int Every { get; init; } = 1;

    public int Cycles { get; init; } = PaperCycles;

    /// <summary>A latent model of the same training trees, to spare training one.</summary>
    public Model? Latent { get; init; }

    /// <summary>As in the papers, a sentence without a whole parse counts as all brackets missed.</summary>
    public (int Sentences, BracketScore Score) Run(PaperRun run)
    {
        var key = (run.Method, run.Depth, run.Beam, corpus.Describe(run.Test));
        if (scores.TryGetValue(key, out var known))
            return known;

        var parser = run.Beam is null ? ParserFor(run) : ParserFor(run).WithStoreDecoder(run.Beam);
        var search = run.Beam is null ? Chart : parser.Search(Preset.Balanced);
        var gold = corpus.Gold(run.Test, Every);
        var parsed = new Tree?[gold.Length];
        Parallel.For(0, gold.Length, parallel, index =>
        {
            var parse = parser.Parse([.. gold[index].Tokens], search, parallel.CancellationToken);
            parsed[index] = parse.IsFallback ? null : parse.Tree;
        });
        return scores[key] = (gold.Length, BracketScore.Of(gold.Zip(parsed)));
    }

    private Parser ParserFor(PaperRun run)
    {
        var key = (run.Method, run.Depth, run.Test.HasPunctuation);
        if (parsers.TryGetValue(key, out var known))
            return known;

        var model = run.Method switch
        {
            Method.Counted => Counted(run.Depth, run.Test.HasPunctuation),
            Method.Plain => Counted(run.Depth, run.Test.HasPunctuation) with { Counts = null },
            _ => Latent ?? new Trainer(new() { Cycles = Cycles }, parallel, _ => { })
                .Train(new TrainingCorpus(corpus.Training), []),
        };
        return parsers[key] = GrammarLoader.Load(new ParserPlan(model, run.Depth));
    }

    private Model Counted(int depth, bool hasPunctuation) =>
        counted.GetValueOrDefault((depth, hasPunctuation)) ?? (counted[(depth, hasPunctuation)] =
            CountedTrainer.Train(PaperCorpus.Plain(corpus.Training, hasPunctuation), new() { Depth = depth }, parallel).Model);
}
