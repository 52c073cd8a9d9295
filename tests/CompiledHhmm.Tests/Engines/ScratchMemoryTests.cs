using CompiledHhmm.Contract;
using CompiledHhmm.Memory;
using CompiledHhmm.Tests.Support;

namespace CompiledHhmm.Tests.Engines;

public sealed class ScratchMemoryTests
{
    [Fact]
    public void A_pool_keeps_no_more_than_the_processors_can_use()
    {
        var pool = new Pool<Scratch>(() => new Scratch());
        Scratch[] burst = [.. Enumerable.Range(0, Environment.ProcessorCount + 5).Select(_ => pool.Rent())];
        Array.ForEach(burst, pool.Return);
        Assert.Equal(Environment.ProcessorCount, burst.Count(_ => burst.Contains(pool.Rent())));
    }

    [Theory, InlineData(SentenceLimits.MaxUsual, true), InlineData(SentenceLimits.MaxUsual + 1, false)]
    public void The_memory_of_a_giant_sentence_is_given_back(int words, bool isKept)
    {
        var parser = Pcfg.Load("S -> 'a' S | 'a'");
        var first = parser.SentenceParsers.Use(worker => worker);
        Assert.False(parser.ParseWords(Enumerable.Repeat("a", words)).IsFallback);
        Assert.Equal(isKept, first == parser.SentenceParsers.Rent());
    }

    [Fact]
    public void No_more_threads_hold_a_turn_than_there_are_processors()
    {
        int holders = 0;
        Threads.Run(Environment.ProcessorCount + 8, stackBytes: 0, _ =>
        {
            using var turn = Turn.Take(default);
            int together = Interlocked.Increment(ref holders);
            Thread.Sleep(2);
            Interlocked.Decrement(ref holders);
            Assert.InRange(together, 1, Environment.ProcessorCount);
        });
    }

    private sealed class Scratch : IScratch;
}
