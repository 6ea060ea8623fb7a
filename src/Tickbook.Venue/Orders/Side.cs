namespace Tickbook.Venue;

/// <summary>The side of an order.</summary>
public enum Side
{
    /// <summary>A bid.</summary>
    Buy,

    /// <summary>An ask.</summary>
    Sell,
}

internal static class SideExtensions
{
    public static Side Opposite(this Side side) => side == Side.Buy ? Side.Sell : Side.Buy;
}
