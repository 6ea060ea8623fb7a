namespace Tickbook.Venue;

public sealed partial class VenueSnapshot
{
    /// <summary>From the nested form, in which the journal recovers.</summary>
    internal VenueSnapshot(DateTimeOffset? now, long lastNumber, MarketSnapshot[] markets, OrderSnapshot[] ended)
    {
        var books = markets.SelectMany(market => market.Books).ToList();
        State = new VenueState(
            now,
            lastNumber,
            0,
            [.. markets.Select(market => new MarketState(market.Product, market.Phase, market.Forced))],
            [.. books.Select(book => new BookState(book.Series.ToSeries(), book.Last, book.High, book.Low))],
            [.. books.SelectMany(book => book.Orders).Select((order, at) => order.ToData(order.Series.ToSeries()) with { Priority = at })],
            [.. ended.Select(order => new EndedOrder(order.ToData(order.Series.ToSeries()), order.EndedOn.GetValueOrDefault()))]
        );
    }
}

internal sealed record MarketSnapshot(string Product, Phase Phase, Phase? Forced, BookSnapshot[] Books);

/// <summary>A book's resting orders in the order of their queues, then its unconfirmed block trades.</summary>
internal sealed record BookSnapshot(SeriesSnapshot Series, decimal? Last, decimal? High, decimal? Low, OrderSnapshot[] Orders);

internal sealed record SeriesSnapshot(string Product, string? Expiry, decimal? Strike, PutCall? PutCall, int Version)
{
    public static SeriesSnapshot Of(Series series) =>
        new(series.Product, series.Expiry?.ToString(), series.Strike, series.PutCall, series.Version);

    public Series ToSeries() => new(Product, Expiry is null ? null : Tickbook.Expiry.Find(Expiry), Strike, PutCall, Version);
}

/// <summary>An <see cref="OrderData"/> as it is saved.</summary>
internal sealed record OrderSnapshot(
    string Id,
    long Number,
    SeriesSnapshot Series,
    Side Side,
    Channel Channel,
    TimeInForce TimeInForce,
    DateOnly? Until,
    string? Account,
    string? Counterparty,
    MarketValuesSnapshot? Values,
    OrderStatus Status,
    DateOnly? EndedOn,
    long? Limit,
    long Quantity,
    long Filled,
    Int128 Turnover
)
{
    public static OrderSnapshot Of(in OrderData order, SeriesSnapshot series, MarketValues? values, DateOnly? endedOn) =>
        new(
            order.Id,
            order.Number,
            series,
            order.Side,
            order.Channel,
            order.TimeInForce,
            order.Until,
            order.Account,
            order.Counterparty,
            MarketValuesSnapshot.Of(values),
            order.Status,
            endedOn,
            order.Limit,
            order.Quantity,
            order.Filled,
            order.Turnover
        );

    public OrderData ToData(Series series) =>
        new(Id, Number, series, Side, Channel, TimeInForce)
        {
            Until = Until,
            Account = Account,
            Counterparty = Counterparty,
            Status = Status,
            Limit = Limit,
            Quantity = Quantity,
            Filled = Filled,
            Turnover = Turnover,
            MarketValues = Values?.ToValues(),
        };
}
