using CompiledHhmm.Grammars;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Scoring;
using CompiledHhmm.Training.SelfTraining;
using CompiledHhmm.Training.Spans;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Training;

/// <summary>Learns a model from trees, as <c>hhmm train</c> does. The same trees and settings give the same file.</summary>
public sealed class ModelTrainer
{
    internal const int MaxSeed = 1_000_000;

    private static readonly TrainingSettings Defaults = new();

    /// <summary>The bound on centre embedding, from 1 to 8.</summary>
    public int Depth { get; init => field = Within(value, 1, Model.MaxDepth); } = Defaults.Depth;

    /// <summary>The rounds of splitting and merging latent states, from 0 to 8.</summary>
    public int Cycles { get; init => field = Within(value, 0, TrainingSettings.MaxCycles); } = Defaults.Cycles;

    /// <summary>The number of grammars, from 1 to 32. Their product is more accurate than one.</summary>
    public int Grammars { get; init => field = Within(value, 1, TrainingSettings.MaxGrammars); } = Defaults.Grammars;

    /// <summary>The seed of the random numbers, from 0 to 1,000,000.</summary>
    public int Seed { get; init => field = Within(value, 0, MaxSeed); } = Defaults.Seed;

    /// <summary>Whether to train a span model too, which makes the slower presets more accurate.</summary>
    public bool Spans { get; init; }

    /// <summary>Whether to train a guide too: a small network that makes every preset faster, and needs much data.</summary>
    public bool Guide { get; init; }

    /// <summary>Text files without trees, which the model labels and then learns from. They may be gzipped.</summary>
    public IReadOnlyList<string> RawText { get; init; } = [];

    /// <summary>How many words to draw from those files, up to 20 million. Time and memory grow with this.</summary>
    public int RawWords { get; init => field = Within(value, 1, SelfTrainingSettings.MaxRawWords); } =
        SelfTrainingSettings.DefaultRawWords;

    /// <summary>Whether those files have one sentence on each line, with spaces between its tokens.</summary>
    public bool IsRawTextTokenized { get; init; }

    /// <summary>A text file of word vectors, as GloVe and fastText write them, for the guide and the span model.</summary>
    public string? Vectors { get; init; }

    /// <summary>Whether the trees are English with Penn labels, so that tags can be corrected and agreement marked.</summary>
    public bool IsEnglish { get; init; }

    /// <summary>A model file to go on from, in place of learning new grammars. Its depth and number of grammars stay.</summary>
    public string? StartModel { get; init; }

    /// <summary>Whether to count moves in right-corner trees, in place of learning latent states.</summary>
    public bool IsCounted { get; init; }

    /// <summary>The name of the data, for the model's card and for messages.</summary>
    public string Data { get; init; } = "";

    /// <summary>The data's credit and licence, for the model's card.</summary>
    public string Credit { get; init; } = "";

    /// <summary>The most threads to use. The default is one for each core.</summary>
    public int Threads { get; init => field = Within(value, 1, int.MaxValue); } = Environment.ProcessorCount;

    /// <summary>A folder for checkpoints, from which an interrupted run resumes. Delete it once the model is saved.</summary>
    public string? CheckpointFolder { get; init; }

    /// <summary>Is told the name of the current stage, and which share of it is done.</summary>
    public Action<string, double> Progress { get; init; } = (_, _) => { };

    /// <summary>Is told of trees that are left out, of too little data, and of a model that fails on its own sentences.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    private TrainingSettings Settings => new()
    {
        Depth = Depth,
        Cycles = Cycles,
        Grammars = Grammars,
        Seed = Seed,
        Spans = Spans && !TrainsFurther ? new SpanSettings() : null,
        Data = Data,
        Credit = Credit,
    };

    private bool TrainsFurther => RawText.Count > 0 || Guide || IsEnglish || (Vectors ?? StartModel) is not null;

    private SelfTrainingSettings SelfTraining => new()
    {
        RawText = RawText,
        RawWords = RawWords,
        IsTokenized = IsRawTextTokenized,
        Guide = Guide ? SpanSettings.Guide : null,
        Spans = Spans ? SpanSettings.Teacher : null,
        Vectors = Vectors,
        IsEnglish = IsEnglish,
        Cycles = Math.Min(Cycles, Defaults.Cycles),
    };

    /// <summary>Trains a model, and checks it on a sample of its own sentences.</summary>
    /// <param name="trees">The training trees. Traces and function tags help where they have them.</param>
    /// <param name="heldOut">Other trees, to calibrate the presets on. Without any, the presets get defaults.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">No model can be made of these trees.</exception>
    public TrainedModel Train(
        IEnumerable<Tree> trees, IEnumerable<Tree>? heldOut = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(trees);
        if (IsCounted && TrainsFurther)
            throw new InvalidOperationException("A counted model learns from its treebank alone.");
        if (Vectors is not null && !Guide && !Spans)
            throw new InvalidOperationException("Only a guide or a span model can use word vectors.");
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = Threads, CancellationToken = cancellation };
        var usable = Usable(trees);
        try
        {
            var model = new TrainedModel(IsCounted ? Count(usable, parallel) : Estimate(usable, heldOut ?? [], parallel));
            if (SampleCheck.Fault(model.Parser, usable, cancellation) is { } fault)
                Warn(fault);
            return model;
        }
        catch (ModelException fault)
        {
            throw Refuse(fault.Message);
        }
    }

    private static int Within(int value, int least, int most)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, least);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(value, most);
        return value;
    }

    private List<Tree> Usable(IEnumerable<Tree> trees)
    {
        List<Tree> usable = [.. trees];
        if (usable.Exists(tree => tree.Height() > PennReader.MaxDepth))
            throw Refuse($"a tree nests more than {PennReader.MaxDepth} levels deep");
        if (usable.RemoveAll(tree => !Binariser.HasWords(tree)) is > 0 and var empty)
            Warn($"trees left out as they have no words: {empty}");
        return usable.Count > 0 ? usable : throw Refuse("holds no trees");
    }

    private Model Estimate(List<Tree> trees, IEnumerable<Tree> heldOut, ParallelOptions parallel)
    {
        Tree[] dev = [.. heldOut.Select(PlainTree.Of).OfType<Tree>()];
        var corpus = new TrainingCorpus(trees);
        if (StartModel is null && Settings.SizeWarning(corpus.WordCount) is { } warning)
            Warn(warning);
        var trainer = new Trainer(Settings, parallel, Report) { CheckpointFolder = CheckpointFolder, Teacher = Start() };
        return TrainsFurther ? trainer.Train(trees, dev, SelfTraining) : trainer.Train(corpus, dev);

        void Report(TrainingProgress progress) => Progress(progress.Stage, progress.Done);
    }

    private Model? Start() => StartModel is null ? null
        : GrammarLoader.Plan(StartModel).Model is { Counts: null, RuleProbabilities: null } model ? model
        : throw new InputException(StartModel, 0, "training can go on only from a model with latent states");

    private Model Count(List<Tree> trees, ParallelOptions parallel)
    {
        var (model, leftOut) = CountedTrainer.Train(trees, Settings, parallel);
        if (leftOut > 0)
            Warn($"trees left out as too deep for a store of depth {Depth}: {leftOut}");
        return model;
    }

    private InputException Refuse(string cause) => new(Data is "" ? "treebank" : Data, 0, cause);
}
