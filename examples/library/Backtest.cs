using Tickbook;
using Tickbook.Orders;
using Tickbook.Venue;

namespace Example;

/// <summary>
/// Replays a morning's orders in the Bund future, and asks whether a bid does better at the best price or a tick above.
/// </summary>
internal static class Backtest
{
    public static void Run(TextWriter output, string folder)
    {
        var rulebook = Rulebook.Bundled;
        var day = new DateOnly(2025, 4, 17);
        var bund = rulebook.Product("FGBL", day);
        var front = bund.Expiries()![0];
        output.WriteLine($"{front.Expiry} ends in {bund.Calendar.DaysBetween(day, front.LastTradingDay)} exchange days");
        output.WriteLine($"The next exchange day is {bund.Calendar.Next(day).Iso()}");
        output.WriteLine(rulebook.History("FBTS").Last(change => change.Rule == RuleNames.Ticks));

        var file = Path.Join(folder, "orders.csv");
        foreach (var row in new FileCheck(rulebook).Verdicts(file))
        {
            if (row.Verdict.Findings.Any(finding => finding.Code == FindingCodes.PriceOffTick))
            {
                output.WriteLine($"Line {row.Line} is off the tick; {row.Verdict.PriceBelow} is not");
            }
        }

        var replay = new FileReplay(rulebook);
        output.WriteLine($"The replay has {replay.Play(file).Count(played => played.Event is Accepted)} accepted orders");
        var morning = replay.Venue.Snapshot();

        var time = Frankfurt.FromLocal(day, new TimeOnly(9, 5));
        var series = new Series("FGBL", Expiry.Parse("2025-06"));
        foreach (var price in new[] { 131.20m, bund.Ticks!.Next(131.20m) })
        {
            var venue = new TradingVenue(rulebook);
            venue.Restore(morning);
            venue.Execute(new NewOrder(time, "mine", series, Side.Buy, price, 10));
            var ahead = venue.PositionOf("mine")?.QuantityAhead;
            var events = venue.Execute(new NewOrder(time, "seller", series, Side.Sell, 131.20m, 35));
            var fill = events.OfType<Traded>().First(trade => trade.Contra.Id == "mine");
            output.WriteLine($"At {price}, {ahead} are ahead, and trade {fill.TradeId} fills {fill.Quantity}");
        }

        output.WriteLine($"The tick costs {bund.TickValue(131.20m)} {bund.Currency} a contract");
    }
}
