using System.Collections.Concurrent;

namespace CompiledHhmm.Memory;

/// <summary>Scratch memory that one thread uses at a time.</summary>
internal interface IScratch
{
    /// <summary>Lets go of the last job. Returns false if that job grew it too large to be worth keeping.</summary>
    bool Release() => true;
}

/// <summary>
/// Lends scratch memory to any number of threads at once, but keeps only as much as the processors can use. What is not
/// returned, because its work threw, is never used again.
/// </summary>
internal sealed class Pool<T>(Func<T> create)
    where T : class, IScratch
{
    private readonly ConcurrentQueue<T> idle = [];

    public T Rent() => idle.TryDequeue(out var item) ? item : create();

    public void Return(T item)
    {
        if (item.Release() && idle.Count < Environment.ProcessorCount)
            idle.Enqueue(item);
    }

    public TResult Use<TResult>(Func<T, TResult> work)
    {
        var item = Rent();
        var result = work(item);
        Return(item);
        return result;
    }
}
