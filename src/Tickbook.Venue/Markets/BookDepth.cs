namespace Tickbook.Venue;

/// <summary>The orders of one side at one price.</summary>
/// <param name="Price">The limit, or null for the market orders that wait for an auction.</param>
/// <param name="Quantity">What they have left. It is a decimal because the sum can pass 64 bits.</param>
/// <param name="Orders">How many they are; 0 for a synthetic level.</param>
public readonly record struct BookLevel(decimal? Price, decimal Quantity, int Orders);

/// <summary>One series' book at one moment.</summary>
public sealed class BookDepth
{
    internal BookDepth(Series series) => Series = series;

    /// <summary>The series, as the venue names it.</summary>
    public Series Series { get; }

    /// <summary>The buy orders, best first.</summary>
    public IReadOnlyList<BookLevel> Bids { get; internal init; } = [];

    /// <summary>The sell orders, best first.</summary>
    public IReadOnlyList<BookLevel> Asks { get; internal init; } = [];

    /// <summary>The best bid that the orders of linked books add up to. It is no part of <see cref="Bids"/>.</summary>
    public BookLevel? SyntheticBid { get; internal set; }

    /// <summary>The best ask that the orders of linked books add up to. It is no part of <see cref="Asks"/>.</summary>
    public BookLevel? SyntheticAsk { get; internal set; }

    /// <summary>The price of the book's last trade, on any day. Block trades set none.</summary>
    public decimal? LastPrice { get; internal init; }

    /// <summary>The book's highest trade today.</summary>
    public decimal? High { get; internal init; }

    /// <summary>The book's lowest trade today.</summary>
    public decimal? Low { get; internal init; }
}
