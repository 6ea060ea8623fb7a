using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The venue with its clock and its journal. Only the <see cref="VenueThread"/> may use it.</summary>
internal sealed class Exchange
{
    // A commit promises that no later time is shown until the next one. This much slack spares most questions a commit.
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(1);

    private readonly Journal journal;
    private readonly Rulebook rulebook;
    private readonly RunningClock clock;
    private readonly Ledger ledger;

    public Exchange(Journal journal, ServerOptions options, Metrics metrics)
    {
        (this.journal, rulebook) = (journal, options.Rulebook);
        Venue = new TradingVenue(
            rulebook,
            new() { AllowIrregularStrikes = options.AllowIrregularStrikes, EndedOrdersKept = 10_000 }
        );
        clock = new RunningClock(options, journal.Saved);
        ledger = new Ledger(journal.Tables, Venue, journal.Saved, metrics);
        if (journal.Saved is { LastEvent: > 0 } saved)
        {
            Record(Venue.Restore(Recovery.Snapshot(journal.Tables, saved, ledger)));
            if (Notices.Count(notice => notice.Event is Cancelled) is > 0 and var cancelled)
            {
                options.Say(
                    $"Note: The rules have changed since the last run. Open orders that they forbid are cancelled: {cancelled}."
                );
            }
        }

        Tick();
    }

    /// <summary>For questions. Commands go through <see cref="Execute"/>.</summary>
    public TradingVenue Venue { get; }

    public DateTimeOffset Now => Venue.Now!.Value;

    public DateOnly Today => DateOnly.FromDateTime(Now.DateTime);

    public long LastEvent => ledger.LastEvent;

    /// <summary>The events that FIX clients have not been told of yet.</summary>
    public List<Notice> Notices { get; } = [];

    /// <summary>Whether a fault has left the venue and the journal out of step, so that nothing more may be committed.</summary>
    public bool IsTorn { get; private set; }

    /// <summary>The order that has or had this ID, however long ago.</summary>
    public Ticket? Find(string id) => ledger.Find(id);

    /// <summary>The product's own ID, or null if the rulebook never knows it.</summary>
    public string? IdOf(string product) => rulebook.FindHistory(product)?.Id;

    public Allocation? AllocationOf(string product) => rulebook.FindHistory(product)?.On(Today).Shown?.Allocation;

    /// <summary>Carries out a command, or rejects it. The first event is the answer.</summary>
    /// <param name="command">Its time must be <see cref="Now"/>.</param>
    /// <param name="reference">What a FIX client calls it.</param>
    /// <param name="refusal">Why it is to be rejected, if the request held something that a command has no form for.</param>
    public IReadOnlyList<VenueEvent> Execute(Command command, ClientReference? reference = null, Refusal? refusal = null)
    {
        if ((reference?.Id ?? (command as NewOrder)?.Id) is { } id && journal.Tables.FindNumber(id) is not null)
        {
            refusal = new Refusal(
                VenueCodes.IdInUse,
                "This ID has been used. An ID is taken for as long as the journal is kept."
            );
        }

        IsTorn = true;
        return Record(
            refusal is null ? Venue.Execute(command) : [new Rejected(Now, command, refusal.Code, refusal.Message, null)],
            command,
            reference
        );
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
        ledger.Save(Today);
        if (
            journal.HasChanges
            || isLast
            || (showsTime && !(Now <= journal.Saved?.ShownUntil && clock.IsRealTime == journal.Saved.IsRealTime))
        )
        {
            var shownUntil = isLast ? Now : Now + Lease;
            journal.Commit(
                new VenueRow(Now, shownUntil, clock.IsRealTime, ledger.LastEvent, ledger.LastOrder, ledger.Tickets.Count)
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
        Record(Venue.AdvanceTo(time));
    }

    private IReadOnlyList<VenueEvent> Record(
        IReadOnlyList<VenueEvent> events,
        Command? command = null,
        ClientReference? reference = null
    )
    {
        for (var i = 0; i < events.Count; i++)
        {
            Notices.Add(ledger.Record(events[i], i == 0 ? command : null, i == 0 ? reference : null));
        }

        IsTorn = false;
        return events;
    }
}
