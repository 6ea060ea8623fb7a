using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>What a row asks of the venue, or why it is rejected without the venue.</summary>
/// <param name="Line">The row's line.</param>
/// <param name="Time">Null if the row cannot be read.</param>
/// <param name="Command">Null if the row is rejected.</param>
internal sealed record RowCommand(long Line, DateTimeOffset? Time, Command? Command)
{
    /// <summary>The ID that the row gives to the order that it modifies, as a FIX replace does.</summary>
    public string? NewId { get; init; }

    /// <summary>Whether the row is a trade, which is entered as an order at its price.</summary>
    public bool IsTrade { get; init; }

    public RowRejection? Rejection { get; init; }
}

/// <summary>A row that is no command. Its own time is shown only while the venue has none.</summary>
internal sealed record RowRejection(DateTimeOffset? OwnTime, string? Id, string Product, Refusal Refusal)
{
    public EventRow At(DateTimeOffset? venueTime) =>
        new(venueTime ?? OwnTime, EventRow.RejectedEvent, Id, Product.Length > 0 ? new Series(Product) : null)
        {
            Code = Refusal.Code,
            Message = Refusal.Message,
        };
}
