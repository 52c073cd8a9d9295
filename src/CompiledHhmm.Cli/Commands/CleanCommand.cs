using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm clean</c>.</summary>
internal sealed class CleanCommand : Command
{
    public CleanCommand(Terminal terminal)
        : base("clean", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
