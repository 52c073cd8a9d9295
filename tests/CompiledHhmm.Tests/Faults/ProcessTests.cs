using System.Diagnostics;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Faults;

/// <summary>What only a real process shows: signals, full devices, closed pipes, the locale and a cap on memory.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Parse = "hhmm parse --tokenized --preset fast";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [LinuxTheory]
    [InlineData("INT", 130), InlineData("TERM", 143), InlineData("KILL", 137)]
    public void A_signal_leaves_the_old_model_and_training_resumes_to_the_same_bytes(string signal, int exitCode)
    {
        string trees = folder.Write("trees.mrg", MadeUpTreebank.Text(40)), model = folder.Write("out/m.hhmm", "old");
        string[] train = ["train", trees, "--cycles", "1", "--grammars", "2", "--threads", "1", "-o"];

        // A named pipe in place of the second checkpoint holds the run there. A shell's background jobs ignore Ctrl-C.
        var outcome = Shell($"""
            mkdir out/m.hhmm.checkpoint; mkfifo out/m.hhmm.checkpoint/grammar-1.counts
            env --default-signal hhmm {string.Join(' ', train)} {model} &
            exec 3> out/m.hhmm.checkpoint/grammar-1.counts
            kill -{signal} $!; wait $! 2> /dev/null
            """);
        File.Delete($"{model}.checkpoint/grammar-1.counts");

        Assert.Equal((exitCode, "old"), (outcome.ExitCode, File.ReadAllText(model)));
        Assert.DoesNotContain("Exception", outcome.Error);
        Assert.Equal(["grammar-0.counts", "m.hhmm", "m.hhmm.checkpoint"], Left());

        Assert.DoesNotContain("grammar 1 of", Hhmm.Run([.. train, model]).Error);
        Assert.Contains("grammar 1 of", Hhmm.Run([.. train, folder.PathOf("whole.hhmm")]).Error);
        Assert.Equal(File.ReadAllBytes(folder.PathOf("whole.hhmm")), File.ReadAllBytes(model));
        Assert.Equal(["m.hhmm"], Left());

        string[] Left() => [.. new DirectoryInfo(folder.PathOf("out")).GetFileSystemInfos("*", SearchOption.AllDirectories)
            .Select(entry => entry.Name).Order(StringComparer.Ordinal)];
    }

    [LinuxTheory]
    [InlineData($"{Parse} --text Go > /dev/full", 1, "^hhmm: No space left on device\n$")]
    [InlineData($"{Parse} --text Go > /dev/full 2> /dev/full", 1, "^$")]
    [InlineData($"yes Go 2> /dev/null | {{ {Parse} --threads 4; echo $? >&2; }} | head -1", 0, "^0\n$")]
    [InlineData($"yes Go 2> /dev/null | tr -d '\\n' 2> /dev/null | {Parse}", 1, "^hhmm: standard input:1: the line is longer")]
    [InlineData($"yes a | head -2000000 | tr '\\n' ' ' | {Parse}", 1, "hhmm: standard input:1: .* more than 1000000 tokens")]
    [InlineData("yes a | hhmm measures --table - --column a", 1, "hhmm: standard input:5000001: .* more than 5000000 lines")]
    public void Ends_with_no_stack_trace(string script, int exitCode, string error)
    {
        var outcome = Shell(script);

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Matches(error, outcome.Error);
    }

    [LinuxTheory]
    [InlineData("de_DE.UTF-8"), InlineData("tr_TR.UTF-8")]
    public void The_locale_changes_nothing(string locale) => Assert.Equal(
        Hhmm.Run("measures", "--text", "IT IS 1.5 İ, café."),
        Shell($"LC_ALL={locale} hhmm measures --threads 2 --text 'IT IS 1.5 İ, café.'"));

    /// <summary>Runs a script in which <c>hhmm</c> may use 1 GB. Whatever hangs is ended after five minutes.</summary>
    private Hhmm.Outcome Shell(string script)
    {
        var start = new ProcessStartInfo("timeout", ["--signal=KILL", "300", "sh", "-c", script])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = $"{AppContext.BaseDirectory}:{start.Environment["PATH"]}";
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x40000000";
        using var shell = Process.Start(start)!;
        var (output, error) = (shell.StandardOutput.ReadToEndAsync(), shell.StandardError.ReadToEndAsync());
        shell.WaitForExit();
        return new(shell.ExitCode, output.Result, error.Result);
    }
}
