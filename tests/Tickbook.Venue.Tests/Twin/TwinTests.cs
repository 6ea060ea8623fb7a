namespace Tickbook.Venue.Tests;

/// <summary>Seeded random days. The seed is in the name of a failing case.</summary>
public sealed class TwinTests
{
    private const int Commands = 1500;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 9)];

    public static TheoryData<int> MoreSeeds => [.. Enumerable.Range(10, 27)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_venue_agrees_with_its_naive_twin_and_keeps_its_invariants(int seed)
    {
        var options = OptionsFor(seed);
        var (venue, days) = (new TradingVenue(Rulebook.Bundled, options), new RandomDays(seed));
        var twin = new NaiveVenue(Rulebook.Bundled, options.Allocation);
        var leaves = new Dictionary<long, long>();
        var kinds = new HashSet<Type>();
        for (var step = 0; step < Commands; step++)
        {
            var command = days.Next();
            var events = venue.Execute(command);
            EventLine.AssertSame(twin.Execute(command), events, $"Seed {seed}, step {step}: {command}");
            kinds.UnionWith(events.Select(happened => happened.GetType()));
            Post(events, leaves);
            AssertInvariants(venue, leaves.Values.Sum());
        }

        // Spreads and stops have a twin of their own.
        var all = typeof(VenueEvent).Assembly.GetTypes().Where(type => type.BaseType == typeof(VenueEvent));
        Assert.Equal(all.Except([typeof(StrategyTraded), typeof(Triggered)]).ToHashSet(), kinds);
    }

    [Theory]
    [Trait("Category", "Soak")]
    [MemberData(nameof(MoreSeeds))]
    public void It_does_so_for_more_seeds(int seed) => The_venue_agrees_with_its_naive_twin_and_keeps_its_invariants(seed);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_venue_that_is_saved_and_restored_now_and_then_gives_the_same_events(int seed)
    {
        var options = new VenueOptions { EndedOrdersKept = 10 };
        var (steady, restored) = (new TradingVenue(Rulebook.Bundled, options), new TradingVenue(Rulebook.Bundled, options));
        var days = new RandomDays(seed);
        for (var step = 0; step < Commands; step++)
        {
            if (step % 7 == 0)
            {
                var saved = restored.Snapshot().ToJson();
                Assert.Equal(steady.Snapshot().ToJson(), saved);
                restored = new TradingVenue(Rulebook.Bundled, options);
                Assert.Empty(restored.Restore(VenueSnapshot.FromJson(saved)));
            }

            var command = days.Next();
            Assert.Equal(steady.Execute(command).Select(Comparable), restored.Execute(command).Select(Comparable));
        }

        static VenueEvent Comparable(VenueEvent happened) =>
            happened is Rejected rejected ? rejected with { Verdict = null } : happened;
    }

    private static VenueOptions OptionsFor(int seed) =>
        new()
        {
            Allocation = (seed / 3 % 3) switch
            {
                0 => null,
                1 => Allocation.Time,
                _ => Allocation.ProRata,
            },
        };

    // Keeps each book order's open quantity from what the events add and take away, without looking at their Leaves.
    private static void Post(IEnumerable<VenueEvent> events, Dictionary<long, long> leaves)
    {
        foreach (var happened in events)
        {
            if (((happened as Accepted)?.Order ?? (happened as Modified)?.Order) is { Channel: Channel.Book } entered)
            {
                leaves[entered.Number] = entered.Quantity - entered.Filled;
            }
            else if (((happened as Cancelled)?.Order ?? (happened as Expired)?.Order) is { Channel: Channel.Book } ended)
            {
                Assert.True(leaves.Remove(ended.Number, out var rest) && rest == ended.Quantity - ended.Filled);
            }
            else if (happened is Traded trade)
            {
                Assert.True((leaves[trade.Order.Number] -= trade.Quantity) >= 0);
                Assert.True((leaves[trade.Contra.Number] -= trade.Quantity) >= 0);
                Assert.True(trade.Order.Side != trade.Contra.Side && TicksAt(trade.Time, trade.Order.Series).Allows(trade.Price));
            }
        }
    }

    private static void AssertInvariants(TradingVenue venue, long openQuantity)
    {
        var books = venue.Books().Select(series => venue.Depth(series)).ToList();
        Assert.Equal(openQuantity, books.SelectMany(book => book.Bids.Concat(book.Asks)).Sum(level => level.Quantity));
        foreach (var book in books)
        {
            var continuous = venue.PhaseOf(book.Series.Product) == Phase.Continuous;
            var ticks = TicksAt(venue.Now!.Value, book.Series);
            var limits = book.Bids.Concat(book.Asks).Select(level => level.Price);
            Assert.All(limits, limit => Assert.True(limit is { } price ? ticks.Allows(price) : !continuous));
            Assert.False(continuous && book is { Bids: [var bid, ..], Asks: [var ask, ..] } && bid.Price >= ask.Price);
        }
    }

    private static TickLadder TicksAt(DateTimeOffset time, Series series) =>
        Rulebook.Bundled.Product(series.Product, DateOnly.FromDateTime(time.DateTime)).Ticks!;
}
