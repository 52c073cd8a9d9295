using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli.Help;

/// <summary>Runs the command that the arguments name, and turns its outcome into a message and an exit code.</summary>
internal static class CommandRunner
{
    public static int Run(RootCommand root, string name, string[] args, Terminal terminal)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // No response files: a sentence may well start with '@'.
        var call = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (WrongCall.Describe(call, args) is { } mistake)
        {
            var commands = call.Tokens.Where(token => token.Type == TokenType.Command).Select(token => token.Value);
            string command = string.Join(' ', commands.Prepend(name));
            terminal.Error.WriteLine($"hhmm: {mistake}");
            terminal.Error.WriteLine($"Run '{command} --help' for usage.");
            return ExitCode.WrongCall;
        }

        try
        {
            return Invoke(call, terminal);
        }
        catch (Exception fault) when (IsExpected(Unwrap(fault)))
        {
            return Report(Unwrap(fault), terminal.Error);
        }
    }

    private static int Invoke(ParseResult call, Terminal terminal)
    {
        try
        {
            return call.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        finally
        {
            terminal.Status?.Erase();

            // The results from before a fault are still good.
            terminal.Out.Flush();
        }
    }

    private static Exception Unwrap(Exception fault) =>
        fault is AggregateException { InnerException: { } inner } ? Unwrap(inner) : fault;

    private static bool IsExpected(Exception fault) => fault
        is InputException or IOException or UnauthorizedAccessException or OutOfMemoryException or OperationCanceledException;

    private static int Report(Exception fault, TextWriter error)
    {
        if (fault is OperationCanceledException)
            return ExitCode.Interrupted;
        if (Terminal.IsClosedPipe(fault))
            return ExitCode.Success;

        foreach (string line in (fault is OutOfMemoryException ? "out of memory" : fault.Message).Split('\n'))
            error.WriteLine($"hhmm: {line}");
        return ExitCode.Failure;
    }
}
