using Tickbook.Venue;

namespace Tickbook.Server.Tests.Demo;

public sealed class DemoCrowdTests
{
    private static readonly DateTimeOffset Opening = DemoBook.Opening(Rulebook.Bundled);

    public static TheoryData<string> Products => [.. DemoBook.All.Select(book => book.Product)];

    [Theory]
    [MemberData(nameof(Products))]
    public void The_rules_refuse_nothing_and_the_book_keeps_its_size(string product)
    {
        var (venue, events) = Play(product, Opening, turns: 1000);
        var depth = venue.Depth(Assert.Single(venue.Books()));
        Assert.Empty(events.OfType<Rejected>());
        Assert.Equal((10, 10), (depth.Bids.Count, depth.Asks.Count));
        Assert.InRange(depth.Bids.Concat(depth.Asks).Sum(level => level.Orders), 40, 80);
        Assert.InRange(events.OfType<Traded>().DistinctBy(trade => trade.Price).Count(), 5, 30);
    }

    [Fact]
    public void In_the_book_that_the_page_opens_every_trade_is_shared_and_leaves_all_orders_a_rest()
    {
        var first = DemoBook.All.Select(book => book.Product).Order(StringComparer.Ordinal).First();
        var minute = (int)(TimeSpan.FromMinutes(1) / DemoCrowd.Turn);
        var matches = Play(first, Opening, minute).Events.OfType<Traded>().GroupBy(trade => trade.Order.Id).ToList();
        Assert.InRange(matches.Count, 10, 30);
        Assert.All(matches, fills => Assert.InRange(fills.Count(), 2, 4));
        Assert.All(matches.SelectMany(fills => fills), fill => Assert.True(fill.Contra.Leaves > 0));
    }

    [Fact]
    public void A_seed_gives_the_same_flow_again() =>
        Assert.Equal(Play("ASM", Opening, 50).Events, Play("ASM", Opening, 50).Events);

    [Theory]
    [InlineData("ASM", "2019-12-07T10:00+01:00")]
    [InlineData("MSTF", "2019-12-02T08:00+01:00")]
    [InlineData("PRX", "2018-01-22T10:00+01:00")]
    public void Nothing_is_sent_to_a_book_that_does_not_trade(string product, DateTimeOffset time) =>
        Assert.Empty(Play(product, time, 10).Events);

    [Fact]
    public void Quotes_follow_the_tick_and_the_contract_when_the_clock_jumps()
    {
        var venue = new TradingVenue(Rulebook.Bundled);
        var crowd = new DemoCrowd(DemoBook.All.Single(book => book.Product == "ASM"), Rulebook.Bundled, seed: 1);
        List<VenueEvent> events = [];
        foreach (var day in (DateTime[])[new(2018, 1, 19), new(2018, 1, 22), new(2018, 3, 1)])
        {
            var now = Frankfurt.FromLocal(day.AddHours(10));
            venue.AdvanceTo(now);
            crowd.Act(venue, now, command => events.AddRange(venue.Execute(command)));
        }

        var series = events.OfType<Accepted>().Select(accepted => accepted.Order.Series.Expiry.ToString()).Distinct();
        Assert.Empty(events.OfType<Rejected>());
        Assert.Equal(["2018-02", "2018-04"], series);
    }

    private static (TradingVenue Venue, List<VenueEvent> Events) Play(string product, DateTimeOffset now, int turns)
    {
        var venue = new TradingVenue(Rulebook.Bundled);
        var crowd = new DemoCrowd(DemoBook.All.Single(book => book.Product == product), Rulebook.Bundled, seed: 1);
        List<VenueEvent> events = [.. venue.AdvanceTo(now)];
        for (var turn = 0; turn < turns; turn++)
        {
            crowd.Act(venue, now, command => events.AddRange(venue.Execute(command)));
        }

        return (venue, events);
    }
}
