namespace Tickbook.Venue.Tests;

/// <summary>Every kind of command, right and wrong, over a few days on which rules change or contracts end.</summary>
internal sealed class RandomDays
{
    // Pro rata and premium ticks begin; contracts end at 12:00 and 14:30; summer time ends.
    private static readonly DateTime[] Starts =
    [
        new(2018, 1, 18, 7, 0, 0),
        new(2020, 3, 19, 7, 0, 0),
        new(2019, 10, 24, 7, 0, 0),
    ];

    private readonly Random random;
    private readonly (Series Series, decimal Centre, decimal Step)[] books;
    private DateTimeOffset now;
    private int lastId;

    public RandomDays(int seed)
    {
        random = new Random(seed);
        now = Frankfurt.FromLocal(Starts[seed % Starts.Length]);
        var (front, back) = (new Expiry(now.Year, now.AddDays(8).Month), new Expiry(now.Year, now.Month + 2));
        books =
        [
            (new Series("ASM", front, 160m, PutCall.Call), 5m, 0.01m),
            (new Series("ASM", back, 160m, PutCall.Put), 5m, 0.01m),
            (new Series("MSTF", front), 150m, 3m),
            (new Series("MSTF", back), 150m, 3m),
            (new Series("A2MZ", new Expiry(now.Year, 12)), 1m, 0.001m),
            (new Series("FESX", new Expiry(now.Year, (now.Month + 2) / 3 * 3)), 3000m, 1m),
        ];
    }

    public Command Next()
    {
        // Mostly a little later; sometimes at a round ten minutes or on the hour, where phases change.
        var unit = Pick(1, 1, 1, 1, 60, 60, 60, 600, 600, random.Next(3) == 0 ? 3600 : 1) * TimeSpan.TicksPerSecond;
        now = now.AddTicks(unit - (now.Ticks % unit));
        var isQuiet = now.Hour < 4 || now.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;
        now = isQuiet && random.Next(6) == 0 ? now.AddHours(4) : now;
        var (series, centre, step) = Pick(books);
        var price = centre + (step * random.Next(-5, 6));
        var earlier = $"o{lastId - random.Next(25)}";
        return random.Next(100) switch
        {
            < 52 => Order(series, random.Next(12) == 0 ? null : price) with
            {
                TimeInForce = Pick(Enum.GetValues<TimeInForce>()),
                Until = DateOnly.FromDateTime(now.DateTime).AddDays(random.Next(-1, 4)),
            },
            < 61 => Order(series, price) with
            {
                Channel = Pick(Channel.Tes, Channel.EnLight),
                Counterparty = Pick("ben", null),
                Market = new MarketValues(centre, Margin.Percent(10)),
            },
            < 63 => Order(series, price) with { Id = earlier },
            < 76 => new ModifyOrder(now, earlier, Pick<decimal?>(price, null), Pick<long?>(random.Next(40), null)),
            < 83 => new CancelOrder(now, earlier),
            < 94 => new ConfirmBlock(now, earlier, Pick("anna", "ben", "ben", null)),
            < 95 => new CancelOrder(now.AddHours(-2), earlier),
            _ => new ForcePhase(now, series.Product, Pick(Phase.Continuous, Pick(Phase.Auction, Phase.Auction, Phase.Halt))),
        };
    }

    private NewOrder Order(Series series, decimal? price) =>
        new(now, $"o{++lastId}", series, Pick(Side.Buy, Side.Sell), price, random.Next(40)) { Account = "anna" };

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
