namespace Tickbook.Matching;

/// <summary>
/// A contract month, or cash. Each side of a linked book leads from the node that a taker buys there to the node that the
/// taker sells, and its rank is what that costs. A single contract is bought against cash, and a spread against its far month.
/// </summary>
internal sealed class PathNode(int index, long? month)
{
    public int Index { get; } = index;

    /// <summary>Null for cash.</summary>
    public long? Month { get; } = month;

    public bool IsCash => Month is null;

    /// <summary>The sides at which a taker buys this node, by the index of the node that the taker sells.</summary>
    public PriceLevels?[] Offers { get; private set; } = [];

    public PriceLevels? OfferAgainst(PathNode sold) => sold.Index < Offers.Length ? Offers[sold.Index] : null;

    public void Connect(PathNode sold, PriceLevels side)
    {
        var offers = Offers;
        Array.Resize(ref offers, Math.Max(offers.Length, sold.Index + 1));
        offers[sold.Index] = side;
        Offers = offers;
        side.From = this;
        side.To = sold;
    }
}
