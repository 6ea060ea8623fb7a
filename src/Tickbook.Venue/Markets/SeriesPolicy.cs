namespace Tickbook.Venue;

/// <summary>
/// How much of its series an order must name. A future needs its expiry, and an option its expiry, strike and right.
/// A series that contradicts itself, such as a future with a strike, is refused under every policy.
/// </summary>
public enum SeriesPolicy
{
    /// <summary>Any part may be left out. The order then trades only with orders that leave out the same parts.</summary>
    AllowPartial,

    /// <summary>An order names the whole series or the product alone. A full date must be a contract's last day.</summary>
    AllowProductAlone,

    /// <summary>An order names the whole series. A full date must be a contract's last day.</summary>
    RequireWhole,
}
