namespace Tickbook.Matching;

/// <summary>What an order may do on arrival.</summary>
public enum Restriction
{
    /// <summary>Trades what it can, and rests.</summary>
    None,

    /// <summary>Trades what it can and never rests.</summary>
    ImmediateOrCancel,

    /// <summary>Rests, unless it would trade.</summary>
    BookOrCancel,
}
