using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Training.Repairs;

namespace CompiledHhmm.Cli.Cleaning;

/// <summary><c>hhmm clean cross-validate</c>: a treebank with repairs in, a table of scores out.</summary>
internal sealed class CrossValidateCommand : Command
{
    public CrossValidateCommand(Terminal terminal)
        : base("cross-validate", "Train and score repair models on the folds of a treebank, beside simpler methods.")
    {
        var training = new RepairTrainingOptions();
        var folds = new RangedOption("--folds", 2, 20, "The parts to deal the treebank into.", 5);
        Add(folds);
        training.AddTo(this);
        SetAction(call =>
        {
            var results = training.Run(call, terminal, job => CrossValidation.Run(job, call.GetValue(folds)!.Value));
            terminal.Out.WriteLine("text\tmethod\tedited\tprecision\trecall\tF\twritten\tpercent_removed\tmeaning_lost");
            foreach (var (text, method, speech, writing) in results)
            {
                terminal.Out.WriteLine($"{text}\t{method}\t{speech.Edited}\t{speech.Precision:F1}\t{speech.Recall:F1}"
                    + $"\t{speech.F:F1}\t{writing.Words}\t{writing.PercentRemoved:F3}\t{writing.Lost}");
            }
        });
    }
}
