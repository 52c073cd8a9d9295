using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Categorial;
using CompiledHhmm.Training.Estimation;
using CompiledHhmm.Training.Spans;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Categorial;

/// <summary><c>hhmm deps train</c>: a Penn treebank in, a categorial model out.</summary>
internal sealed class DepsTrainCommand : Command
{
    private readonly Argument<string> treebank = new("TREEBANK")
    {
        Description = "A file or folder of Penn trees, with their traces and function tags.",
    };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "MODEL",
        Description = "The model file to write.",
        Required = true,
    };

    private readonly Option<string> credit = new("--credit") { HelpName = "TEXT", Description = "The data's credit." };
    private readonly Option<bool> spans = new("--spans") { Description = "Also train a span model." };
    private readonly RangedOption least = new("--min-count", 1, 1000, "Leave out trees with a category rarer than this.", 1);
    private readonly RangedOption depth = new("--depth", 1, Model.MaxDepth, "The bound on centre embedding.", 4);
    private readonly RangedOption cycles = new("--cycles", 0, TrainingSettings.MaxCycles, "Rounds of splitting and merging.", 3);
    private readonly RangedOption grammars = new("--grammars", 1, TrainingSettings.MaxGrammars, "Grammars in the product.", 1);
    private readonly RangedOption threads = new("--threads", 1, RangedOption.MaxThreads, "The default is one for each core.");
    private readonly WordsOption words = new();
    private readonly TreebankOptions reading = new();
    private readonly Terminal terminal;

    public DepsTrainCommand(Terminal terminal)
        : base("train", "Reannotate a Penn treebank, and learn a categorial model from it as `hhmm train` would.")
    {
        this.terminal = terminal;
        Add(treebank);
        foreach (var option in (Option[])[output, least, grammars, spans, cycles, depth, words, credit, threads])
            Add(option);
        reading.AddTo(this);
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        string path = call.GetRequiredValue(treebank), file = call.GetRequiredValue(output), checkpoints = file + ".checkpoint";
        OutputPath.Check(file, "model file");
        if (Treebank.Files(path).Any(each => OutputPath.IsSameFile(file, each)))
            throw new InputException(file, 0, "is among the treebank's files: write the model elsewhere");
        var withWords = words.Read(call);
        var converted = Derivations(call, path);
        var trees = CategorialTrainer.WithCommonCategories(converted, call.GetValue(least)!.Value);
        if (trees.Length == 0)
            throw new InputException(path, 0, "every tree has a category that is rarer than --min-count");

        var settings = new TrainingSettings
        {
            Depth = call.GetValue(depth)!.Value,
            Cycles = call.GetValue(cycles)!.Value,
            Grammars = call.GetValue(grammars)!.Value,
            Spans = call.GetValue(spans) ? new SpanSettings() : null,
            Data = $"{new DirectoryInfo(path).Name}, as categorial derivations",
            Credit = call.GetValue(credit) ?? "",
        };
        var parallel = terminal.Parallel(call.GetValue(threads));
        try
        {
            var model = ProgressDisplay.Run(terminal, report =>
                new CategorialTrainer(settings, parallel, report) { CheckpointFolder = checkpoints }.Train(trees));
            new TrainedModel(withWords(model)).Save(file);
            Checkpoints.Delete(checkpoints);
            terminal.Error.WriteLine(
                $"Wrote {file}: {trees.Length} trees, without {converted.Length - trees.Length} that have a rare category; "
                + $"{model.Categories.Count} categories, {model.Rules.Count} rules, {model.Grammars[0].States.Sum()} states.");
        }
        catch (ModelException fault)
        {
            throw new InputException(path, 0, $"{fault.Message}; try a higher --min-count or fewer --cycles");
        }
    }

    private Tree[] Derivations(ParseResult call, string path)
    {
        var conversion = new Conversion(terminal);
        Tree[] trees = [.. reading.Read(call, [path], terminal).Select(conversion.Convert).OfType<Tree>()];
        conversion.Report();
        return trees.Length > 0 ? trees : throw new InputException(path, 0, "holds no trees that convert");
    }
}
