using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>What the checks read of an order, in scaled integers and Frankfurt time. Null is not given.</summary>
internal struct OrderTerms
{
    public DateOnly Day;
    public TimeOnly? Time;
    public Expiry? Expiry;
    public Price? Strike;
    public int Version;
    public Price? Price;
    public long? Quantity;
    public Channel Channel;
    public bool IsStrategy;

    /// <summary>The true value lies a little above the one held, so it is on no tick, on no grid, or no whole quantity.</summary>
    public bool PriceHasFraction,
        StrikeHasFraction,
        QuantityHasFraction;

    public IntervalInputs Interval;

    /// <exception cref="ArgumentOutOfRangeException">A price, strike or market value is ten billion or more.</exception>
    public OrderTerms(Order order)
    {
        (Day, Time, Expiry, Version, Quantity, Channel) = (
            order.Day,
            order.Time,
            order.Expiry,
            order.Version,
            order.Quantity,
            order.Channel
        );
        SetPrices(order.Price, order.Strike);
        if (order.Market is not null)
        {
            Interval = IntervalInputs.From(order.Market);
        }
    }

    /// <exception cref="ArgumentOutOfRangeException">The price or the strike is ten billion or more.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetPrices(decimal? limit, decimal? exercisePrice)
    {
        if (limit is { } price)
        {
            PriceHasFraction = !Tickbook.Price.TryFrom(price, out var exact);
            Price = PriceHasFraction ? Tickbook.Price.Floor(price) : exact;
        }

        if (exercisePrice is { } strike)
        {
            StrikeHasFraction = !Tickbook.Price.TryFrom(strike, out var exact);
            Strike = StrikeHasFraction ? Tickbook.Price.Floor(strike) : exact;
        }
    }
}
