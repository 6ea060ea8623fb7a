using System.Diagnostics;
using System.Threading.Channels;

namespace Tickbook.Journal;

/// <summary>The venue takes no more work, or none just now. Nothing of the request is acknowledged.</summary>
internal sealed class VenueStoppedException(string message = "The venue has stopped.") : Exception(message);

/// <summary>A way in whose own state is committed together with the venue's, and whose messages wait for that commit.</summary>
internal interface IGateway
{
    /// <summary>Takes the events that the clock or another way in caused, as they happen.</summary>
    void Report(IReadOnlyList<RecordedEvent> events);

    /// <summary>Before each commit, and several times a second at least.</summary>
    void Save();

    /// <summary>After each commit.</summary>
    void Release();
}

/// <summary>
/// The one thread that uses the venue. It does whatever work is waiting in one transaction, commits, and only then answers.
/// Work that arrives during a commit shares the next one, so commits group by themselves under load.
/// </summary>
internal sealed class VenueThread(JournalFile journal, JournaledVenue venue)
{
    public const int MostWaiting = 4096;

    private static readonly TimeSpan Idle = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestBatch = TimeSpan.FromMilliseconds(10);

    private readonly Channel<Work> waiting = System.Threading.Channels.Channel.CreateBounded<Work>(
        new BoundedChannelOptions(MostWaiting) { SingleReader = true, AllowSynchronousContinuations = true }
    );

    private readonly List<Work> batch = [];

    /// <summary>Ends after <see cref="Stop"/>, or with the fault that stopped the venue.</summary>
    public Task Stopped { get; private set; } = Task.CompletedTask;

    /// <summary>The time that all commits have taken.</summary>
    public TimeSpan CommitTime { get; private set; }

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
    public Task<T> Run<T>(Func<JournaledVenue, T> work)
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
        venue.Tick();
        while (Stopwatch.GetElapsedTime(start) < LongestBatch || batch.Count == 0)
        {
            if (!waiting.Reader.TryRead(out var work))
            {
                break;
            }

            batch.Add(work);
            Do(work);
            venue.Tick();
        }

        gateway.Save();
        var saving = Stopwatch.GetTimestamp();
        venue.Commit(showsTime: batch.Count > 0, isLast);
        CommitTime += Stopwatch.GetElapsedTime(saving);
        gateway.Release();
        batch.ForEach(work => work.Answer());
        batch.Clear();
    }

    private void Do(Work work)
    {
        try
        {
            work.Do(venue);
        }
        catch (Exception fault) when (work is not Posted && fault is not JournalException && !venue.IsTorn)
        {
            work.Fail(fault);
        }
    }

    private abstract class Work
    {
        public abstract void Do(JournaledVenue venue);

        public virtual void Answer() { }

        public virtual void Fail(Exception fault) { }
    }

    private sealed class Posted(Action work) : Work
    {
        public override void Do(JournaledVenue venue) => work();
    }

    private sealed class Work<T>(Func<JournaledVenue, T> work) : Work
    {
        private readonly TaskCompletionSource<T> answer = new(TaskCreationOptions.RunContinuationsAsynchronously);
        private T? result;

        public Task<T> Result => answer.Task;

        public override void Do(JournaledVenue venue) => result = work(venue);

        public override void Answer() => answer.TrySetResult(result!);

        public override void Fail(Exception fault) => answer.TrySetException(fault);
    }
}
