using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>The order or trade of one row: what the checks read, and what a venue needs beside that.</summary>
internal struct RowOrder
{
    public OrderTerms Terms;
    public NamedProduct Product;
    public PutCall? Right;
    public Side? Side;

    /// <summary>The library's quick check for this product, day and channel, if a batch has looked it up.</summary>
    public UsualCheck? Usual;
}
