using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>What the checks read of an order, in scaled integers and Frankfurt time. Null is not given.</summary>
internal struct OrderTerms
{
    public DateOnly Day;
    public TimeOnly? Time;
    public Expiry? Expiry;

    /// <summary>The far contract of a calendar spread.</summary>
    public Expiry? FarExpiry;
    public Price? Strike;
    public int Version;
    public Price? Price;
    public long? Quantity;
    public Channel Channel;
    public bool IsTrade;

    /// <summary>A call or a put is named.</summary>
    public bool HasRight;

    /// <summary>A strategy. Its legs are not known unless <see cref="FarExpiry"/> is given too.</summary>
    public bool IsStrategy;

    /// <summary>
    /// The given value had more decimals than the field holds, and was rounded down. Such a price is off every tick, such a
    /// strike is off every grid, and such a quantity is no whole number.
    /// </summary>
    public bool PriceHasFraction,
        StrikeHasFraction,
        QuantityHasFraction;

    public IntervalInputs Interval;

    public readonly bool IsSpreadOrStrategy => IsStrategy || FarExpiry.HasValue;

    /// <summary>The kinds of rule that the order is held against. An order that gives nothing to check asks about all.</summary>
    public readonly RuleKinds KindsOfRuleUsed
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var used =
                If(Price.HasValue, RuleKinds.Ticks)
                | If(Strike.HasValue, RuleKinds.Strikes)
                | If(Expiry.HasValue, RuleKinds.Expiries)
                | If(Time.HasValue, RuleKinds.Hours)
                | If(Channel != Channel.Book, RuleKinds.Blocks);
            return used == RuleKinds.None ? RuleKinds.All : used;

            static RuleKinds If(bool isUsed, RuleKinds kind) => (RuleKinds)((int)kind * (isUsed ? 1 : 0));
        }
    }

    /// <exception cref="ArgumentOutOfRangeException">A price, strike or market value is ten billion or more.</exception>
    public OrderTerms(Order order)
    {
        Day = order.Day;
        Time = order.Time;
        Expiry = order.Expiry;
        FarExpiry = order.FarExpiry;
        Version = order.Version;
        Quantity = order.Quantity;
        Channel = order.Channel;
        IsTrade = order.Kind == OrderKind.Trade;
        HasRight = order.PutCall is not null;
        IsStrategy = order.IsStrategy;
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
