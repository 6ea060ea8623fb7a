namespace Tickbook.Venue.Tests;

/// <summary>
/// Every kind of order in the months and calendar spreads of one future with a tick of 0.05, a millisecond apart. The prices
/// lie close together, so that most books are near a match, and the number of open orders stays bounded.
/// </summary>
internal sealed class RandomFutures(int seed, string product, int months, decimal frontPrice = 15m)
{
    private const decimal Tick = 0.05m;

    private readonly Random random = new(seed);
    private readonly List<(string Id, decimal Fair)> entered = [];
    private DateTimeOffset now = new(2019, 6, 3, 10, 0, 0, TimeSpan.FromHours(2));
    private int lastId;

    public Command Next()
    {
        now = now.AddMilliseconds(1);
        var dice = random.Next(1000);
        if (dice < 12)
        {
            return new ForcePhase(now, product, dice < 2 ? Pick(Phase.Auction, Phase.Auction, Phase.Halt) : Phase.Continuous);
        }

        if (dice < 120 && entered.Count > 0)
        {
            var (id, fair) = entered[^(1 + random.Next(Math.Min(20, entered.Count)))];
            return new ModifyOrder(now, id, Pick<decimal?>(Near(fair), null), Pick<long?>(1 + random.Next(20), null))
            {
                StopPrice = random.Next(4) == 0 ? Near(fair) : null,
            };
        }

        if (random.Next(60 * months) < entered.Count)
        {
            var at = random.Next(entered.Count);
            var id = entered[at].Id;
            entered.RemoveAt(at);
            return new CancelOrder(now, id);
        }

        return NextOrder();
    }

    private static Expiry Month(int index) => new(2019 + ((5 + index) / 12), 1 + ((5 + index) % 12));

    private NewOrder NextOrder()
    {
        var (near, far) = (random.Next(months), random.Next(months));
        var isSpread = near < far;
        var series = isSpread ? Series.Spread(product, Month(near), Month(far)) : new Series(product, Month(near));
        var fair = isSpread ? Tick * (near - far) : frontPrice + (Tick * near);
        var side = Pick(Side.Buy, Side.Sell);
        var outward = side == Side.Buy ? -Tick : Tick;
        var order = new NewOrder(now, $"o{++lastId}", series, side, Near(fair) + (2 * outward), 1 + random.Next(Pick(3, 20)));
        entered.Add((order.Id, fair));
        if (random.Next(4) == 0)
        {
            order = order with { SelfMatchId = Pick("a", "b"), SelfMatchMode = Pick(Enum.GetValues<SelfMatchMode>()) };
        }

        var stop = Near(fair) - (2 * outward);
        return random.Next(isSpread ? 20 : 28) switch
        {
            0 => order with { TimeInForce = TimeInForce.ImmediateOrCancel, Price = order.Price - (4 * outward) },
            1 => order with { TimeInForce = TimeInForce.BookOrCancel },
            2 => order with { Price = order.Price - (6 * outward), Quantity = 3 * order.Quantity },
            20 or 21 => order with { Price = null },
            22 or 23 => order with { Price = null, StopPrice = stop },
            24 or 25 => order with { Price = Near(stop), StopPrice = stop },
            26 => order with { StopPrice = stop, IsOneCancelsOther = true },
            _ => order,
        };
    }

    private decimal Near(decimal price) => price + (Tick * random.Next(-3, 4));

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
