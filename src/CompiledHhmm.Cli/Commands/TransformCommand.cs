using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm transform</c>.</summary>
internal sealed class TransformCommand : Command
{
    public TransformCommand(Terminal terminal)
        : base("transform", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
