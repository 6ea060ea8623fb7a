using Microsoft.Extensions.Time.Testing;
using Tickbook.Venue;

namespace Tickbook.Server.Tests;

public sealed class DemoMarketTests
{
    private static readonly DateTimeOffset Opening = new(2026, 12, 22, 10, 0, 0, TimeSpan.FromHours(1));
    private static readonly int TurnsPerMinute = (int)(TimeSpan.FromMinutes(1) / DemoCrowd.Turn);

    public static TheoryData<string> Products => [.. DemoBook.All.Select(book => book.Product)];

    [Theory]
    [InlineData("2026-12-22T23:30Z", "2026-12-23T10:00+01:00")]
    [InlineData("2026-12-27T02:00Z", "2026-12-23T10:00+01:00")]
    [InlineData("2027-07-04T12:00Z", "2027-07-02T10:00+02:00")]
    public void The_demo_opens_on_the_latest_exchange_day(DateTimeOffset now, DateTimeOffset opening) =>
        Assert.Equal(opening, DemoBook.Opening(Rulebook.Bundled, new FakeTimeProvider(now)));

    [Theory]
    [MemberData(nameof(Products))]
    public void The_rules_refuse_nothing_and_the_book_keeps_its_size(string product)
    {
        var (venue, events) = Play(product, Opening, turns: 1000);
        var depth = venue.Depth(venue.Books().First(series => !series.IsSpread));
        var prices = events.OfType<Traded>().Where(trade => trade.Series == depth.Series).DistinctBy(trade => trade.Price);
        Assert.Empty(events.OfType<Rejected>());
        Assert.Equal((10, 10), (depth.Bids.Count, depth.Asks.Count));
        Assert.InRange(depth.Bids.Concat(depth.Asks).Sum(level => level.Orders), 40, 80);
        Assert.InRange(prices.Count(), 5, 30);
    }

    [Theory]
    [InlineData("2019-12-02T10:00+01:00")]
    [InlineData("2027-03-08T10:00+01:00")]
    [InlineData("2027-03-19T10:00+01:00")]
    public void The_rules_refuse_nothing_on_other_days_or_on_a_last_trading_day(DateTimeOffset time) =>
        Assert.All(DemoBook.All, book => Assert.Empty(Play(book.Product, time, turns: 10).Events.OfType<Rejected>()));

    [Fact]
    public void In_the_book_that_the_page_opens_every_trade_is_shared_and_leaves_all_orders_a_rest()
    {
        var first = DemoBook.All.Select(book => book.Product).Order(StringComparer.Ordinal).First();
        var matches = Play(first, Opening, TurnsPerMinute).Events.OfType<Traded>().GroupBy(trade => trade.Order.Id).ToList();
        Assert.InRange(matches.Count, 10, 30);
        Assert.All(matches, fills => Assert.InRange(fills.Count(), 2, 4));
        Assert.All(matches.SelectMany(fills => fills), fill => Assert.True(fill.Contra.Leaves > 0));
    }

    [Fact]
    public void A_spread_fills_against_two_months_every_few_seconds()
    {
        var (venue, events) = Play("FGBL", Opening, TurnsPerMinute);
        var legs = events.OfType<Traded>().Where(trade => trade.Order.Series.IsSpread && !trade.Contra.Series.IsSpread);
        var months = legs.GroupBy(leg => leg.Order.Id, leg => leg.Series.ExpiryText).ToList();

        Assert.InRange(months.Count, 10, 30);
        Assert.All(months, traded => Assert.Equal(["2027-03", "2027-06"], traded.Distinct().Order()));
        Assert.NotNull(venue.Depth(new Series("FGBL", new Expiry(2027, 3))).SyntheticBid);
    }

    [Fact]
    public void A_seed_gives_the_same_flow_again() =>
        Assert.Equal(Play("FGBL", Opening, 50).Events, Play("FGBL", Opening, 50).Events);

    [Theory]
    [InlineData("ASM", "2019-12-07T10:00+01:00")]
    [InlineData("FGBL", "2019-12-02T23:30+01:00")]
    [InlineData("FDXS", "2018-01-22T10:00+01:00")]
    public void Nothing_is_sent_to_a_book_that_does_not_trade(string product, DateTimeOffset time) =>
        Assert.Empty(Play(product, time, 10).Events);

    [Fact]
    public void Quotes_follow_the_tick_and_the_contract_when_the_clock_jumps()
    {
        var venue = new TradingVenue(Rulebook.Bundled);
        var market = MarketOf("ASM");
        List<VenueEvent> events = [];
        foreach (var day in (DateTime[])[new(2018, 1, 19), new(2018, 1, 22), new(2018, 3, 1)])
        {
            var now = Frankfurt.FromLocal(day.AddHours(10));
            venue.AdvanceTo(now);
            market.Act(venue, now, command => events.AddRange(venue.Execute(command)));
        }

        var series = events.OfType<Accepted>().Select(accepted => accepted.Order.Series.ExpiryText).Distinct();
        Assert.Empty(events.OfType<Rejected>());
        Assert.Equal(["2018-02", "2018-03"], series);
    }

    private static DemoMarket MarketOf(string product) =>
        new([DemoBook.All.Single(book => book.Product == product)], Rulebook.Bundled);

    private static (TradingVenue Venue, List<VenueEvent> Events) Play(string product, DateTimeOffset now, int turns)
    {
        var venue = new TradingVenue(Rulebook.Bundled, ServerOptions.UsualVenue);
        var market = MarketOf(product);
        List<VenueEvent> events = [.. venue.AdvanceTo(now)];
        for (var turn = 0; turn < turns; turn++)
        {
            market.Act(venue, now, command => events.AddRange(venue.Execute(command)));
        }

        return (venue, events);
    }
}
