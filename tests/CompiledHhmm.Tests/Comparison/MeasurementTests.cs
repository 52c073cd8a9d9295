using System.Xml.Linq;
using CompiledHhmm.Comparison;
using CompiledHhmm.Tests.Support;
using CompiledHhmm.Training.Scoring;

namespace CompiledHhmm.Tests.Comparison;

public sealed class MeasurementTests
{
    private static readonly Result Slow = new("slow", new BracketScore(80, 100, 100, 2), 24_000, 120, 3, 1_200_000_000);
    private static readonly Result Fast = new("fast", new BracketScore(85, 100, 100, 0), 1_500_000, 30, 0.05, null);

    [Theory]
    [InlineData(4, 2, 11.5)]
    [InlineData(2.01, 2, 50)]
    [InlineData(1.9, 2, 50)]
    public void The_corpus_grows_by_the_time_spent_past_start_up(double seconds, double startUp, double growth) =>
        Assert.Equal(growth, Trial.Growth(seconds, startUp, targetSeconds: 22), precision: 6);

    [Fact]
    public void Memory_adds_up_over_descendants_only()
    {
        using var proc = new TempFolder();
        foreach (var (id, parent, size) in new[] { (1, 0, 1), (7, 1, 20), (9, 7, 300), (3, 9, 4_000), (8, 1, 50_000) })
            proc.Write($"{id}/status", $"Name:\tsh\nPid:\t{id}\nPPid:\t{parent}\nVmHWM:\t  {size} kB\n");
        proc.Write("12/ended", "");

        Assert.Equal(4_320 * 1024, MemoryWatch.Measure(proc.Root, processId: 7));
    }

    [Fact]
    public void The_table_gives_speeds_as_multiples_of_the_baseline() => Assert.EndsWith(
        """
        | fast | 85.00 | 0 | 50,000 | 250.0 | 0.05 s | n/a | 1,500,000 words in 30.0 s |
        | slow | 80.00 | 2 | 200 | 1.0 | 3.00 s | 1,200 MB | 24,000 words in 120.0 s |

        """,
        ResultTable.Write([Fast, Slow], baseline: Slow));

    [Fact]
    public void A_program_that_finds_no_phrases_has_a_speed_but_no_F1_and_no_point()
    {
        var tagger = Fast with { Name = "tagger", Score = new(Matched: 0, Gold: 100, Predicted: 0, Failed: 0) };

        Assert.Contains("| tagger | n/a | 0 | 50,000 |", ResultTable.Write([tagger, Slow], baseline: Slow));
        Assert.Equal(SpeedPlot.Write([Fast, Slow]), SpeedPlot.Write([Fast, tagger, Slow]));
    }

    [Fact]
    public void The_plot_puts_equal_ratios_of_speed_equally_far_apart()
    {
        var results = new[] { Slow, Slow with { Seconds = 12 }, Slow with { Seconds = 1.2 } };

        double[] x = [.. XElement.Parse(SpeedPlot.Write(results)).Elements().Attributes("cx").Select(cx => (double)cx)];

        Assert.True(x[1] > x[0]);
        Assert.Equal(x[1] - x[0], x[2] - x[1], tolerance: 0.2);
    }
}
