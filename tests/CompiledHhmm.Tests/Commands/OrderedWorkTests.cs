using CompiledHhmm.Threading;

namespace CompiledHhmm.Tests.Commands;

public sealed class OrderedWorkTests
{
    [Fact]
    public void A_closed_output_ends_the_run_while_a_thread_waits_for_input()
    {
        TaskCompletionSource waiting = new(), typed = new();
        bool gaveUp = false;
        var work = new OrderedWork<int, int>(Input(), item => item, _ =>
        {
            waiting.Task.Wait();
            throw new IOException("Broken pipe");
        });

        Assert.Throws<IOException>(() => work.Run(threads: 2));
        Assert.False(gaveUp);
        typed.SetResult();

        IEnumerable<int> Input()
        {
            yield return 1;
            waiting.SetResult();
            gaveUp = !typed.Task.Wait(TimeSpan.FromSeconds(30));
        }
    }
}
