using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using CompiledHhmm.Cli.Commands;
using CompiledHhmm.Cli.Help;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Cli;

/// <summary>Runs the command that the arguments name, and turns its outcome into an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal) =>
        Run(Commands(terminal), "hhmm", args is [] or ["help", ..] ? [.. args.Skip(1), "--help"] : args, terminal);

    public static RootCommand Commands(Terminal terminal)
    {
        var root = new RootCommand("Parse text a word at a time, and train, compile and score the grammars for it.")
        {
            new ParseCommand(terminal),
            new MeasuresCommand(terminal),
            new PredictCommand(terminal),
            new ExploreCommand(terminal),
            new TrainCommand(terminal),
            new EvalCommand(terminal),
            new InspectCommand(terminal),
            new TransformCommand(terminal),
            new CompileCommand(terminal),
            new CleanCommand(terminal),
            new RescoreCommand(terminal),
            new ScoreCommand(terminal),
            new DepsCommand(terminal),
            new InterpretCommand(terminal),
            new PapersCommand(terminal),
            new CompletionCommand(terminal),
        };
        ExampleHelp.AddTo(root);
        return root;
    }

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
