namespace Tickbook.Venue.Tests;

/// <summary>The invented future on a day in June 2019, with its months from July, where orders go unless told.</summary>
public abstract class FuturesTests : VenueTests
{
    private protected static readonly Series Jul = Month(7),
        Aug = Month(8),
        Sep = Month(9),
        Oct = Month(10);

    private static readonly Rulebook Usual = new FuturesRules().ToRulebook();

    private protected FuturesTests()
    {
        Venue = new TradingVenue(Usual);
        Now = Time("2019-06-03 10:00");
        Series = Jul;
    }

    private protected static Series Spread(Series near, Series far) => near with { FarExpiry = far.Expiry };

    private protected void Use(FuturesRules rules) => Venue = new TradingVenue(rules.ToRulebook(), rules.Options);

    private protected void Use(VenueOptions options) => Venue = new TradingVenue(Usual, options);

    private protected string[] Buy(string id, Series series, long quantity, decimal? at) =>
        Do(new NewOrder(Now, id, series, Side.Buy, at, quantity));

    private protected string[] Sell(string id, Series series, long quantity, decimal? at) =>
        Do(new NewOrder(Now, id, series, Side.Sell, at, quantity));

    /// <summary>Makes a trade of one lot in <see cref="VenueTests.Series"/>, and gives the events that follow it.</summary>
    private protected string[] TradeAt(decimal price)
    {
        var number = Venue.LastTradeId;
        Sell($"s{number}", 1, price);
        return Buy($"b{number}", 1, price)[2..];
    }

    private static Series Month(int month) => new(FuturesRules.Product, new Expiry(2019, month));
}
