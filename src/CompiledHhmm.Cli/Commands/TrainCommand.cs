using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Corpus;
using CompiledHhmm.Training.Estimation;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm train</c>: treebanks in, a model file out.</summary>
internal sealed class TrainCommand : Command
{
    /// <summary>How many treebanks the model's card lists.</summary>
    private const int MostNames = 8;

    private const string Counted = "counted";

    private static readonly TrainingSettings Defaults = new();

    private readonly Argument<string[]> treebanks = new("TREEBANK")
    {
        Description = "Files or folders of Penn-style trees.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "MODEL",
        Description = "The model file to write.",
        Required = true,
    };

    private readonly Option<string> dev = new("--dev")
    {
        HelpName = "TREEBANK",
        Description = "Held-out trees to calibrate the presets on.",
    };

    private readonly Option<string> credit = new("--credit")
    {
        HelpName = "TEXT",
        Description = "The data's credit and licence, for the model's card.",
    };

    private readonly Option<string> method = new Option<string>("--method")
    {
        Description = "latent, the default, learns hidden states. counted takes relative frequencies from right-corner trees.",
    }.AcceptOnlyFromAmong("latent", Counted);

    private readonly Option<bool> spans = new("--spans")
    {
        Description = "Also train a span model, with which the accurate preset rescores.",
    };

    private readonly RangedOption depth = new("--depth", 1, Model.MaxDepth, "The bound on centre embedding.", Defaults.Depth);
    private readonly RangedOption cycles =
        new("--cycles", 0, TrainingSettings.MaxCycles, "Rounds of splitting and merging latent states.", Defaults.Cycles);
    private readonly RangedOption grammars = new(
        "--grammars", 1, TrainingSettings.MaxGrammars,
        "Grammars to train. Their product is more accurate than one.", Defaults.Grammars);
    private readonly RangedOption seed =
        new("--seed", 0, ModelTrainer.MaxSeed, "The same seed gives the same file.", Defaults.Seed);
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Threads to use. The default is one for each core.");
    private readonly TreebankOptions reading = new();
    private readonly SelfTrainingOptions further = new();
    private readonly Terminal terminal;

    public TrainCommand(Terminal terminal)
        : base("train", "Learn a model from a treebank. An interrupted run resumes from its last cycle.")
    {
        this.terminal = terminal;
        Add(treebanks);
        foreach (var option in (Option[])[output, dev, grammars, spans, cycles, depth, seed, method, credit, threads,
            .. further.All])
        {
            Add(option);
        }

        reading.AddTo(this);
        Validators.Add(result =>
        {
            Option[] latentOnly = [dev, grammars, spans, cycles, .. further.All];
            if (result.GetResult(method)?.Tokens is [{ Value: Counted }]
                && Array.Find(latentOnly, IsGiven) is { } given)
            {
                result.AddError($"{given.Name} is for --method latent: a counted model has nothing to tune.");
            }

            if (!IsGiven(further.Raw) && Array.Find([further.RawWords, (Option)further.Tokenized], IsGiven) is { } ofRaw)
                result.AddError($"{ofRaw.Name} describes raw text: name its files with --raw.");
            if (IsGiven(further.Vectors) && !IsGiven(further.Guide) && !IsGiven(spans))
                result.AddError("Only a network can use --vectors: add --guide or --spans.");
            if (IsGiven(further.From) && Array.Find([grammars, (Option)depth], IsGiven) is { } kept)
                result.AddError($"{kept.Name} cannot be changed when training goes on --from a model.");

            bool IsGiven(Option option) => result.GetResult(option) is { Implicit: false };
        });
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        string[] paths = call.GetRequiredValue(treebanks);
        string file = call.GetRequiredValue(output), checkpoints = file + ".checkpoint";
        OutputPath.Check(file, "model file");
        if (paths.SelectMany(Treebank.Files).Any(path => OutputPath.IsSameFile(file, path)))
            throw new InputException(file, 0, "is among the treebank's files: write the model elsewhere");
        string[] raw = call.GetValue(further.Raw) ?? [];
        if (raw.Append(call.GetValue(further.Vectors)).Any(path => path is not null && OutputPath.IsSameFile(file, path)))
            throw new InputException(file, 0, "is among the files to learn from: write the model elsewhere");
        Tree[] heldOut = call.GetValue(dev) is { } devPath ? [.. Trees(call, [devPath])] : [];
        Tree[] trees = [.. Trees(call, paths)];

        // A warning in the middle of a progress bar would be drawn over, so on a terminal it waits.
        List<string> warnings = [];
        var trained = ProgressDisplay.Run(terminal, report => new ModelTrainer
        {
            Depth = call.GetValue(depth)!.Value,
            Cycles = call.GetValue(cycles)!.Value,
            Grammars = call.GetValue(grammars)!.Value,
            Spans = call.GetValue(spans),
            Guide = call.GetValue(further.Guide),
            RawText = raw,
            RawWords = call.GetValue(further.RawWords)!.Value,
            IsRawTextTokenized = call.GetValue(further.Tokenized),
            Vectors = call.GetValue(further.Vectors),
            IsEnglish = call.GetValue(further.English),
            StartModel = call.GetValue(further.From),
            Seed = call.GetValue(seed)!.Value,
            IsCounted = call.GetValue(method) == Counted,
            Data = string.Join(", ", paths.Take(MostNames).Select(NameOf)) + (paths.Length > MostNames ? ", ..." : ""),
            Credit = call.GetValue(credit) ?? "",
            Threads = call.GetValue(threads) ?? Environment.ProcessorCount,
            CheckpointFolder = checkpoints,
            Progress = (stage, done) => report(new(stage, done)),
            Warn = terminal.IsErrorRedirected ? terminal.Warn : warnings.Add,
        }.Train(trees, heldOut, terminal.Cancellation));
        warnings.ForEach(terminal.Warn);
        trained.Save(file);
        Checkpoints.Delete(checkpoints);
        terminal.Error.WriteLine(trained.Model.Counts is { } counts
            ? $"Wrote {file}: {counts.Forks.Count} forks and {counts.Joins.Count} joins."
            : $"Wrote {file}: {trees.Length} trees, {trained.Model.Rules.Count} rules, "
                + $"{trained.Model.Grammars[0].States.Sum()} states.");
    }

    private IEnumerable<Tree> Trees(ParseResult call, string[] paths)
    {
        bool any = false;
        foreach (var entry in reading.Read(call, paths, terminal))
        {
            terminal.Cancellation.ThrowIfCancellationRequested();
            bool hasWords = Binariser.HasWords(entry.Tree);
            if (hasWords)
                yield return entry.Tree;
            else
                terminal.Warn($"{entry.File}:{entry.Line}: a tree without words is left out");
            any |= hasWords;
        }

        if (!any)
            throw new InputException(string.Join(", ", paths), 0, "holds no trees");
    }

    private static string NameOf(string path) => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
}
