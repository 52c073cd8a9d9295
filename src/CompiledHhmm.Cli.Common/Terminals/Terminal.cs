using System.Text;
using CompiledHhmm.Text;
using Microsoft.Win32.SafeHandles;

namespace CompiledHhmm.Cli.Terminals;

/// <summary>All that a command knows of its process, so that tests can stand in for it.</summary>
/// <param name="Input">Standard input.</param>
/// <param name="Out">For results. It is buffered when redirected: flush it before waiting for input.</param>
/// <param name="Error">For progress, warnings and faults.</param>
internal sealed record Terminal(Stream Input, TextWriter Out, TextWriter Error)
{
    public const string InputName = "standard input";

    private const int BufferSize = 1 << 15;

    private static readonly UTF8Encoding Utf8WithoutBom = new(encoderShouldEmitUTF8Identifier: false);

    public bool IsInputRedirected { get; init; } = true;

    public bool IsOutRedirected { get; init; } = true;

    public bool IsErrorRedirected { get; init; } = true;

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The count of results, if <see cref="Error"/> shows one.</summary>
    public StatusLine? Status => Error as StatusLine;

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        var output = OpenOutput();
        var error = Writer(Console.OpenStandardError(), buffered: false);

        // Results on the screen are their own progress, and the reader of a pipe (here a FileStream) may be writing there too.
        bool isUnseen = Console.IsOutputRedirected && output is not FileStream && !OperatingSystem.IsWindows();
        return new(
            Console.OpenStandardInput(),
            Writer(output, buffered: Console.IsOutputRedirected),
            isUnseen && !Console.IsErrorRedirected ? new StatusLine(error, TimeProvider.System) : error)
        {
            IsInputRedirected = Console.IsInputRedirected,
            IsOutRedirected = Console.IsOutputRedirected,
            IsErrorRedirected = Console.IsErrorRedirected,
            Cancellation = cancellation,
        };
    }

    /// <summary>Whether a write failed because its reader has gone, as <c>head</c> does. On Unix the code is errno.</summary>
    public static bool IsClosedPipe(Exception fault) => fault is IOException { HResult: 32 };

    /// <summary>Counts a result, and flushes it if a program that feeds standard input a line at a time may await it.</summary>
    public void EndResult(string source)
    {
        // Whoever types the input needs no count, and it would overwrite their line.
        if (source != InputName || IsInputRedirected)
            Status?.Count();
        if (source == InputName)
            Out.Flush();
    }

    /// <summary>What messages call a path.</summary>
    public static string NameOf(string path) => path == "-" ? InputName : path;

    /// <summary>Opens a text file, or standard input for <c>-</c>.</summary>
    public TextReader Open(string path) => path == "-" ? TextInput.Open(Input, InputName) : TextInput.Open(path);

    /// <summary>Work on so many threads, or on one for each core, that Ctrl-C stops.</summary>
    public ParallelOptions Parallel(int? threads) =>
        new() { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount, CancellationToken = Cancellation };

    public void Warn(string message) => Error.WriteLine($"hhmm: warning: {message}");

    private static StreamWriter Writer(Stream stream, bool buffered) =>
        new(stream, Utf8WithoutBom, BufferSize) { NewLine = "\n", AutoFlush = !buffered };

    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            if (!Console.IsOutputRedirected)
                Console.OutputEncoding = Encoding.UTF8;
        }
        else if (Console.IsOutputRedirected)
        {
            // The console's stream hides a closed pipe, so the work would go on for nobody. A FileStream reports it,
            // but suits pipes only: in a file it keeps a position of its own, which the next writer would not see.
            var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!output.CanSeek)
                return output;
        }

        return Console.OpenStandardOutput();
    }
}
