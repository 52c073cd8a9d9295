using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm rescore</c>.</summary>
internal sealed class RescoreCommand : Command
{
    public RescoreCommand(Terminal terminal)
        : base("rescore", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
