using Tickbook.Venue;

namespace Tickbook.Journal.Tests;

/// <summary>
/// Seeded orders in two months of the Euro-Bund future and in their spread: limits, stops, OCO and self-match IDs.
/// </summary>
internal static class FuturesOrders
{
    public const string Product = "FGBL";

    private static readonly Expiry Near = new(2019, 9);
    private static readonly Expiry Far = new(2019, 12);

    public static NewOrder Next(Random random, DateTimeOffset time, string id)
    {
        var (series, usual) = random.Next(3) switch
        {
            0 => (new Series(Product, Near), 166m),
            1 => (new Series(Product, Far), 167m),
            _ => (Series.Spread(Product, Near, Far), -1m),
        };
        var side = (Side)random.Next(2);
        var towardsWorse = side == Side.Buy ? 0.01m : -0.01m;
        var limit = usual + (random.Next(-4, 3) * towardsWorse);
        var order = new NewOrder(time, id, series, side, limit, random.Next(1, 20));
        var stop = limit + (random.Next(1, 4) * towardsWorse);
        return (series.IsSpread, random.Next(10)) switch
        {
            (false, 0) => order with { StopPrice = stop, Price = null },
            (false, 1) => order with { StopPrice = stop, Price = stop },
            (false, 2) => order with { StopPrice = stop, IsOneCancelsOther = true },
            (_, 3 or 4) => order with { SelfMatchId = "7", SelfMatchMode = (SelfMatchMode)random.Next(3) },
            _ => order,
        };
    }
}
