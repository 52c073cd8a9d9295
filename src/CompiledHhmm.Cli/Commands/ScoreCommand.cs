using System.CommandLine;

namespace CompiledHhmm.Cli.Commands;

/// <summary><c>hhmm score</c>.</summary>
internal sealed class ScoreCommand : Command
{
    public ScoreCommand(Terminal terminal)
        : base("score", "Not built yet.") => SetAction(_ =>
        {
            terminal.Error.WriteLine("hhmm: this command is not built yet");
            return ExitCode.Failure;
        });
}
