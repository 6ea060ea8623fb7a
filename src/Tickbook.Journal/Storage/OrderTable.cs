using System.Globalization;
using System.Text.Json;
using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>Every order as it stands now, and every ID that has named one.</summary>
internal static class OrderTable
{
    public static void Save(this Database tables, JournaledOrder ticket)
    {
        var order = ticket.State.Data;
        tables[
            """
            INSERT OR FAIL INTO orders VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?13, ?14, ?15, ?16, ?17, ?18, ?, ?, ?, ?22, ?23, ?24, ?25)
            ON CONFLICT DO UPDATE SET counterparty = ?13, status = ?14, price = ?15, quantity = ?16, filled = ?17, turnover = ?18,
                client_id = ?22, priority = ?23, code = ?24, seal = ?25,
                product = ?3, expiry = ?4, strike = ?5
            """
        ]
            .With(order.Number)
            .With(order.Id)
            .With(order.Series)
            .With(order.Side.Name())
            .With(order.Channel.Name())
            .With(order.TimeInForce.Name())
            .With(order.Until?.Iso())
            .With(order.Account)
            .With(order.Counterparty)
            .With(order.Status.Name())
            .With(order.Price)
            .With(order.Quantity)
            .With(order.Filled)
            .With(order.Turnover.ToString(CultureInfo.InvariantCulture))
            .With(ticket.Terms)
            .With(ticket.Values is null ? null : JsonSerializer.Serialize(ticket.Values))
            .With(ticket.ClientAccount)
            .With(ticket.ClientId)
            .With(ticket.Priority)
            .With(ticket.Code)
            .WithChecksum()
            .Run();
    }

    public static void AddId(this Database tables, string id, long number) =>
        tables["INSERT OR FAIL INTO ids VALUES (?, ?)"].With(id).With(number).Run();

    public static long? FindNumber(this Database tables, string id) =>
        tables["SELECT number FROM ids WHERE id = ?"].With(id).Read(row => row.Number()).FirstOrDefault();

    public static JournaledOrder Order(this Database tables, long number) =>
        tables["SELECT * FROM orders WHERE number = ?"].With(number).Read(Read).FirstOrDefault()
        ?? throw JournalException.Damaged(tables.Path, $"order {number} is missing");

    /// <summary>By number. A null account or product stands for any.</summary>
    public static IEnumerable<JournaledOrder> OpenOrders(
        this Database tables,
        long after = 0,
        string? account = null,
        string? product = null
    ) =>
        tables[
            """
            SELECT * FROM orders INDEXED BY open_orders
            WHERE status = 'open' AND number > ?1 AND (?2 IS NULL OR account = ?2) AND (?3 IS NULL OR product = ?3) ORDER BY number
            """
        ]
            .With(after)
            .With(account)
            .With(product)
            .Read(Read);

    private static JournaledOrder Read(StoredRow row)
    {
        var order = new OrderData(
            Number: row.Count(),
            Id: row.Text()!,
            Series: row.Series()!,
            Side: (Side)row.Word(VenueNames.Sides),
            Channel: (Channel)row.Word(Names.Channels),
            TimeInForce: (TimeInForce)row.Word(VenueNames.TimesInForce)
        )
        {
            Until = row.Day(),
            Account = row.Text(),
            Counterparty = row.Text(),
            Status = (OrderStatus)row.Word(VenueNames.Statuses),
            Limit = row.Decimal() is { } price ? Price.Floor(price).Units : null,
            Quantity = row.Count(),
            Filled = row.Count(),
            Turnover = Int128.Parse(row.Blob(), CultureInfo.InvariantCulture),
        };
        return row.Verified(
            new JournaledOrder(new OrderState(order), row.Text()!)
            {
                Values = row.Text() is { } values ? JsonSerializer.Deserialize<MarketValuesSnapshot>(values) : null,
                ClientAccount = row.Text(),
                ClientId = row.Text(),
                Priority = row.Count(),
                Code = row.Text(),
            }
        );
    }
}
