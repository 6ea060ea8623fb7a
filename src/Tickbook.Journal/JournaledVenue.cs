using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>The venue with its clock and its journal. Only the <see cref="VenueThread"/> may use it.</summary>
internal sealed class JournaledVenue
{
    // A commit promises that no later time is shown until the next one. This much slack spares most questions a commit.
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(1);

    private readonly JournalFile journal;
    private readonly JournalOptions options;
    private readonly RunningClock clock;
    private readonly EventRecorder recorder;
    private IGateway? gateway;

    public JournaledVenue(JournalFile journal, JournalOptions options)
    {
        this.journal = journal;
        this.options = options;
        Venue = new TradingVenue(options.Rulebook, options.Venue);
        FixStore = new FixTable(journal.Tables);
        clock = new RunningClock(options, journal.Saved);
        recorder = new EventRecorder(journal.Tables, Venue, journal.Saved, options.CountEvent);
    }

    /// <summary>The FIX sessions' state, which is committed together with the orders.</summary>
    public FixTable FixStore { get; }

    /// <summary>What is committed. Unlike the other members, any thread may use it.</summary>
    public History History => journal.History;

    /// <summary>For questions. Commands go through <see cref="Execute"/>.</summary>
    public TradingVenue Venue { get; }

    public DateTimeOffset Now => Venue.Now!.Value;

    public DateOnly Today => DateOnly.FromDateTime(Now.DateTime);

    public long LastEvent => recorder.LastEvent;

    /// <summary>The open orders and unconfirmed block trades, in the order of their entry.</summary>
    public IEnumerable<JournaledOrder> OpenOrders =>
        recorder.Tickets.Where(order => order.State.Status == OrderStatus.Open).OrderBy(order => order.State.Number);

    /// <summary>Whether a fault has left the venue and the journal out of step, so that nothing more may be committed.</summary>
    public bool IsTorn { get; private set; }

    /// <summary>The order that has or had this ID, however long ago.</summary>
    public JournaledOrder? Find(string id) => recorder.Find(id);

    /// <summary>The product's own ID, or null if the rulebook never knows it.</summary>
    public string? IdOf(string product) => options.Rulebook.FindHistory(product)?.Id;

    public Allocation? AllocationOf(string product) => options.Rulebook.FindHistory(product)?.On(Today).Shown?.Allocation;

    /// <summary>Restores the saved orders and brings the venue to its clock's time. The gateway is told what that caused.</summary>
    public void Resume(IGateway? listener)
    {
        gateway = listener;
        if (journal.Saved is { LastEvent: > 0 } saved)
        {
            var events = Report(Record(Venue.Restore(Recovery.Snapshot(journal.Tables, saved, recorder))));
            if (events.Count(recorded => recorded.Event is Cancelled) is > 0 and var cancelled)
            {
                options.Say(
                    $"Note: The rules have changed since the last run. Open orders that they forbid are cancelled: {cancelled}."
                );
            }
        }

        Tick();
    }

    /// <summary>Carries out a command or rejects it, and tells the gateway of its events.</summary>
    public CommandResult Execute(Command command, Refusal? refusal = null) =>
        new(Report(ExecuteForGateway(command, reference: null, refusal).Events));

    /// <summary>Carries out a command of the gateway's own, which reports the events itself, after its answer.</summary>
    /// <param name="command">Its time must be <see cref="Now"/>.</param>
    /// <param name="reference">What a FIX client calls it.</param>
    /// <param name="refusal">Why it is to be rejected, if the request held something that a command has no form for.</param>
    public CommandResult ExecuteForGateway(Command command, ClientReference? reference = null, Refusal? refusal = null)
    {
        if ((reference?.Id ?? (command as NewOrder)?.Id) is { } id && journal.Tables.FindNumber(id) is not null)
        {
            refusal = new Refusal(
                VenueCodes.IdInUse,
                "This ID has been used. An ID is taken for as long as the journal is kept."
            );
        }

        IsTorn = true;
        var events = refusal is null ? Venue.Execute(command) : [new Rejected(Now, command, refusal.Code, refusal.Message, null)];
        return new CommandResult(Record(events, command, reference));
    }

    /// <summary>Lets the venue catch up with its clock.</summary>
    public void Tick() => AdvanceTo(clock.Read());

    public void MoveClock(DateTimeOffset later)
    {
        clock.Set(later);
        AdvanceTo(later);
    }

    /// <summary>Ends the transaction, and returns once all that clients may now be told is on disk.</summary>
    /// <param name="showsTime">Whether any client was served in it.</param>
    /// <param name="isLast">Whether the server is stopping.</param>
    public void Commit(bool showsTime, bool isLast = false)
    {
        recorder.Save(Today);
        if (
            journal.HasChanges
            || isLast
            || (showsTime && !(Now <= journal.Saved?.ShownUntil && clock.IsRealTime == journal.Saved.IsRealTime))
        )
        {
            var shownUntil = isLast ? Now : Now + Lease;
            journal.Commit(
                new VenueRow(Now, shownUntil, clock.IsRealTime, recorder.LastEvent, recorder.LastOrder, recorder.Tickets.Count)
            );
        }
        else
        {
            journal.End();
        }
    }

    private void AdvanceTo(DateTimeOffset time)
    {
        IsTorn = true;
        Report(Record(Venue.AdvanceTo(time)));
    }

    private IReadOnlyList<RecordedEvent> Report(IReadOnlyList<RecordedEvent> events)
    {
        if (events.Count > 0)
        {
            gateway?.Report(events);
        }

        return events;
    }

    private RecordedEvent[] Record(IReadOnlyList<VenueEvent> events, Command? command = null, ClientReference? reference = null)
    {
        var recorded = events.Count == 0 ? [] : new RecordedEvent[events.Count];
        for (var i = 0; i < events.Count; i++)
        {
            recorded[i] = i == 0 ? recorder.Record(events[i], command, reference) : recorder.Record(events[i], null, null);
        }

        IsTorn = false;
        return recorded;
    }
}
