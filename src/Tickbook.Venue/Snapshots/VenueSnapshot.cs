namespace Tickbook.Venue;

// These records hold only values that System.Text.Json writes and reads back as they are. Journals keep them, so a member
// may be added, but none renamed or removed, and the enums in them keep their numbers.

/// <summary>All that a venue knows. <paramref name="Ended"/> is in the order of ending.</summary>
internal sealed record VenueSnapshot(DateTimeOffset? Now, long LastNumber, MarketSnapshot[] Markets, OrderSnapshot[] Ended);

internal sealed record MarketSnapshot(string Product, Phase Phase, Phase? Forced, BookSnapshot[] Books);

/// <summary>A book's resting orders in the order of their queues, then its unconfirmed block trades.</summary>
internal sealed record BookSnapshot(SeriesSnapshot Series, decimal? Last, decimal? High, decimal? Low, OrderSnapshot[] Orders);

internal sealed record SeriesSnapshot(string Product, string? Expiry, decimal? Strike, PutCall? PutCall, int Version)
{
    public static SeriesSnapshot Of(Series series) =>
        new(series.Product, series.Expiry?.ToString(), series.Strike, series.PutCall, series.Version);

    public Series ToSeries() => new(Product, Expiry is null ? null : Tickbook.Expiry.Find(Expiry), Strike, PutCall, Version);
}

internal sealed record MarketValuesSnapshot(
    decimal Settlement,
    decimal Margin,
    bool IsPercent,
    decimal? High,
    decimal? Low,
    decimal? SyntheticHigh,
    decimal? SyntheticLow
)
{
    public static MarketValuesSnapshot? Of(MarketValues? values) =>
        values is null
            ? null
            : new(
                values.Settlement,
                values.Margin.Value,
                values.Margin.IsPercent,
                values.High,
                values.Low,
                values.SyntheticHigh,
                values.SyntheticLow
            );

    public MarketValues ToValues() =>
        new(Settlement, default)
        {
            Margin = IsPercent ? Tickbook.Margin.Percent(Margin) : Tickbook.Margin.Points(Margin),
            High = High,
            Low = Low,
            SyntheticHigh = SyntheticHigh,
            SyntheticLow = SyntheticLow,
        };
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
        };
}
