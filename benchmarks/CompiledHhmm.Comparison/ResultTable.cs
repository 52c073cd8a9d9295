using static System.FormattableString;

namespace CompiledHhmm.Comparison;

/// <summary>Writes the results as a Markdown table.</summary>
internal static class ResultTable
{
    public static string Write(IEnumerable<Result> results, Result baseline) => $"""
        | parser | F1 | failed | words/s | × {Escape(baseline.Name)} | start-up | peak memory | timed run |
        |---|--:|--:|--:|--:|--:|--:|--:|
        {string.Join('\n', results.Select(result => $"| {string.Join(" | ", Cells(result, baseline).Select(Invariant))} |"))}

        """;

    private static FormattableString[] Cells(Result result, Result baseline) =>
    [
        $"{Escape(result.Name)}",
        $"{(result.HasPhrases ? Invariant($"{result.Score.F1:F2}") : "n/a")}",
        $"{result.Score.Failed}",
        $"{result.WordsPerSecond:N0}",
        $"{Ratio(result.WordsPerSecond / baseline.WordsPerSecond)}",
        $"{result.StartUpSeconds:F2} s",
        $"{Megabytes(result.PeakBytes)}",
        $"{result.Words:N0} words in {result.Seconds:F1} s",
    ];

    private static string Ratio(double ratio) => ratio < 1 ? Invariant($"{ratio:G2}") : Invariant($"{ratio:N1}");

    private static string Megabytes(long? bytes) => bytes is null ? "n/a" : Invariant($"{bytes / 1e6:N0} MB");

    private static string Escape(string name) => name.Replace("|", @"\|");
}
