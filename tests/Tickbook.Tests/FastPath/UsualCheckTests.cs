namespace Tickbook.Tests;

public sealed class UsualCheckTests
{
    private const int Orders = 40_000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Whatever_the_usual_check_passes_the_full_checks_pass_alike(bool withGaps)
    {
        var rulebook = withGaps ? FirstTexts.Rulebook : Rulebook.Bundled;
        var random = new Random(1);
        var ids = random.GetItems(rulebook.Catalog.Ids.ToArray(), 150);
        var passed = 0;
        var blocksPassed = 0;
        for (var i = 0; i < Orders; i++)
        {
            if (rulebook.FindProduct(ids[i % ids.Length], Day("2015-06-01").AddDays(random.Next(4300))) is not { } product)
            {
                continue;
            }

            var order = NearlyValid(product, random);
            var terms = new OrderTerms(order);
            if (product.History.On(order.Day).Certain?.Usual(order.Channel).Passes(in terms, out var result) == true)
            {
                passed++;
                blocksPassed += order.Channel == Channel.Book ? 0 : 1;
                Assert.True(result == product.History.CheckInFull(in terms, wantsWords: false).Result, $"{order}");
            }
        }

        Assert.InRange(passed, Orders / 20, Orders * 9 / 10);
        Assert.InRange(blocksPassed, Orders / 200, passed / 2);
    }

    [Fact]
    public void Products_whose_IDs_share_letters_are_told_apart()
    {
        string[] ids = ["AB", "ABB", "ABAB", "ABBB", "ABCAB", "ABDAB", "A"];
        using var layers = Layers.Alone().Add("2020-01-02", $"products.csv|id,class,clause|{string.Join(' ', ids)},future,§");
        var rulebook = layers.Rulebook;
        Assert.All([.. ids, .. ids], id => Assert.Equal(id, rulebook.FindId(id)));
        Assert.Null(rulebook.FindId("\u0141B"));
    }

    private static Order NearlyValid(ProductRules product, Random random)
    {
        var month = product.Day.AddMonths(random.Next(-1, random.Next(2) == 0 ? 4 : 70));
        var expiry = new Expiry(month.Year, month.Month);
        var price = random.Next(1, 900) / 100m;
        var strike = product.Strikes(expiry, random.Next(1, 300), 100_000)?.FirstOrDefault();
        var date = product.LastTradingDay(expiry) ?? month;
        return new Order(
            product.Id,
            product.Day,
            Seldom() ? null : new TimeOnly(Seldom() ? random.Next(24) : 10, random.Next(60))
        )
        {
            Expiry = Seldom() ? null : Either(expiry, new Expiry(date.AddDays(Seldom() ? random.Next(-3, 8) : 0))),
            FarExpiry = Seldom() ? expiry : null,
            Price = Seldom() ? Either<decimal?>(null, price - 1.000000001m) : Either(price, product.Ticks?.RoundUp(price)),
            Strike = Seldom() ? Either(0.01m, random.Next(-5, 50)) : strike,
            PutCall = Seldom() ? PutCall.Put : null,
            Version = Seldom() ? 1 : 0,
            Quantity = Seldom() ? Either<long?>(null, Either(0, Either(5000, 5001))) : Either(5, 250 * random.Next(1, 9)),
            Channel = random.Next(3) == 0 ? Either(Channel.Tes, Channel.EnLight) : Channel.Book,
            Market = Either(null, new MarketValues(Either(price, 2 * price), Margin.Percent(10))),
            Kind = Either(OrderKind.Order, OrderKind.Trade),
            IsStrategy = Seldom(),
        };

        bool Seldom() => random.Next(16) == 0;

        T Either<T>(T first, T second) => random.Next(2) == 0 ? first : second;
    }
}
