using System.Runtime.InteropServices;
using CompiledHhmm.Training.Runs;

namespace CompiledHhmm.Cli.Terminals;

/// <summary>Turns Ctrl-C, a hang-up and a request to terminate into a cancellation, so that a command can tidy up.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan TimeToTidyUp = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() => registrations =
    [
        PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt),
        PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt),
        PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt),
    ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
    }

    private void Interrupt(PosixSignalContext context)
    {
        source.Cancel();

        // A command that waits for input never sees the token. When this returns, the signal ends the process.
        Thread.Sleep(TimeToTidyUp);
        AtomicFile.DiscardUnfinished();
    }
}
