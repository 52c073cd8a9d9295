using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace CompiledHhmm.Threading;

/// <summary>Ordered work for a caller who asks for the results one by one.</summary>
internal static class OrderedWork
{
    public const int MaxThreads = 256;

    /// <summary>The work starts with the enumeration, and is cancelled when that ends.</summary>
    public static IEnumerable<TResult> Select<TItem, TResult>(
        IEnumerable<TItem> items, Func<TItem, CancellationToken, TResult> map, int threads, CancellationToken cancellation) =>
        threads == 1 ? items.Select(item => map(item, cancellation)) : OnThreads(items, map, threads, cancellation);

    private static IEnumerable<TResult> OnThreads<TItem, TResult>(
        IEnumerable<TItem> items, Func<TItem, CancellationToken, TResult> map, int threads, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var (results, token) = (new BlockingCollection<TResult>(boundedCapacity: 4 * threads), stop.Token);
        ExceptionDispatchInfo? fault = null;
        new Thread(Produce) { IsBackground = true }.Start();
        try
        {
            foreach (var result in results.GetConsumingEnumerable(cancellation))
                yield return result;
            fault?.Throw();
        }
        finally
        {
            stop.Cancel();
        }

        void Produce()
        {
            try
            {
                new OrderedWork<TItem, TResult>(items, item => map(item, token), each => results.Add(each, token)).Run(threads);
            }
            catch (Exception failure)
            {
                fault = ExceptionDispatchInfo.Capture(failure);
            }

            results.CompleteAdding();
        }
    }
}

/// <summary>
/// Maps a stream of items on several threads and hands on the results in order. Only a bounded number is under way at
/// once. Each thread reads, works and writes in turn, so no core is spent on passing work around.
/// </summary>
internal sealed class OrderedWork<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> map, Action<TResult> emit)
{
    private const int AheadPerThread = 64;

    private readonly object reading = new(), writing = new();
    private readonly Dictionary<long, Func<TResult>> finished = [];
    private readonly TaskCompletionSource stopped = new();
    private long read, written;
    private volatile ExceptionDispatchInfo? fault;

    /// <summary>Returns at the first fault, without waiting for a thread that is blocked on input that may never come.</summary>
    public void Run(int threads)
    {
        var source = items.GetEnumerator();
        var room = new SemaphoreSlim(threads * AheadPerThread);
        int working = threads;
        if (threads == 1)
        {
            WorkAndLeave();
        }
        else
        {
            for (int thread = 0; thread < threads; thread++)
                new Thread(WorkAndLeave) { IsBackground = true }.Start();
        }

        stopped.Task.Wait();
        fault?.Throw();

        void WorkAndLeave()
        {
            Work(source, room);
            if (Interlocked.Decrement(ref working) > 0)
                return;
            try
            {
                source.Dispose();
            }
            catch (Exception failure)
            {
                // On a thread of our own, it would end the process.
                fault ??= ExceptionDispatchInfo.Capture(failure);
            }

            room.Dispose();
            stopped.TrySetResult();
        }
    }

    private void Work(IEnumerator<TItem> source, SemaphoreSlim room)
    {
        for (room.Wait(); fault is null; room.Wait())
        {
            long place = -1;
            Func<TResult> outcome;
            try
            {
                TItem item;
                lock (reading)
                {
                    place = read++;
                    if (!source.MoveNext())
                        break;
                    item = source.Current;
                }

                var result = map(item);
                outcome = () => result;
            }
            catch (Exception failure)
            {
                // It is raised in its turn, so that everything before it still comes out.
                outcome = () => { ExceptionDispatchInfo.Throw(failure); return default; };
            }

            Hand(place, outcome, room);
        }

        // Wakes the next thread that waits, which then sees the end too.
        room.Release();
    }

    private void Hand(long place, Func<TResult> outcome, SemaphoreSlim room)
    {
        lock (writing)
        {
            finished[place] = outcome;
            try
            {
                for (; fault is null && finished.Remove(written, out var next); written++, room.Release())
                    emit(next());
            }
            catch (Exception failure)
            {
                fault = ExceptionDispatchInfo.Capture(failure);
                stopped.TrySetResult();
                room.Release();
            }
        }
    }
}
