using Tickbook.Matching;
using Tickbook.Venue;

namespace Tickbook.Bench.Matching;

/// <summary>Compares two engines in pairs of passes, taken in turn so that both meet the same load on the machine.</summary>
internal static class Ratios
{
    public static void Report(Step[] flow, VenueFlow call, int pairs)
    {
        var matcher = () => Measurement.Pass(flow, new MatcherEngine(AllocationScheme.Time));
        Compare(
            "Venue by connection over matcher",
            () => Measurement.Pass(flow, new ConnectionEngine(call, Allocation.Time)),
            matcher
        );
        Compare("Venue by records over matcher", () => Measurement.Pass(flow, new RecordEngine(call, Allocation.Time)), matcher);
        Compare(
            "Pro rata over time in the matcher",
            () => Measurement.Pass(flow, new MatcherEngine(AllocationScheme.ProRata)),
            matcher
        );

        var plain = SpreadFlow.Of(flow, percentSpreads: 0);
        var mixed = SpreadFlow.Of(flow, percentSpreads: 10);
        var (plainOrders, mixedOrders) = (new VenueFlow(plain, SpreadFlow.Books), new VenueFlow(mixed, SpreadFlow.Books));
        Compare(
            "Eight months with 10% spreads over none",
            () => Measurement.Pass(mixed, new ConnectionEngine(mixedOrders, Allocation.Time)),
            () => Measurement.Pass(plain, new ConnectionEngine(plainOrders, Allocation.Time))
        );

        void Compare(string name, Func<Measurement> one, Func<Measurement> other)
        {
            // The first pair warms the code up.
            var (first, second) = (one(), other());
            var ratios = Enumerable.Range(0, pairs).Select(_ => one().Nanoseconds / other().Nanoseconds).Order().ToList();
            Console.WriteLine(
                $"{name}: median {ratios[pairs / 2]:F2}, quartiles {ratios[pairs / 4]:F2} and {ratios[3 * pairs / 4]:F2} "
                    + $"in {pairs} pairs; {first.Tally.Trades:N0} and {second.Tally.Trades:N0} trades; "
                    + $"{first.Bytes:F1} bytes a command"
            );
        }
    }
}
