using System.CommandLine;
using System.Text;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Training.Runs;
using CompiledHhmm.Training.Scope;

namespace CompiledHhmm.Cli.Scope;

/// <summary><c>hhmm scope train</c>: sentences with their preferred scope in, a ranker out.</summary>
internal sealed class ScopeTrainCommand : Command
{
    public ScopeTrainCommand(Terminal terminal)
        : base("train", "Learn a ranker of scopings, for --ranker.")
    {
        var corpus = new ScopeCorpus();
        var output = new Option<string>("--output", "-o")
        {
            HelpName = "FILE",
            Description = "The ranker to write.",
            Required = true,
        };
        corpus.AddTo(this);
        Add(output);
        SetAction(call =>
        {
            string file = call.GetRequiredValue(output);
            OutputPath.Check(file, "ranker");
            if (OutputPath.IsSameFile(file, corpus.Path(call)))
                throw new InputException(file, 0, "is the table itself: name another file to write");
            var examples = corpus.Read(call, terminal);
            if (examples.TrueForAll(example => example.Pair is null))
                throw new InputException(Terminal.NameOf(corpus.Path(call)), 0, "no sentence has both its operators");
            var ranker = RankerTrainer.Train(examples, _ => true, terminal.Cancellation);
            AtomicFile.Write(file, stream => stream.Write(Encoding.UTF8.GetBytes($"{ranker}")));
        });
    }
}
