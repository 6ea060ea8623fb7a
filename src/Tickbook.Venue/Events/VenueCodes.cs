namespace Tickbook.Venue;

/// <summary>The codes that the venue adds to those of the rulebook's checks.</summary>
public static class VenueCodes
{
    /// <summary>Rejected: no open order has this ID, or it is not this account's to confirm.</summary>
    public const string OrderUnknown = "ORDER_UNKNOWN";

    /// <summary>Rejected: an order with this ID is open, or ended today.</summary>
    public const string IdInUse = "ID_IN_USE";

    /// <summary>Rejected: the command is older than the venue's time.</summary>
    public const string TimeBackwards = "TIME_BACKWARDS";

    /// <summary>Rejected: the venue has no such kind of order or command.</summary>
    public const string OrderUnsupported = "ORDER_UNSUPPORTED";

    /// <summary>Rejected: the venue holds <see cref="VenueOptions.MaxOpenOrders"/> already.</summary>
    public const string TooManyOrders = "TOO_MANY_ORDERS";

    /// <summary>Rejected: the order names less of its series than <see cref="VenueOptions.SeriesPolicy"/> asks for.</summary>
    public const string SeriesIncomplete = "SERIES_INCOMPLETE";

    /// <summary>Rejected: the stop price is not beyond the best price of the order's side, or not beyond its own limit.</summary>
    public const string StopPriceInvalid = "STOP_PRICE_INVALID";

    /// <summary>Rejected: the limit lies beyond the opposite best price by more than the extended price range.</summary>
    public const string PriceOutsideRange = "PRICE_OUTSIDE_RANGE";

    /// <summary>Cancelled or modified: the order would have traded with one that has the same self-match ID.</summary>
    public const string SelfMatch = "SELF_MATCH";

    /// <summary>Cancelled: the rest of an immediate-or-cancel order.</summary>
    public const string ImmediateOrCancel = "IMMEDIATE_OR_CANCEL";

    /// <summary>Cancelled: a book-or-cancel order that would have traded.</summary>
    public const string BookOrCancel = "BOOK_OR_CANCEL";

    /// <summary>Cancelled: the rest of a market order in continuous trading.</summary>
    public const string MarketOrder = "MARKET_ORDER";

    /// <summary>Cancelled: a modification asked for no more than was filled.</summary>
    public const string AlreadyFilled = "ALREADY_FILLED";

    /// <summary>Expired: the order's last day closed.</summary>
    public const string ValidityEnded = "VALIDITY_ENDED";

    /// <summary>Expired: the day closed on a block trade that was not confirmed.</summary>
    public const string NotConfirmed = "NOT_CONFIRMED";
}
