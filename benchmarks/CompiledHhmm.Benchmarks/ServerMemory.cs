using System.Diagnostics;
using CompiledHhmm.English;

namespace CompiledHhmm.Benchmarks;

/// <summary>Shows the memory of a process in which ever more threads share the English parser, as in a server.</summary>
internal static class ServerMemory
{
    private const double Megabyte = 1 << 20;

    public static void Report(string tokens, TextWriter output)
    {
        string[][] sentences = [.. File.ReadLines(tokens).Select(line => line.Split(' '))];
        output.WriteLine("| Work | Words/s of processor time | Peak of the process so far, MB | Live heap afterwards, MB |");
        output.WriteLine("|---|--:|--:|--:|");
        Row("1 thread, warming up", sentences, 1);
        Row("2 threads", sentences, 2);
        Row("16 threads", [.. sentences, .. sentences, .. sentences], 16);
        Row("one sentence of 2,000 words", [string.Join(' ', Enumerable.Repeat("the dog saw cats and", 400)).Split(' ')], 1);

        void Row(string name, string[][] work, int threads)
        {
            var before = Process.GetCurrentProcess().TotalProcessorTime;
            ParseAll(work, threads);
            using var process = Process.GetCurrentProcess();
            double speed = work.Sum(words => words.Length) / (process.TotalProcessorTime - before).TotalSeconds;
            double peak = process.PeakWorkingSet64 / Megabyte, live = GC.GetTotalMemory(forceFullCollection: true) / Megabyte;
            output.WriteLine($"| {name} | {speed:N0} | {peak:F0} | {live:F0} |");
        }
    }

    private static void ParseAll(string[][] sentences, int count)
    {
        int next = -1;
        Thread[] threads = [.. Enumerable.Range(0, count).Select(_ => new Thread(() =>
        {
            for (int index; (index = Interlocked.Increment(ref next)) < sentences.Length;)
                EnglishParser.Instance.ParseWords(sentences[index]);
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
    }
}
