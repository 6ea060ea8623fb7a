namespace Tickbook.Venue;

/// <summary>How long an order lives. Every order ends with its contract.</summary>
public enum TimeInForce
{
    /// <summary>Until the day closes; if entered in post-trading, until the next exchange day does.</summary>
    Day,

    /// <summary>Trades what it can on arrival, and never rests.</summary>
    ImmediateOrCancel,

    /// <summary>Until it is cancelled.</summary>
    GoodTillCancelled,

    /// <summary>Until the day of <see cref="NewOrder.Until"/> closes.</summary>
    GoodTillDate,

    /// <summary>A day order that is cancelled if it would trade on arrival.</summary>
    BookOrCancel,
}
