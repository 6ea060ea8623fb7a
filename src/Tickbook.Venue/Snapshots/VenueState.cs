namespace Tickbook.Venue;

// Users store these records as JSON. A member may be added but none renamed or removed, and their enums keep their numbers.

/// <summary>The content of a snapshot. <paramref name="Ended"/> is in the order of ending, and the rest in any order.</summary>
internal sealed record VenueState(
    DateTimeOffset? Now,
    long LastNumber,
    long LastTradeId,
    MarketState[] Markets,
    BookState[] Books,
    OrderData[] Open,
    EndedOrder[] Ended
)
{
    public const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    /// <summary>The highest <see cref="OrderData.Priority"/> given so far. If it is left out, the open orders tell it.</summary>
    public long LastPriority { get; init; }
}

/// <summary>A product's phase, and the auction or halt that overrides its timetable.</summary>
internal sealed record MarketState(string Product, Phase Phase, Phase? Forced)
{
    /// <summary>The end of a volatility auction in the whole product.</summary>
    public DateTimeOffset? AuctionEnds { get; init; }
}

/// <summary>What a book knows besides its orders. The high and the low are those of the snapshot's day.</summary>
internal sealed record BookState(Series Series, decimal? Last, decimal? High, decimal? Low)
{
    /// <summary>The end of a volatility auction in this contract alone.</summary>
    public DateTimeOffset? AuctionEnds { get; init; }

    /// <summary>The trades that the volatility windows still look at, as a text that only the venue reads.</summary>
    public string? RecentPrices { get; init; }
}
