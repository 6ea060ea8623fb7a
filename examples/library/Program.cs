using Tickbook;
using Tickbook.Venue;

var asml = Rulebook.Bundled.Product("ASM", on: new DateOnly(2019, 5, 20));
Console.WriteLine($"Ticks: {asml.Ticks}");
Console.WriteLine($"5.03, rounded down: {asml.Ticks?.RoundDown(5.03m)}");

var time = new DateTimeOffset(2019, 5, 20, 10, 0, 0, TimeSpan.FromHours(2));
var verdict = Rulebook.Bundled.Check(new Order("ASM", time) { Price = 5.03m });
Console.WriteLine($"{verdict}: {verdict.Findings[0].Source}");

var venue = new TradingVenue(Rulebook.Bundled);
var call = new Series("ASM", new Expiry(2019, 6), 160m, PutCall.Call);
venue.Execute(new NewOrder(time, "small", call, Side.Sell, 5.05m, 10));
venue.Execute(new NewOrder(time, "large", call, Side.Sell, 5.05m, 30));
foreach (var trade in venue.Execute(new NewOrder(time, "buyer", call, Side.Buy, 5.05m, 20)).OfType<Traded>())
{
    Console.WriteLine($"{trade.Contra.Id} sells {trade.Quantity}");
}
