using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Repairs;

namespace CompiledHhmm.Cli.Cleaning;

/// <summary>The options of the commands that train repair models.</summary>
internal sealed class RepairTrainingOptions
{
    private static readonly TrainingSettings Defaults = new();

    private readonly Argument<string[]> treebanks = new("TREEBANK")
    {
        Description = "Penn-style trees. A file is speech if 1 tree in 50 has an EDITED phrase, and otherwise writing.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly RangedOption cycles =
        new("--cycles", 0, TrainingSettings.MaxCycles, "Rounds of splitting and merging the grammar's states.", Defaults.Cycles);
    private readonly RangedOption seed = new("--seed", 0, 1_000_000, "The same seed gives the same result.", Defaults.Seed);
    private readonly RangedOption threads = new("--threads", 1, RangedOption.MaxThreads, "By default, one for each core.");
    private readonly TreebankOptions reading = new();

    public void AddTo(Command command)
    {
        command.Add(treebanks);
        foreach (var option in (Option[])[cycles, seed, threads])
            command.Add(option);
        reading.AddTo(command);
    }

    public string[] Paths(ParseResult call) => call.GetRequiredValue(treebanks);

    /// <summary>Reads the treebank, and does some work on it that shows its progress.</summary>
    public T Run<T>(ParseResult call, Terminal terminal, Func<RepairJob, T> work)
    {
        string[] paths = Paths(call);
        var corpus = SpeechCorpus.Of(reading.Read(call, paths, terminal), Terminal.NameOf(paths[0]));
        var settings = new TrainingSettings
        {
            Cycles = call.GetValue(cycles)!.Value,
            Seed = call.GetValue(seed)!.Value,
            Data = $"{Path.GetFileName(Path.TrimEndingDirectorySeparator(paths[0]))}{(paths.Length > 1 ? ", ..." : "")}, fluent",
        };
        var parallel = terminal.Parallel(call.GetValue(threads));
        try
        {
            return ProgressDisplay.Run(terminal, report => work(new RepairJob(corpus, settings, parallel, report)));
        }
        catch (ModelException fault)
        {
            throw new InputException(corpus.Name, 0, fault.Message);
        }
    }
}
