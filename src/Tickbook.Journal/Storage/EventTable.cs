using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>An event as the journal keeps it.</summary>
/// <param name="Seq">Counts the journal's events from 1.</param>
/// <param name="Row">The row that <c>replay</c> would print.</param>
/// <param name="ContraLeaves">What a trade's other order has left.</param>
public sealed record StoredEvent(long Seq, EventRow Row, long? ContraLeaves);

/// <summary>All that happened, in order. Rows are only ever added.</summary>
internal static class EventTable
{
    // A row shows only its source's clause. The amendment behind it may have left the rulebook since.
    private static readonly Amendment Past = new("The rules of the time", default);

    public static void Add(this Database tables, StoredEvent happened)
    {
        var row = happened.Row;
        tables
            .Insert("INSERT OR FAIL INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
            .With(happened.Seq)
            .With(row.Time?.UtcTicks)
            .With(row.Event)
            .With(row.Id)
            .With(row.Series)
            .With(row.Side?.Name())
            .With(row.Price)
            .With(row.Quantity)
            .With(row.Leaves)
            .With(row.ContraId)
            .With(row.Code)
            .With(row.Account)
            .With(row.ContraAccount)
            .With(row.Source?.Clause)
            .With(row.Message)
            .With(happened.ContraLeaves)
            .WithChecksum()
            .Run();
    }

    public static IEnumerable<StoredEvent> Events(this Database tables, long after) =>
        tables.Query("SELECT * FROM events WHERE seq > ?1 ORDER BY seq", Read, after);

    public static IEnumerable<StoredEvent> Trades(this Database tables, Search search) =>
        tables.Query(
            $"""
            SELECT * FROM events INDEXED BY {(search.Product is null ? "trades WHERE ?2 IS NULL" : "product_trades WHERE product = ?2")}
            AND event IN ('trade', 'block') AND (?3 IS NULL OR ?3 IN (account, contra_account)) {search.OrderedBy("seq")}
            """,
            Read,
            search.Values
        );

    private static StoredEvent Read(StoredRow row) =>
        row.Verified(
            new StoredEvent(
                row.RequiredNumber(),
                new EventRow(row.RequiredTime(), row.RequiredText(), row.Text(), row.Series())
                {
                    Side = (Side?)Names.Find(VenueNames.Sides, row.Text() ?? ""),
                    Price = row.Decimal(),
                    Quantity = row.Number(),
                    Leaves = row.Number(),
                    ContraId = row.Text(),
                    Code = row.Text(),
                    Account = row.Text(),
                    ContraAccount = row.Text(),
                    Source = row.Text() is { } clause ? new Source(Past, clause, note: null, file: "", line: 0) : null,
                    Message = row.Text(),
                },
                row.Number()
            )
        );
}
