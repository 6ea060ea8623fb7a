namespace Tickbook.Venue;

/// <summary>The side of an order.</summary>
public enum Side
{
    /// <summary>A bid.</summary>
    Buy,

    /// <summary>An ask.</summary>
    Sell,
}
