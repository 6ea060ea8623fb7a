namespace Tickbook.Matching;

internal enum BookSide
{
    Bid,
    Ask,
}

/// <summary>What an order may do on arrival.</summary>
internal enum Restriction
{
    None,

    /// <summary>Trades what it can and never rests.</summary>
    ImmediateOrCancel,

    /// <summary>Rests, unless it would trade.</summary>
    BookOrCancel,
}
