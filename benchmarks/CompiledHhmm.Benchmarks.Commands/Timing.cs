using System.Diagnostics;
using System.Globalization;

namespace CompiledHhmm.Benchmarks.Commands;

/// <summary>Rivals take short turns, and each counts by its best, so that a busy machine does not change their ratios.</summary>
internal static class Timing
{
    private const int Turns = 100, Passes = 40, Starts = 5;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);

    /// <summary>The time and the memory that each rival takes for a sentence, once it is warm.</summary>
    public static (double Nanoseconds, double Bytes)[] Compare(string[] texts, Func<string, object?>[] rivals)
    {
        var best = Array.ConvertAll(rivals, _ => (Nanoseconds: double.MaxValue, Bytes: 0.0));
        for (var (turn, clock) = (0, Stopwatch.StartNew()); turn < Turns; turn += clock.Elapsed > WarmUp ? 1 : 0)
        {
            foreach (var (index, read) in rivals.Index())
            {
                long bytes = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
                for (int pass = 0; pass < Passes; pass++)
                {
                    foreach (string text in texts)
                        GC.KeepAlive(read(text));
                }

                double calls = Passes * texts.Length, time = Stopwatch.GetElapsedTime(start).TotalNanoseconds / calls;
                best[index] = (Math.Min(best[index].Nanoseconds, time), (GC.GetAllocatedBytesForCurrentThread() - bytes) / calls);
            }
        }

        return best;
    }

    /// <summary>The least milliseconds that this program prints, when it is started afresh with each list of arguments.</summary>
    public static double[] FirstCalls(string[][] calls)
    {
        double[][] rounds = [.. Enumerable.Range(0, Starts).Select(_ => Array.ConvertAll(calls, arguments =>
        {
            using var process =
                Process.Start(new ProcessStartInfo(Environment.ProcessPath!, arguments) { RedirectStandardOutput = true })!;
            return double.Parse(process.StandardOutput.ReadToEnd(), CultureInfo.InvariantCulture);
        }))];
        return [.. calls.Select((_, call) => rounds.Min(round => round[call]))];
    }
}
