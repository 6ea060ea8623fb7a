namespace Tickbook.Bench.Check;

/// <summary>
/// Seeded orders in every product that has a tick, on five years of days in random order. One in twenty is a block trade,
/// and one in a hundred is spoilt.
/// </summary>
internal sealed class OrderFlow
{
    public static readonly DateOnly FirstDay = new(2020, 1, 1);
    public static readonly DateOnly EndDay = FirstDay.AddYears(5);

    private readonly Random random = new(1);
    private readonly Dictionary<(string, int?), decimal[]> strikes = [];

    public static string[] Products { get; } =
    [.. Rulebook.Bundled.Products(FirstDay).Where(product => product.Ticks is not null).Select(product => product.Id)];

    public T OneOf<T>(params ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];

    public Order Next()
    {
        var order = NextValid();
        return random.Next(1000) switch
        {
            < 7 => order with { Price = order.Price + 0.00001m },
            7 => order with { Strike = order.Strike + 0.003m },
            8 => order with { Expiry = new Expiry(order.Day.Year - 1, 12) },
            9 => order with { Time = new TimeOnly(23, 30), Quantity = 0 },
            _ => order,
        };
    }

    public Order NextValid()
    {
        while (true)
        {
            var day = DateOnly.FromDayNumber(random.Next(FirstDay.DayNumber, EndDay.DayNumber));
            if (
                Draw(Rulebook.Bundled.Product(OneOf<string>(Products), day)) is { } order
                && Rulebook.Bundled.Check(order).Outcome == Outcome.Pass
            )
            {
                return order;
            }
        }
    }

    private Order? Draw(ProductRules product)
    {
        var month = product.Day.AddMonths(random.Next(12));
        var expiry = new Expiry(month.Year, month.Month);
        var channel = random.Next(20) == 0 ? OneOf(Channel.Tes, Channel.EnLight) : Channel.Book;
        if (product.TicksFor(channel) is not { } ladder)
        {
            return null;
        }

        var price = ladder.RoundUp(random.Next(1, 1000) * OneOf(0.001m, 0.01m, 0.01m, 0.3m));
        return new Order(product.Id, product.Day, new TimeOnly(9, 0).Add(TimeSpan.FromSeconds(random.Next(8 * 3600))))
        {
            Expiry = expiry,
            Strike =
                product.Class?.EndsWith("option", StringComparison.Ordinal) == true
                    ? OneOf<decimal>(StrikesOf(product, expiry))
                    : null,
            Price = price,
            Quantity = channel == Channel.Book ? random.Next(1, 200) : 100 * random.Next(5, 50),
            Channel = channel,
            Market = channel == Channel.Book ? null : new MarketValues(price, Margin.Percent(10)),
        };
    }

    private decimal[] StrikesOf(ProductRules product, Expiry expiry)
    {
        var key = (product.Id, product.TermMonths(expiry));
        if (!strikes.TryGetValue(key, out var listed))
        {
            listed = product.Strikes(expiry, 5, 5000)?.Take(100).ToArray() ?? [];
            strikes[key] = listed = listed.Length > 0 ? listed : [10, 12.5m, 48, 160];
        }

        return listed;
    }
}
