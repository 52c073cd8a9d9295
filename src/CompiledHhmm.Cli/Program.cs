using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Terminals;

using var interruption = new Interruption();
try
{
    return App.Run(args, Terminal.OfProcess(interruption.Token));
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
{
    // Standard error itself cannot be written, as on a full disk, so the exit code must say it all.
    return ExitCode.Failure;
}
