using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm interpret</c>.</summary>
internal sealed class InterpretCommand : Command
{
    public InterpretCommand(Terminal terminal)
        : base("interpret", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
