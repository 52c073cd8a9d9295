using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm deps</c>.</summary>
internal sealed class DepsCommand : Command
{
    public DepsCommand(Terminal terminal)
        : base("deps", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
