using System.Text;
using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Terminals;

namespace CompiledHhmm.Tests.Support;

/// <summary>Runs <c>hhmm</c> inside the test's process, with all three streams redirected.</summary>
internal static class Hhmm
{
    public static Outcome Run(params string[] args) => Pipe("", args);

    public static Outcome Pipe(string input, params string[] args) => Pipe(Encoding.UTF8.GetBytes(input), args);

    public static Outcome Pipe(byte[] input, params string[] args)
    {
        using var stream = new MemoryStream(input);
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode = App.Run(args, new Terminal(stream, output, error));
        return new Outcome(exitCode, output.ToString(), error.ToString());
    }

    public sealed record Outcome(int ExitCode, string Out, string Error);
}
