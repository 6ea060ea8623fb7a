namespace Tickbook;

/// <summary>What a market does during a part of the day.</summary>
public enum Phase
{
    /// <summary>Nothing can be entered.</summary>
    Closed,

    /// <summary>Orders rest without matching.</summary>
    PreTrading,

    /// <summary>Orders rest until the book is uncrossed at one price.</summary>
    Auction,

    /// <summary>Orders match as they arrive.</summary>
    Continuous,

    /// <summary>Orders are entered for the next day.</summary>
    PostTrading,

    /// <summary>Block trades can be entered.</summary>
    OffBook,

    /// <summary>Block trades can be managed, but none entered.</summary>
    OffBookPostTrading,

    /// <summary>Trading is stopped.</summary>
    Halt,
}

/// <summary>A phase in Frankfurt time.</summary>
/// <param name="Phase">What the market does.</param>
/// <param name="From">The start, which is included.</param>
/// <param name="Until">The end, which is not.</param>
public readonly record struct TradingPeriod(Phase Phase, TimeOnly From, TimeOnly Until);

/// <summary>The hours of a product, or of one of its contracts, on one day.</summary>
public sealed class TradingDay
{
    internal TradingDay(string? closedBecause, IReadOnlyList<TradingPeriod>? phases, DateOnly? lastTradingDay, Source? source)
    {
        ClosedBecause = closedBecause;
        Phases = phases;
        LastTradingDay = lastTradingDay;
        Source = source;
    }

    /// <summary>Whether it is traded on this day.</summary>
    public bool IsOpen => ClosedBecause is null;

    /// <summary>Why it is not, as a sentence.</summary>
    public string? ClosedBecause { get; }

    /// <summary>The book's phases, then the off-book ones. Empty on a closed day, and null if the hours are not known.</summary>
    public IReadOnlyList<TradingPeriod>? Phases { get; }

    /// <summary>The contract's last trading day, if one was named and the day is known.</summary>
    public DateOnly? LastTradingDay { get; }

    /// <summary>The clause that gives the hours, or that closes the day.</summary>
    public Source? Source { get; }
}
