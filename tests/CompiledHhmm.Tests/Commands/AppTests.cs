using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class AppTests
{
    [Theory]
    [InlineData("evaluate", "'evaluate'")]
    [InlineData("eval gold", "missing")]
    [InlineData("eval --sumary gold", "Unrecognized option '--sumary'")]
    [InlineData("pasre", "Did you mean 'parse'?")]
    [InlineData("parse --tokenised", "Did you mean '--tokenized'?")]
    [InlineData("predict --text a --cont 3", "Did you mean '--count'?")]
    [InlineData("inspect", "The argument PATH is missing.")]
    [InlineData("deps --format xml", "one of: 'conllu', 'json', 'svg', 'tree'.")]
    [InlineData("deps --preset fast eval trees", "'eval' must come straight after 'deps', before '--preset'.")]
    [InlineData("clean talk train trees -o model", "'train' must come straight after 'clean', before 'talk'.")]
    [InlineData("interpret --grammar g --world w talk.lat", "needs --lattices")]
    public void A_wrong_call_exits_with_2_and_points_to_the_help(string call, string mistake)
    {
        var outcome = Hhmm.Run(call.Split(' '));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(mistake, outcome.Error);
        Assert.Contains("--help", outcome.Error);
    }

    [Fact]
    public void No_arguments_show_the_commands() => Assert.Matches(@"Compare parsers:\s+eval +\w", Hhmm.Run().Out);

    [Theory]
    [InlineData("@absent")]
    [InlineData("-absent")]
    public void Bad_input_exits_with_1_and_one_line(string file)
    {
        var outcome = Hhmm.Run("eval", "--", file, file);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches($"^hhmm: {file}: .*\n$", outcome.Error);
    }

    [Theory]
    [InlineData("parse", "The dog barked.", "put --text before it")]
    [InlineData("parse", "my notes.txt", "no such file; check the path")]
    [InlineData("papers", "absent", "no such folder")]
    public void A_missing_path_gets_the_likeliest_cause(string command, string path, string cause) =>
        Assert.Contains(cause, Hhmm.Run(command, path).Error);

    [Fact]
    public void A_full_disk_is_one_line() =>
        Assert.Equal((1, "hhmm: No space left"), EvalInto(new FailingWriter(new IOException("No space left"))));

    [Fact]
    public void A_closed_pipe_ends_the_run_quietly() =>
        Assert.Equal((0, ""), EvalInto(new FailingWriter(new IOException("Broken pipe", hresult: 32))));

    [Fact]
    public void An_interruption_ends_the_run_quietly() =>
        Assert.Equal((130, ""), EvalInto(TextWriter.Null, new CancellationToken(canceled: true)));

    private static (int ExitCode, string Error) EvalInto(TextWriter output, CancellationToken cancellation = default)
    {
        using var folder = new TempFolder();
        using var error = new StringWriter();
        string trees = folder.Write("trees.mrg", "(S (A a))");
        int exitCode = App.Run(["eval", trees, trees], new Terminal(Stream.Null, output, error) { Cancellation = cancellation });
        return (exitCode, error.ToString().TrimEnd());
    }

    private sealed class FailingWriter(IOException fault) : StringWriter
    {
        public override void Flush() => throw fault;
    }
}
