namespace Tickbook.Matching;

/// <summary>How a quantity is shared among the orders at one price.</summary>
public enum AllocationScheme
{
    /// <summary>The oldest first, each in full.</summary>
    Time,

    /// <summary>The largest first, each in proportion to its size.</summary>
    ProRata,

    /// <summary>The oldest first, each with more than its proportion.</summary>
    TimeProRata,
}
