using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>One series' order book, and the prices that it has made.</summary>
internal sealed class SeriesBook(ProductMarket market, Series series)
{
    public ProductMarket Market { get; } = market;

    public Series Series { get; } = series;

    public OrderBook Orders { get; } = new();

    /// <summary>Resting orders and unconfirmed block trades.</summary>
    public int OpenOrders { get; set; }

    public Price? Last { get; set; }

    public Price? High { get; set; }

    public Price? Low { get; set; }

    /// <summary>Otherwise it is no different from a book that was never opened.</summary>
    public bool IsInUse => OpenOrders > 0 || (Last is not null && !Market.Today.IsPast(Series.Expiry));

    public PriceLevels Levels(Side side) => side == Side.Buy ? Orders.Bids : Orders.Asks;

    public void NoteTrade(Price price)
    {
        Last = price;
        High = High > price ? High : price;
        Low = Low < price ? Low : price;
    }

    public BookState State() => new(Series, Last?.ToDecimal(), High?.ToDecimal(), Low?.ToDecimal());

    public void Restore(BookState state)
    {
        Last = state.Last is { } last ? Price.Floor(last) : null;
        High = state.High is { } high ? Price.Floor(high) : null;
        Low = state.Low is { } low ? Price.Floor(low) : null;
    }

    public BookDepth Depth(int levels) =>
        new(Series)
        {
            Bids = Levels(Orders.Bids, levels),
            Asks = Levels(Orders.Asks, levels),
            LastPrice = Last?.ToDecimal(),
            High = High?.ToDecimal(),
            Low = Low?.ToDecimal(),
        };

    private static BookLevel[] Levels(PriceLevels side, int count) =>
        [.. side.Depth.Take(count).Select(level => new BookLevel(Decimal(level.Price), (decimal)level.Quantity, level.Orders))];

    private static decimal? Decimal(long? units) => units is { } given ? new Price(given).ToDecimal() : null;
}
