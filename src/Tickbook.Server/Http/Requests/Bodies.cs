using System.ComponentModel;

namespace Tickbook.Server;

// These records give OpenAPI its schemas, and RequestValues the keys that a route takes. A parameter without a default is
// required.

internal sealed record OrderBody(
    [property: Description("The caller's own name for the order, unique in the journal")] string Id,
    string Product,
    [property: Description("buy or sell")] string Side,
    long Quantity,
    [property: Description("Left out for a market order or a stop order")] decimal? Price = null,
    [property: Description("2020-03, a full date, or 2020-03/2020-06 for a calendar spread")] string? Expiry = null,
    decimal? Strike = null,
    [property: Description("C or P")] string? PutCall = null,
    int Version = 0,
    [property: Description("day, ioc, gtc, gtd or boc")] string Tif = "day",
    [property: Description("The last day of a gtd order")] DateOnly? Until = null,
    string? Account = null,
    [property: Description("The trade price that triggers the order")] decimal? Stop = null,
    [property: Description("oco; or limit, market, stop or stop-limit, which price and stop imply")] string? Type = null,
    [property: Description("Orders with the same self-match ID do not trade with each other")] string? Smp = null,
    [property: Description("cancel-incoming, cancel-resting or reduce-both")] string? SmpMode = null,
    [property: Description("book; tes or enlight for a block trade")] string Channel = "book",
    [property: Description("The account that is to confirm a block trade")] string? Counterparty = null,
    decimal? Settlement = null,
    [property: Description("In price units, or like 10%")] string? Margin = null,
    decimal? High = null,
    decimal? Low = null,
    decimal? SyntheticHigh = null,
    decimal? SyntheticLow = null,
    [property: Description("Ignored: the venue's clock counts")] string? Time = null,
    [property: Description("Can only be new")] string Action = "new"
);

internal sealed record ChangeBody(
    decimal? Price = null,
    [property: Description("The new total, fills included")] long? Quantity = null,
    decimal? Stop = null,
    [property: Description("Must be the path's, if given")] string? Id = null
);

internal sealed record ConfirmationBody([property: Description("The entry's counterparty unless given")] string? Account = null);

internal sealed record ClockBody(
    [property: Description("Frankfurt's time, unless it has an offset")] string? Time = null,
    [property: Description("How far to move the clock, in place of a time")] decimal? Seconds = null,
    [property: Description("Whether the clock then stands still. As before unless given")] bool? Paused = null
);

internal sealed record ResetBody(
    [property: Description("The clock's new time, also an earlier one. As at the start unless given")] string? Time = null,
    [property: Description("Whether the clock then stands still. As before unless given")] bool? Paused = null
);

internal sealed record PhaseBody(
    string Product,
    [property: Description("auction or halt; continuous lifts either")] string Phase
);

/// <summary>The body of a route that takes none.</summary>
internal sealed record EmptyBody;
