namespace Tickbook.Venue;

/// <summary>The words that files, output and routes use for the venue's enums. <see cref="Names.Find"/> reads them.</summary>
internal static class VenueNames
{
    public static readonly string[] Sides = ["buy", "sell"];
    public static readonly string[] TimesInForce = ["day", "ioc", "gtc", "gtd", "boc"];
    public static readonly string[] Statuses = ["open", "filled", "cancelled", "expired"];

    public static string Name(this Side side) => Sides[(int)side];

    public static string Name(this TimeInForce validity) => TimesInForce[(int)validity];

    public static string Name(this OrderStatus status) => Statuses[(int)status];

    public static string Letter(this PutCall right) => right == PutCall.Call ? "C" : "P";
}
