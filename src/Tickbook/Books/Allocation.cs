namespace Tickbook;

/// <summary>How an incoming order is shared among the resting orders at the best price (Annex E).</summary>
public enum Allocation
{
    /// <summary>The oldest first.</summary>
    Time,

    /// <summary>In proportion to their size.</summary>
    ProRata,

    /// <summary>In proportion to their size, with more for the older ones.</summary>
    TimeProRata,
}
