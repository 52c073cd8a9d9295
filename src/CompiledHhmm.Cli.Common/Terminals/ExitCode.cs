namespace CompiledHhmm.Cli.Terminals;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int WrongCall = 2;

    /// <summary>What a shell reports for a process that Ctrl-C ended.</summary>
    public const int Interrupted = 130;
}
