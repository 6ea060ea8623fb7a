using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>An event as the journal keeps it: <c>replay</c>'s row, numbered from 1.</summary>
internal sealed record JournalEvent(long Seq, EventRow Row, long? ContraLeaves);

/// <summary>All that happened, in order. Rows are only ever added.</summary>
internal static class EventTable
{
    private const string AllTrades = "SELECT * FROM events INDEXED BY trades WHERE ?2 IS NULL AND event IN ('trade', 'block')";
    private const string ProductTrades =
        "SELECT * FROM events INDEXED BY product_trades WHERE product = ?2 AND event IN ('trade', 'block')";
    private const string Upwards = " AND seq > ?1 ORDER BY seq";
    private const string Downwards = " AND seq < ?1 ORDER BY seq DESC";

    // A row shows only its source's clause. The amendment behind it may have left the rulebook since.
    private static readonly Amendment Past = new("The rules of the time", default);

    public static void Add(this Database tables, JournalEvent happened)
    {
        var row = happened.Row;
        tables["INSERT OR FAIL INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"]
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

    public static IEnumerable<JournalEvent> Events(this Database tables, long after) =>
        tables["SELECT * FROM events WHERE seq > ? ORDER BY seq"].With(after).Read(Read);

    public static IEnumerable<JournalEvent> Trades(this Database tables, string? product, long after, bool newestFirst) =>
        tables[
            (product, newestFirst) switch
            {
                (null, false) => AllTrades + Upwards,
                (null, true) => AllTrades + Downwards,
                (_, false) => ProductTrades + Upwards,
                (_, true) => ProductTrades + Downwards,
            }
        ]
            .With(after)
            .With(product)
            .Read(Read);

    private static JournalEvent Read(StoredRow row) =>
        row.Verified(
            new JournalEvent(
                row.Count(),
                new EventRow(row.Time(), row.Text()!, row.Text(), row.Series())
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
