using CompiledHhmm.Cli;
using CompiledHhmm.Cli.Terminals;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Commands;

public sealed class StatusLineTests
{
    private const string Blank = "\r             \r";

    [Fact]
    public void Quick_work_shows_no_count() => Assert.Equal("", Screen("a\na\n", tenthsForEach: 1));

    [Fact]
    public void Slow_work_is_counted_once_a_second_and_leaves_a_clean_line() =>
        Assert.Equal($"\r2 done in 1 s\r4 done in 2 s{Blank}", Screen("a\na\na\na\n", tenthsForEach: 5));

    [Fact]
    public void A_message_takes_the_place_of_the_count() =>
        Assert.Matches($"^\r1 done in 1 s{Blank}hhmm: [^\r]*\n$", Screen("b\n", tenthsForEach: 10));

    private static string Screen(string lines, int tenthsForEach)
    {
        using var folder = new TempFolder();
        using var screen = new StringWriter { NewLine = "\n" };
        using var status = new StatusLine(screen, new SteppingClock(tenthsForEach));
        string[] call = ["parse", "--lines", folder.Write("in.txt", lines), "--grammar", folder.Write("g.pcfg", "S -> 'a'")];
        App.Run(call, new Terminal(Stream.Null, TextWriter.Null, status));
        return screen.ToString();
    }

    /// <summary>Moves on by so many tenths of a second each time that it is read.</summary>
    private sealed class SteppingClock(int step) : TimeProvider
    {
        private long now;

        public override long TimestampFrequency => 10;

        public override long GetTimestamp() => now += step;
    }
}
