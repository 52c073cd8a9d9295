using System.CommandLine;
using System.Globalization;

namespace CompiledHhmm.Cli.Compiling;

/// <summary>The entry point of a native executable. It has the tool's exit codes, and reaches none of its commands.</summary>
internal static class NativeApp
{
    /// <summary>Nothing needs tidying up, so a signal is left to end the process.</summary>
    public static int Run(Parser parser, string[] args) => Run(parser, args, Terminal.OfProcess(CancellationToken.None));

    public static int Run(Parser parser, string[] args, Terminal terminal)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var command = new NativeCommand(parser, terminal);
        var call = command.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Errors is [var mistake, ..])
            return Fail(mistake.Message, ExitCode.WrongCall);
        try
        {
            using var results = terminal.Out;
            return call.Invoke(new() { Output = results, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception fault) when (fault is InputException or IOException or OutOfMemoryException)
        {
            return Terminal.IsClosedPipe(fault) ? ExitCode.Success : Fail(fault.Message, ExitCode.Failure);
        }

        int Fail(string message, int exitCode)
        {
            terminal.Error.WriteLine($"hhmm: {message}");
            return exitCode;
        }
    }
}
