namespace Tickbook.Journal;

/// <summary>The venue's own counts and times.</summary>
/// <param name="Commits">How many commits the journal has had.</param>
/// <param name="Time">The venue's time at the commit.</param>
/// <param name="ShownUntil">No client was shown a later time than this.</param>
/// <param name="IsRealTime">Whether the clock is the real one: never set, and never moved.</param>
/// <param name="LastEvent">The number of the latest event.</param>
/// <param name="LastOrder">The number of the latest order.</param>
/// <param name="OpenOrders">How many orders are open.</param>
internal sealed record VenueRow(
    long Commits,
    DateTimeOffset Time,
    DateTimeOffset ShownUntil,
    bool IsRealTime,
    long LastEvent,
    long LastOrder,
    long OpenOrders
);

/// <summary>The table that holds the one <see cref="VenueRow"/>.</summary>
internal static class VenueTable
{
    private const string Columns = "commits, time, shown_until, real_time, last_event, last_order, open_orders, seal";

    public static void Save(this Database tables, VenueRow venue) =>
        tables
            .Insert($"REPLACE INTO venue (one, {Columns}) VALUES (1, ?, ?, ?, ?, ?, ?, ?, ?)")
            .With(venue.Commits)
            .With(venue.Time.UtcTicks)
            .With(venue.ShownUntil.UtcTicks)
            .With(venue.IsRealTime ? 1 : 0)
            .With(venue.LastEvent)
            .With(venue.LastOrder)
            .With(venue.OpenOrders)
            .WithChecksum()
            .Run();

    public static VenueRow? Read(Database tables) => tables.Query($"SELECT {Columns} FROM venue", Read).SingleOrDefault();

    private static VenueRow Read(StoredRow row) =>
        row.Verified(
            new VenueRow(
                Commits: row.RequiredNumber(),
                Time: row.RequiredTime(),
                ShownUntil: row.RequiredTime(),
                IsRealTime: row.RequiredNumber() == 1,
                LastEvent: row.RequiredNumber(),
                LastOrder: row.RequiredNumber(),
                OpenOrders: row.RequiredNumber()
            )
        );
}
