namespace Tickbook.Venue;

/// <summary>Something that happened at the venue. An order in an event is shown as it stands just after it.</summary>
public abstract record VenueEvent
{
    private protected VenueEvent(DateTimeOffset time) => Time = time;

    /// <summary>When it happened, with Frankfurt's offset.</summary>
    public DateTimeOffset Time { get; init; }
}

/// <summary>An order or block trade passed its checks. Its trades, if any, follow.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The new order.</param>
public sealed record Accepted(DateTimeOffset Time, OrderState Order) : VenueEvent(Time)
{
    /// <summary>The rulebook's verdict on the order. The venue always gives one.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>What had no rule or input: the verdict's names, and <c>series</c> if only a part of it is named.</summary>
    public IReadOnlyList<string> Unchecked =>
        IsSeriesPartial ? [.. Verdict?.Unchecked ?? [], "series"] : Verdict?.Unchecked ?? [];

    /// <summary>The findings that did not refuse the order, such as those of assumed rules.</summary>
    public IReadOnlyList<Finding> Warnings => Verdict?.Findings ?? [];

    internal bool IsSeriesPartial { get; init; }

    /// <summary>Compares the time and the order, from which the verdict follows.</summary>
    public bool Equals(Accepted? other) => base.Equals(other) && Order == other.Order;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Time, Order);
}

/// <summary>A command was refused, and changed nothing.</summary>
/// <param name="Time">The venue's time, which is not the command's if that ran backwards.</param>
/// <param name="Command">What was asked.</param>
/// <param name="Code">The gravest finding of the verdict, or one of <see cref="VenueCodes"/>.</param>
/// <param name="Message">What is wrong and what would be right.</param>
/// <param name="Verdict">The rulebook's verdict with its clauses and nearest values, if that is what refused it.</param>
public sealed record Rejected(DateTimeOffset Time, Command Command, string Code, string Message, Verdict? Verdict)
    : VenueEvent(Time);

/// <summary>An order took a new price or quantity. Its trades, if any, follow.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The order with its new values.</param>
public sealed record Modified(DateTimeOffset Time, OrderState Order) : VenueEvent(Time)
{
    /// <summary>Null for a <see cref="ModifyOrder"/>; <see cref="VenueCodes.SelfMatch"/> if the venue reduced it.</summary>
    public string? Code { get; init; }

    /// <summary>For a <see cref="ModifyOrder"/>, the rulebook's verdict on the new values.</summary>
    public Verdict? Verdict { get; init; }

    /// <summary>Compares all but the verdict, which follows from the rest.</summary>
    public bool Equals(Modified? other) => base.Equals(other) && Order == other.Order && Code == other.Code;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Time, Order, Code);
}

/// <summary>A trade reached an order's stop price, and the order arrives in the book. Its trades, if any, follow.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The order. A one-cancels-other order has lost its limit.</param>
public sealed record Triggered(DateTimeOffset Time, OrderState Order) : VenueEvent(Time);

/// <summary>An order's rest was cancelled.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The order.</param>
/// <param name="Code">That of the <see cref="CancelOrder"/>; else one of <see cref="VenueCodes"/>, or a check's code.</param>
public sealed record Cancelled(DateTimeOffset Time, OrderState Order, string? Code) : VenueEvent(Time);

/// <summary>An order's time or its contract ran out.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The order.</param>
/// <param name="Code"><c>CONTRACT_EXPIRED</c>, or one of <see cref="VenueCodes"/>.</param>
public sealed record Expired(DateTimeOffset Time, OrderState Order, string Code) : VenueEvent(Time);

/// <summary>Two orders traded a single contract. For a spread order this is one leg of a <see cref="StrategyTraded"/>.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The incoming order. In an auction, or where two resting orders meet in a leg, the buyer.</param>
/// <param name="Contra">The other order.</param>
/// <param name="Price">The resting order's price, the one that other books imply, or the auction's.</param>
/// <param name="Quantity">The number of contracts.</param>
public sealed record Traded(DateTimeOffset Time, OrderState Order, OrderState Contra, decimal Price, long Quantity)
    : VenueEvent(Time)
{
    /// <summary>The venue's number for the trade. Trades of all kinds count together, from 1.</summary>
    public long TradeId { get; init; }

    /// <summary>The contract that was traded. It is never a spread.</summary>
    public Series Series { get; init; } = Order.Series;

    /// <summary>Whether <see cref="Order"/> bought or sold that contract.</summary>
    public Side Side { get; init; } = Order.Side;
}

/// <summary>A spread order was filled. The <see cref="Traded"/> events of its two legs come before this one.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The spread order.</param>
/// <param name="Price">The price of the near leg less that of the far leg.</param>
/// <param name="Quantity">The number of spreads.</param>
public sealed record StrategyTraded(DateTimeOffset Time, OrderState Order, decimal Price, long Quantity) : VenueEvent(Time)
{
    /// <summary>The resting order, if both orders are in one spread's book. Null if the legs traded in other books.</summary>
    public OrderState? Contra { get; init; }

    /// <summary>The venue's number for the trade. Trades of all kinds count together, from 1.</summary>
    public long TradeId { get; init; }

    /// <summary>The price of the near leg.</summary>
    public decimal NearPrice { get; init; }

    /// <summary>The price of the far leg.</summary>
    public decimal FarPrice { get; init; }
}

/// <summary>A block trade was confirmed, at the price and for the whole quantity of its entry.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The entry, whose <see cref="OrderState.Counterparty"/> took the other side.</param>
public sealed record BlockTraded(DateTimeOffset Time, OrderState Order) : VenueEvent(Time)
{
    /// <summary>The venue's number for the trade. Trades of all kinds count together, from 1.</summary>
    public long TradeId { get; init; }
}

/// <summary>A product's phase was forced, or changed while the product had open orders or a forced phase.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Product">Eurex's product ID.</param>
/// <param name="Phase">The phase from now on.</param>
public sealed record PhaseChanged(DateTimeOffset Time, string Product, Phase Phase) : VenueEvent(Time)
{
    /// <summary>Set if the change concerns only this contract, as a volatility interruption may.</summary>
    public Series? Series { get; init; }

    /// <summary>The end of the auction, if a volatility interruption started it.</summary>
    public DateTimeOffset? Until { get; init; }
}
