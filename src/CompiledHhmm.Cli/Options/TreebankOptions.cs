using System.CommandLine;
using CompiledHhmm.Training.Treebanks;

namespace CompiledHhmm.Cli.Options;

/// <summary>The options of every command that reads a treebank.</summary>
internal sealed class TreebankOptions
{
    private readonly Option[] options = [];

    public void AddTo(Command command)
    {
        foreach (var option in options)
            command.Add(option);
    }

#pragma warning disable CA1822
    public IEnumerable<TreebankEntry> Read(ParseResult call, IEnumerable<string> paths, Terminal terminal) => Treebank.Read(paths);
}
