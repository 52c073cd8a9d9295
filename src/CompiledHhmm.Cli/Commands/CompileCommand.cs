using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm compile</c>.</summary>
internal sealed class CompileCommand : Command
{
    public CompileCommand(Terminal terminal)
        : base("compile", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
