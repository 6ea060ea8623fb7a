using System.Globalization;
using System.Text.Json;
using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>Every order as it stands now, and every ID that has named one.</summary>
internal static class OrderTable
{
    public static void Save(this Database tables, JournaledOrder kept)
    {
        var order = kept.State.Data;
        tables.Insert(
            """
            INSERT OR FAIL INTO orders VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?13, ?14, ?15, ?16, ?17, ?18, ?, ?, ?, ?22, ?23, ?24, ?25)
            ON CONFLICT DO UPDATE SET counterparty = ?13, status = ?14, price = ?15, quantity = ?16, filled = ?17, turnover = ?18,
                client_id = ?22, priority = ?23, code = ?24, seal = ?25,
                product = ?3, expiry = ?4, strike = ?5
            """
        )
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
            .With(kept.Terms)
            .With(kept.Values is null ? null : JsonSerializer.Serialize(kept.Values))
            .With(kept.ClientAccount)
            .With(kept.ClientId)
            .With(kept.Priority)
            .With(kept.Code)
            .WithChecksum()
            .Run();
    }

    public static void AddId(this Database tables, string id, long number) =>
        tables.Insert("INSERT OR FAIL INTO ids VALUES (?, ?)").With(id).With(number).Run();

    public static long? FindNumber(this Database tables, string id) =>
        tables.Query("SELECT number FROM ids WHERE id = ?1", row => row.Number(), id).FirstOrDefault();

    public static JournaledOrder Order(this Database tables, long number) =>
        tables.Query("SELECT * FROM orders WHERE number = ?1", Read, number).FirstOrDefault()
        ?? throw JournalException.Damaged(tables.Path, $"order {number} is missing");

    public static IEnumerable<JournaledOrder> OpenOrders(this Database tables, Search search) =>
        tables.Query(
            $"""
            SELECT * FROM orders INDEXED BY open_orders
            WHERE status = 'open' AND (?2 IS NULL OR product = ?2) AND (?3 IS NULL OR account = ?3) {search.OrderedBy("number")}
            """,
            Read,
            search.Values
        );

    private static JournaledOrder Read(StoredRow row)
    {
        var order = new OrderData(
            Number: row.RequiredNumber(),
            Id: row.RequiredText(),
            Series: row.Series()!,
            Side: row.Word(word => (Side?)Names.Find(VenueNames.Sides, word)),
            Channel: row.Word(word => (Channel?)Names.Find(Names.Channels, word)),
            TimeInForce: row.Word(word => (TimeInForce?)Names.Find(VenueNames.TimesInForce, word))
        )
        {
            Until = row.Day(),
            Account = row.Text(),
            Counterparty = row.Text(),
            Status = row.Word(word => (OrderStatus?)Names.Find(VenueNames.Statuses, word)),
            Limit = row.Decimal() is { } price ? Price.Floor(price).Units : null,
            Quantity = row.RequiredNumber(),
            Filled = row.RequiredNumber(),
            Turnover = Int128.Parse(row.RequiredText(), CultureInfo.InvariantCulture),
        };
        return row.Verified(
            new JournaledOrder(new OrderState(order), row.RequiredText())
            {
                Values = row.Text() is { } values ? JsonSerializer.Deserialize<MarketValuesSnapshot>(values) : null,
                ClientAccount = row.Text(),
                ClientId = row.Text(),
                Priority = row.RequiredNumber(),
                Code = row.Text(),
            }
        );
    }
}
