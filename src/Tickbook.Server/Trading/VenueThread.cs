using System.Diagnostics;
using System.Threading.Channels;

namespace Tickbook.Server;

/// <summary>The venue takes no more work, or none just now. Nothing of the request is acknowledged.</summary>
internal sealed class VenueStoppedException(string message = "The venue has stopped.") : Exception(message);

/// <summary>A way in whose own state is committed together with the venue's, and whose messages wait for that commit.</summary>
internal interface IGateway
{
    /// <summary>Writes the messages for <see cref="Exchange.Notices"/>, and clears them.</summary>
    void Report();

    /// <summary>Before each commit, and several times a second at least.</summary>
    void Save();

    /// <summary>After each commit.</summary>
    void Release();
}

/// <summary>
/// The one thread that uses the venue. It does whatever work is waiting in one transaction, commits, and only then answers.
/// Work that arrives during a commit shares the next one, so commits group by themselves under load.
/// </summary>
internal sealed class VenueThread(Journal journal, Exchange exchange, Metrics metrics)
{
    private static readonly TimeSpan Idle = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestBatch = TimeSpan.FromMilliseconds(10);

    private readonly Channel<Work> waiting = System.Threading.Channels.Channel.CreateBounded<Work>(
        new BoundedChannelOptions(Bounds.WaitingWork) { SingleReader = true, AllowSynchronousContinuations = true }
    );

    private readonly List<Work> batch = [];

    /// <summary>Ends after <see cref="Stop"/>, or with the fault that stopped the venue.</summary>
    public Task Stopped { get; private set; } = Task.CompletedTask;

    public int Waiting => waiting.Reader.Count;

    public void Start(IGateway gateway) =>
        Stopped = Task.Factory.StartNew(
            () => Serve(gateway),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    /// <summary>Gives the work's result once it is on disk.</summary>
    /// <exception cref="VenueStoppedException">The queue is full, or the venue has stopped.</exception>
    public Task<T> Run<T>(Func<Exchange, T> work)
    {
        var queued = new Work<T>(work);
        return waiting.Writer.TryWrite(queued)
            ? queued.Result
            : Task.FromException<T>(
                Waiting > 0 ? new VenueStoppedException("The venue's queue is full. Try again.") : new VenueStoppedException()
            );
    }

    /// <summary>Waits for room in the queue, but not for the work.</summary>
    /// <exception cref="ChannelClosedException">The venue has stopped.</exception>
    public ValueTask Post(Action work) => waiting.Writer.WriteAsync(new Posted(work));

    /// <summary>Does the work that is waiting, and then ends.</summary>
    public void Stop() => waiting.Writer.TryComplete();

    private void Serve(IGateway gateway)
    {
        try
        {
            Task<bool>? arrival = null;
            while (!(arrival ??= waiting.Reader.WaitToReadAsync().AsTask()).Wait(Idle) || arrival.Result)
            {
                arrival = arrival.IsCompleted ? null : arrival;
                Transact(gateway, isLast: false);
            }

            Transact(gateway, isLast: true);
        }
        finally
        {
            Stop();
            while (waiting.Reader.TryRead(out var work))
            {
                batch.Add(work);
            }

            batch.ForEach(work => work.Fail(new VenueStoppedException()));
        }
    }

    private void Transact(IGateway gateway, bool isLast)
    {
        var start = Stopwatch.GetTimestamp();
        journal.Begin();
        CatchUp(gateway);
        while (Stopwatch.GetElapsedTime(start) < LongestBatch || batch.Count == 0)
        {
            if (!waiting.Reader.TryRead(out var work))
            {
                break;
            }

            batch.Add(work);
            Do(work);
            CatchUp(gateway);
        }

        gateway.Save();
        var saving = Stopwatch.GetTimestamp();
        exchange.Commit(showsTime: batch.Count > 0, isLast);
        metrics.CountSaving(Stopwatch.GetElapsedTime(saving));
        gateway.Release();
        batch.ForEach(work => work.Answer());
        batch.Clear();
    }

    private void CatchUp(IGateway gateway)
    {
        exchange.Tick();
        gateway.Report();
    }

    private void Do(Work work)
    {
        try
        {
            work.Do(exchange);
        }
        catch (Exception fault) when (work is not Posted && fault is not JournalException && !exchange.IsTorn)
        {
            work.Fail(fault);
        }
    }

    private abstract class Work
    {
        public abstract void Do(Exchange exchange);

        public virtual void Answer() { }

        public virtual void Fail(Exception fault) { }
    }

    private sealed class Posted(Action work) : Work
    {
        public override void Do(Exchange exchange) => work();
    }

    private sealed class Work<T>(Func<Exchange, T> work) : Work
    {
        private readonly TaskCompletionSource<T> answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private T? result;

        public Task<T> Result => answer.Task;

        public override void Do(Exchange exchange) => result = work(exchange);

        public override void Answer() => answer.TrySetResult(result!);

        public override void Fail(Exception fault) => answer.TrySetException(fault);
    }
}
