using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Speech.Repairs;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Repairs;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Cleaning;

/// <summary><c>hhmm clean train</c>: a treebank with repairs in, a grammar and its repair weights out.</summary>
internal sealed class CleanTrainCommand : Command
{
    private readonly RepairTrainingOptions training = new();
    private readonly WordsOption words = new();
    private readonly Option<string> credit = new("--credit") { HelpName = "TEXT", Description = "The data's credit." };

    private readonly Option<string> output = new("--output", "-o")
    {
        HelpName = "MODEL",
        Description = $"The grammar to write. Its weights go beside it, with the extension {RepairWeights.Extension}.",
        Required = true,
    };

    public CleanTrainCommand(Terminal terminal)
        : base("train", "Learn a repair model from a treebank that marks reparanda as EDITED.")
    {
        Add(output);
        Add(words);
        Add(credit);
        training.AddTo(this);
        SetAction(call => Run(call, terminal));
    }

    private void Run(ParseResult call, Terminal terminal)
    {
        string grammarFile = call.GetRequiredValue(output);
        string weightsFile = Path.ChangeExtension(grammarFile, RepairWeights.Extension);
        OutputPath.Check(grammarFile, "model file");
        OutputPath.Check(weightsFile, "model file");
        var taken = training.Paths(call).SelectMany(Treebank.Files).Append(weightsFile);
        if (taken.Any(path => OutputPath.IsSameFile(grammarFile, path)))
            throw new InputException(grammarFile, 0, "would replace the treebank or the weights: name a new .hhmm file");

        var withWords = words.Read(call);
        var (grammar, weights) = training.Run(call, terminal, job =>
        {
            var trainer = new RepairTrainer(job with { Settings = job.Settings with { Credit = call.GetValue(credit) ?? "" } });

            var model = trainer.Grammar();
            return (new TrainedModel(withWords(model)), trainer.Finder(new TrainedModel(model).Parser).Weights);
        });
        grammar.Save(grammarFile);
        AtomicFile.Write(weightsFile, weights.Write);
        terminal.Error.WriteLine($"Wrote {grammarFile} and {weightsFile}.");
    }
}
