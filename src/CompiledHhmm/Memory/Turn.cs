namespace CompiledHhmm.Memory;

/// <summary>
/// The use of one processor, for a short job that needs scratch memory. More such jobs at once than there are processors would
/// finish no sooner and each hold its memory, so the rest wait in line.
/// </summary>
internal readonly struct Turn(bool isHeld) : IDisposable
{
    private static readonly SemaphoreSlim Processors = new(Environment.ProcessorCount);

    public static Turn Take(CancellationToken cancellation)
    {
        // Only asynchronous waiters are served in order. Among the others, a busy thread could starve the rest.
        if (!Processors.Wait(0, cancellation))
            Processors.WaitAsync(cancellation).GetAwaiter().GetResult();
        return new Turn(isHeld: true);
    }

    public void Dispose()
    {
        if (isHeld)
            Processors.Release();
    }
}
