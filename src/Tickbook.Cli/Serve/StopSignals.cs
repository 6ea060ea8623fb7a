using System.Runtime.InteropServices;

namespace Tickbook.Cli;

/// <summary>Turns the first Ctrl-C or SIGTERM into a request to stop. A second one ends the process at once.</summary>
internal sealed class StopSignals : IDisposable
{
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private readonly TaskCompletionSource received = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly List<IDisposable> registrations;

    public StopSignals(CancellationToken stop)
    {
        registrations =
        [
            stop.Register(() => received.TrySetResult()),
            PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = received.TrySetResult()),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = received.TrySetResult()),
        ];
        if (!OperatingSystem.IsWindows())
        {
            // At a limit on file sizes, this signal would end the process without a message. If it is ignored, the write fails
            // as it does on a full disk.
            registrations.Add(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
        }
    }

    public Task Received => received.Task;

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());
}
