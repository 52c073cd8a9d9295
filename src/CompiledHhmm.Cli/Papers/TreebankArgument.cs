using System.CommandLine;
using CompiledHhmm.Cli.Options;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Papers.Accuracy;

namespace CompiledHhmm.Cli.Papers;

/// <summary>The treebank that an experiment trains and tests on, with the options for reading it.</summary>
internal sealed class TreebankArgument
{
    private readonly Argument<string> folder = new("TREEBANK")
    {
        Description = "The folder of the WSJ's sections 02 to 24, or one with the folders train and dev.",
    };

    private readonly TreebankOptions reading = new();

    public void AddTo(Command command)
    {
        command.Add(folder);
        reading.AddTo(command);
    }

    public string Folder(ParseResult call) => call.GetRequiredValue(folder);

    public PaperCorpus Read(ParseResult call, Terminal terminal) => Directory.Exists(Folder(call))
        ? new PaperCorpus(Folder(call), part => reading.Read(call, [part], terminal).Select(entry => entry.Tree))
        : throw new InputException(Folder(call), 0, "there is no such folder; check the path");
}
