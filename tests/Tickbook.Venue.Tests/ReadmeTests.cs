namespace Tickbook.Venue.Tests;

public sealed class ReadmeTests
{
    [Fact]
    public void The_package_s_example_gives_what_it_says()
    {
        var venue = new TradingVenue(Rulebook.Bundled);
        var time = new DateTimeOffset(2019, 5, 20, 10, 0, 0, TimeSpan.FromHours(2));
        var call = new Series("ASM", new Expiry(2019, 6), 160m, PutCall.Call);

        venue.Execute(new NewOrder(time, "a", call, Side.Sell, 5.05m, 20));
        venue.Execute(new NewOrder(time, "b", call, Side.Sell, 5.05m, 20));
        venue.Execute(new NewOrder(time, "c", call, Side.Sell, 5.05m, 50));
        var events = venue.Execute(new NewOrder(time, "d", call, Side.Buy, 5.05m, 25));

        var fills = events.OfType<Traded>().Select(trade => $"{trade.Contra.Id} {trade.Quantity}"); // c 14, a 6, b 5
        Assert.Equal(["c 14", "a 6", "b 5"], fills);
    }
}
