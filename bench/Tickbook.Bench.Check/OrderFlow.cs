namespace Tickbook.Bench.Check;

/// <summary>
/// Seeded orders in every product that has a tick, on five years of days in random order. One in twenty is a block trade.
/// </summary>
/// <param name="spoiltOneIn">One order in so many is given a finding, mostly a price off its tick.</param>
internal sealed class OrderFlow(int spoiltOneIn)
{
    public static readonly DateOnly FirstDay = new(2020, 1, 1);
    public static readonly DateOnly EndDay = FirstDay.AddYears(5);

    private readonly Random random = new(1);
    private readonly Dictionary<(string Product, int? Term), decimal[]> strikes = [];

    public static string[] Products { get; } =
    [.. Rulebook.Bundled.Products(FirstDay).Where(product => product.Ticks is not null).Select(product => product.Id)];

    public void Write(string path, int rows)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("id,time,product,expiry,strike,put_call,version,side,price,quantity,channel,settlement,margin,account");
        for (var row = 1; row <= rows; row++)
        {
            var order = random.Next(spoiltOneIn) == 0 ? Spoil(NextValid()) : NextValid();
            file.WriteLine(
                $"{row},{order.Day:yyyy-MM-dd} {order.Time:HH:mm:ss},{order.Product},{order.Expiry},{order.Strike},"
                    + $"{order.PutCall?.ToString()[0]},0,{OneOf("buy", "sell")},{order.Price},{order.Quantity},"
                    + $"{order.Channel.Name()},{order.Market?.Settlement},{order.Market?.Margin},{OneOf("A1", "P1", "M1")}"
            );
        }
    }

    public Order NextValid()
    {
        while (true)
        {
            var day = DateOnly.FromDayNumber(random.Next(FirstDay.DayNumber, EndDay.DayNumber));
            var product = Rulebook.Bundled.FindProduct(OneOf<string>(Products), day);
            if (
                product?.Calendar.IsOpen(day) == true
                && Draw(product) is { } order
                && Rulebook.Bundled.Check(order).Outcome == Outcome.Pass
            )
            {
                return order;
            }
        }
    }

    private T OneOf<T>(params ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];

    private Order Spoil(Order order) =>
        random.Next(10) switch
        {
            0 when order.Strike is not null => order with { Strike = order.Strike + 0.003m },
            1 => order with { Expiry = new Expiry(order.Day.Year - 1, 12) },
            2 => order with { Time = new TimeOnly(23, 30), Quantity = 0 },
            _ => order with { Price = order.Price + 0.00001m },
        };

    private Order? Draw(ProductRules product)
    {
        // Most products list the next three months and the quarters after them.
        var month = product.Day.AddMonths(random.Next(12));
        month = random.Next(3) == 0 ? product.Day.AddMonths(random.Next(3)) : month.AddMonths((12 - month.Month) % 3);
        var expiry = new Expiry(month.Year, month.Month);
        var channel = random.Next(20) == 0 ? OneOf(Channel.Tes, Channel.EnLight) : Channel.Book;
        if (product.TicksFor(channel) is not { } ladder)
        {
            return null;
        }

        var isOption = product.Instrument == InstrumentKind.Option;
        var price = ladder.RoundUp(random.Next(1, 1000) * OneOf(0.001m, 0.01m, 0.01m, 0.3m));
        return new Order(product.Id, product.Day, new TimeOnly(9, 0).Add(TimeSpan.FromSeconds(random.Next(8 * 3600))))
        {
            Expiry = expiry,
            Strike = isOption ? OneOf<decimal>(StrikesOf(product, expiry)) : null,
            PutCall = isOption ? OneOf(PutCall.Call, PutCall.Put) : null,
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
