namespace CompiledHhmm.Playground.Components;

/// <summary>Runs jobs on the page's one thread. A new job ends the one before at that one's next pause.</summary>
internal sealed class LatestOnly
{
    private int started, finished;

    public bool IsBusy => finished != started;

    /// <param name="delay">The milliseconds to wait first, in case the user is still typing.</param>
    /// <param name="job">The job. It gets a function that lets the browser draw and take keys.</param>
    public async Task Run(int delay, Func<Func<Task>, Task> job)
    {
        int own = ++started;
        try
        {
            await Pause(delay);
            await job(() => Pause(1));
            finished = own;
        }
        catch (OperationCanceledException) when (own != started)
        {
            // The newer job gives the answer.
        }

        async Task Pause(int milliseconds)
        {
            await Task.Delay(milliseconds);
            if (own != started)
                throw new OperationCanceledException();
        }
    }
}
