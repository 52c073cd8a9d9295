using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Papers;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Grammars.Files;
using CompiledHhmm.Grammars.Models;
using CompiledHhmm.Papers.Accuracy;
using CompiledHhmm.Training;
using CompiledHhmm.Training.Transforms;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm papers</c>: a treebank in, the papers' tables out.</summary>
internal sealed class PapersCommand : Command
{
    private readonly TreebankArgument treebank = new();
    private readonly Option<string> latent = new("--latent")
    {
        HelpName = "MODEL",
        Description = "A latent model of the same training trees, in place of training one.",
    };

    private readonly RangedOption every = new("--every", 1, 1000, "Parse every Nth test sentence.", 1);
    private readonly RangedOption cycles =
        new("--cycles", 0, TrainingSettings.MaxCycles, "Rounds of splitting for the latent model.", Replication.PaperCycles);
    private readonly RangedOption threads =
        new("--threads", 1, RangedOption.MaxThreads, "Threads to use. The default is one for each core.");
    private readonly Terminal terminal;

    public PapersCommand(Terminal terminal)
        : base("papers", "Repeat the experiments of the HHMM papers, and set each result beside theirs.")
    {
        this.terminal = terminal;
        foreach (var option in (Option[])[every, latent, cycles, threads])
            Add(option);
        treebank.AddTo(this);
        Add(new WorkingMemoryCommand(terminal));
        Add(new VectorSemanticsCommand(terminal));
        Add(new MultiComponentCommand(terminal));
        SetAction(Run);
    }

    private void Run(ParseResult call)
    {
        var model = call.GetValue(latent) is { } file ? Latent(call, file) : null;
        var corpus = treebank.Read(call, terminal);
        var parallel = terminal.Parallel(call.GetValue(threads));
        var replication = new Replication(corpus, parallel)
        {
            Every = call.GetValue(every)!.Value,
            Cycles = call.GetValue(cycles)!.Value,
            Latent = model,
        };

        var coverage = new DepthCoverage();
        foreach (var tree in corpus.Training)
            coverage.Add(tree);
        terminal.Out.WriteLine("Coverage of the training trees");
        coverage.Write(terminal.Out);
        try
        {
            foreach (var (title, runs) in PaperRun.Studies)
                Write(title, runs, corpus, replication);
        }
        catch (ModelException fault)
        {
            throw new InputException(treebank.Folder(call), 0, fault.Message);
        }
    }

    private static Model Latent(ParseResult call, string file) => GrammarPlan.Of(call, file).Model is { Counts: null } model
        ? model
        : throw new InputException(file, 0, "is a counted model, and --latent needs a latent one");

    private void Write(string title, PaperRun[] runs, PaperCorpus corpus, Replication replication)
    {
        terminal.Out.WriteLine($"\n{title}\nmodel    depth   beam     F1  paper  sentences  failed  test set");
        foreach (var run in runs)
        {
            terminal.Out.Flush();
            var (sentences, score) = replication.Run(run);
            terminal.Out.WriteLine(
                $"{run.Method.ToString().ToLowerInvariant(),-8}{run.Depth,6}{(object?)run.Beam ?? "-",7}{score.F1,7:F1}"
                + $"{(object?)run.Reported ?? "-",7:F1}{sentences,11}{score.Failed,8}  {corpus.Describe(run.Test)}");
        }
    }
}
