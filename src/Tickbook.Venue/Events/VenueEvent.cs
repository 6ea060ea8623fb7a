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
public sealed record Accepted(DateTimeOffset Time, OrderState Order) : VenueEvent(Time);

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
public sealed record Modified(DateTimeOffset Time, OrderState Order) : VenueEvent(Time);

/// <summary>An order's rest was cancelled.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The order.</param>
/// <param name="Code">Null for a <see cref="CancelOrder"/>; else one of <see cref="VenueCodes"/>, or a check's code.</param>
public sealed record Cancelled(DateTimeOffset Time, OrderState Order, string? Code) : VenueEvent(Time);

/// <summary>An order's time or its contract ran out.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The order.</param>
/// <param name="Code"><c>CONTRACT_EXPIRED</c>, or one of <see cref="VenueCodes"/>.</param>
public sealed record Expired(DateTimeOffset Time, OrderState Order, string Code) : VenueEvent(Time);

/// <summary>Two orders matched in the book.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The incoming order; in an auction, the buyer.</param>
/// <param name="Contra">The other order.</param>
/// <param name="Price">The resting order's price, or the auction's.</param>
/// <param name="Quantity">The number of contracts.</param>
public sealed record Traded(DateTimeOffset Time, OrderState Order, OrderState Contra, decimal Price, long Quantity)
    : VenueEvent(Time);

/// <summary>A block trade was confirmed, at the price and for the whole quantity of its entry.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Order">The entry, whose <see cref="OrderState.Counterparty"/> took the other side.</param>
public sealed record BlockTraded(DateTimeOffset Time, OrderState Order) : VenueEvent(Time);

/// <summary>A product's phase was forced, or changed while the product had open orders or a forced phase.</summary>
/// <param name="Time">When it happened.</param>
/// <param name="Product">Eurex's product ID.</param>
/// <param name="Phase">The phase from now on.</param>
public sealed record PhaseChanged(DateTimeOffset Time, string Product, Phase Phase) : VenueEvent(Time);
