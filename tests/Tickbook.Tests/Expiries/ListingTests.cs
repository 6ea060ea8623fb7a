using CsCheck;

namespace Tickbook.Tests;

public sealed class ListingTests : IDisposable
{
    private readonly Layers layers = Layers
        .Alone()
        .Add(
            "2015-01-02",
            "products.csv|id,class,weekly,flexible,clause|QUARTERS DIVIDEND SEEN GUESSED,future,,,§|FIXED,future,,no,§"
                + "|INDEX MAIN DAILY STOCK,option,,,§|WEEK1 WEEK4 WEEK5,option,yes,,§",
            "cycles.csv|id,cycle,widest,basis,clause|QUARTERS FIXED,3q,,,§|DIVIDEND,3y + 3q,,,§|INDEX,3m 3q 4h 2y,,,§"
                + "|MAIN,3m 1q + 5w,,,§|DAILY,5d + 3e,,,§|WEEK1/4/5,1m + 5w,,,§|SEEN,3q,,observed 2015-11-27,§"
                + "|GUESSED,3q,,assumed,§|STOCK,3m 3q,24m + 5w,observed 2015-11-27,§"
        );

    [Theory]
    [InlineData("QUARTERS", "2015-11-27", "2015-12 2016-03 2016-06")]
    [InlineData("QUARTERS", "2015-12-18", "2015-12 2016-03 2016-06")]
    [InlineData("QUARTERS", "2015-12-21", "2016-03 2016-06 2016-09")]
    [InlineData("DIVIDEND", "2024-07-01", "2024-09 2024-12 2025-03 2025-12 2026-12")]
    [InlineData(
        "INDEX",
        "2015-11-27",
        "2015-12 2016-01 2016-02 2016-03 2016-06 2016-09 2016-12 2017-06 2017-12 2018-06 2018-12 2019-12"
    )]
    [InlineData("WEEK1", "2015-11-26", "2015-12")]
    [InlineData("WEEK4", "2015-11-27", "2015-11 2015-12")]
    [InlineData("WEEK5", "2015-11-27", "2016-01")]
    [InlineData("MAIN", "2024-03-04", "2024-03-08 2024-03 2024-03-22 2024-03-28 2024-04-05 2024-04 2024-05 2024-06")]
    [InlineData("DAILY", "2024-03-26", "2024-03-26 2024-03-27 2024-03-28 2024-04-02 2024-04-03 2024-04-04 2024-04-30 2024-05-31")]
    public void A_cycle_lists_its_contracts_in_the_order_of_their_ends(string id, string day, string expected) =>
        Assert.Equal(expected, string.Join(' ', layers.On(id, day).Expiries()!.Select(contract => contract.Expiry)));

    [Theory]
    [InlineData("2017-07-28 QUARTERS expiry=2018-03", "pass")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-08", "reject NO_SUCH_EXPIRY")]
    [InlineData("2017-07-28 QUARTERS expiry=2018-06", "reject TERM_TOO_LONG")]
    [InlineData("2017-07-28 QUARTERS expiry=2019-08", "reject NO_SUCH_EXPIRY")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-09-15", "pass")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-09-20", "reject NO_SUCH_EXPIRY")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-08-18", "reject NO_SUCH_EXPIRY")]
    [InlineData("2017-07-28 QUARTERS expiry=2018-06-15", "reject TERM_TOO_LONG")]
    [InlineData("2015-11-27 INDEX expiry=2016-04", "reject NO_SUCH_EXPIRY")]
    [InlineData("2015-11-27 INDEX expiry=2020-12", "reject TERM_TOO_LONG")]
    [InlineData("2015-11-27 WEEK1 expiry=2016-03", "reject TERM_TOO_LONG")]
    [InlineData("2015-11-27 WEEK1 expiry=2015-12-11", "reject NO_SUCH_EXPIRY")]
    public void A_contract_that_the_cycle_does_not_list_is_rejected(string order, string expected) =>
        Assert.Equal(expected, layers.Check(order));

    [Theory]
    [InlineData("2017-07-28 QUARTERS expiry=2017-09-20 by=tes", "pass")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-08-18 by=enlight", "pass")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-09-23 by=tes", "reject NO_SUCH_EXPIRY")]
    [InlineData("2017-07-28 QUARTERS expiry=2017-08 by=tes", "reject NO_SUCH_EXPIRY")]
    [InlineData("2017-07-28 QUARTERS expiry=2019-09-25 by=tes", "reject TERM_TOO_LONG")]
    [InlineData("2017-07-28 FIXED expiry=2017-09-20 by=tes", "reject NO_SUCH_EXPIRY")]
    public void A_flexible_block_may_end_on_any_exchange_day_within_the_term(string order, string expected) =>
        Assert.Equal(expected, layers.Check(order));

    [Theory]
    [InlineData("2024-03-04 MAIN expiry=2024-03-22", "pass / hours")]
    [InlineData("2024-03-04 MAIN expiry=2024-03-28", "pass / hours")]
    [InlineData("2024-03-04 MAIN expiry=2024-03-20", "reject NO_SUCH_EXPIRY / hours")]
    [InlineData("2024-03-04 MAIN expiry=2024-03-29", "reject NO_SUCH_EXPIRY / hours")]
    [InlineData("2024-03-04 MAIN expiry=2024-05-10", "reject NO_SUCH_EXPIRY / hours")]
    [InlineData("2024-03-18 MAIN expiry=2024-03", "pass / hours expiry")]
    [InlineData("2024-03-18 MAIN expiry=2024-03-15", "reject CONTRACT_EXPIRED / hours")]
    [InlineData("2024-04-02 MAIN expiry=2024-03", "reject CONTRACT_EXPIRED / hours")]
    [InlineData("2024-03-18 DAILY expiry=2024-03-20", "pass / hours")]
    [InlineData("2024-03-18 DAILY expiry=2024-04", "pass / hours")]
    [InlineData("2024-03-18 DAILY expiry=2024-04-19", "reject TERM_TOO_LONG / hours")]
    public void Weeklies_and_dailies_under_the_main_ID_are_named_by_their_date(string order, string expected) =>
        Assert.Equal(expected, layers.CheckInFull(order));

    [Theory]
    [InlineData("2015-12-01 SEEN expiry=2016-09", "reject TERM_TOO_LONG")]
    [InlineData("2020-01-02 SEEN expiry=2020-12", "warn TERM_TOO_LONG")]
    [InlineData("2020-01-02 SEEN expiry=2020-08", "reject NO_SUCH_EXPIRY")]
    [InlineData("2020-01-02 GUESSED expiry=2020-08", "warn NO_SUCH_EXPIRY")]
    [InlineData("2015-12-01 STOCK expiry=2016-05", "reject NO_SUCH_EXPIRY")]
    [InlineData("2020-01-02 STOCK expiry=2020-05", "warn NO_SUCH_EXPIRY")]
    [InlineData("2020-01-02 STOCK expiry=2021-12", "warn TERM_TOO_LONG")]
    [InlineData("2020-01-02 STOCK expiry=2022-03", "reject TERM_TOO_LONG")]
    [InlineData("2020-01-02 STOCK expiry=2020-01-10", "warn NO_SUCH_EXPIRY")]
    [InlineData("2020-01-02 STOCK expiry=2020-01-22", "reject NO_SUCH_EXPIRY")]
    [InlineData("2020-01-20 STOCK expiry=2020-01", "warn CONTRACT_EXPIRED")]
    public void An_old_or_assumed_cycle_warns_unless_no_reading_lists_the_contract(string order, string expected) =>
        Assert.Equal(expected, layers.Check(order));

    [Fact]
    public void A_published_contract_is_listed_whatever_the_cycle_says()
    {
        layers.Add(
            "2017-07-03",
            "last_trading_days.csv|id,expiry,last_trading_day,basis,clause|QUARTERS,2017-08,2017-08-17,observed,§"
                + "|QUARTERS,2017-08-02,2017-08-02,observed,§"
        );
        Assert.All(["2017-08", "2017-08-17", "2017-08-02"], expiry =>
            Assert.Equal("pass", layers.Check($"2017-07-28 QUARTERS expiry={expiry}"))
        );
        Assert.Equal(
            "2017-08-02 2017-08 2017-09",
            string.Join(' ', layers.On("QUARTERS", "2017-07-28").Expiries()!.Take(3).Select(one => one.Expiry))
        );
    }

    [Fact]
    public void The_message_names_the_nearest_listed_contracts()
    {
        Assert.Equal("QUARTERS lists no 2017-10 contract on 2017-07-28. Nearest: 2017-09, 2017-12.", Message("2017-10"));
        Assert.Equal(
            "No contract of QUARTERS ends or settles on 2017-09-20. Nearest: 2017-09-15, 2017-12-15.",
            Message("2017-09-20")
        );

        string Message(string expiry) => layers.Rulebook.Check(Order($"2017-07-28 QUARTERS expiry={expiry}")).Findings[0].Message;
    }

    [Fact]
    public void A_date_passes_exactly_if_a_listed_contract_ends_on_it()
    {
        var rulebook = layers.Rulebook;
        Gen.Select(Gen.OneOf("QUARTERS", "DIVIDEND", "INDEX", "MAIN", "DAILY", "WEEK1", "WEEK4", "WEEK5"), Gen.Int[0, 4000])
            .Holds(150, sample =>
            {
                var product = rulebook.Product(sample.Item1, Day("2015-06-01").AddDays(sample.Item2));
                var day = product.Calendar.NextOrSame(product.Day);
                var passing = Enumerable
                    .Range(0, 200)
                    .Select(day.AddDays)
                    .Where(date => rulebook.Check(new Order(product.Id, day) { Expiry = new(date) }).Outcome == Outcome.Pass);
                var listed = rulebook.Product(product.Id, day).Expiries()!.Select(contract => contract.LastTradingDay);
                Assert.Equal(listed.Where(date => date < day.AddDays(200)), passing);
            });
    }

    [Fact]
    public void No_day_or_expiry_at_the_ends_of_the_calendar_throws()
    {
        var rulebook = layers.Rulebook;
        Expiry[] expiries = [default, new(1, 1), new(9999, 12), new(DateOnly.MinValue), new(DateOnly.MaxValue)];
        foreach (var product in rulebook.Products(DateOnly.MaxValue))
        {
            Assert.NotNull(product.Expiries());
            foreach (
                var (day, expiry) in expiries.SelectMany(
                    expiry => (DateOnly[])[Day("2020-01-02"), DateOnly.MaxValue],
                    (e, d) => (d, e)
                )
            )
            {
                var outcome = rulebook.Check(new Order(product.Id, day, TimeOnly.MaxValue) { Expiry = expiry }).Outcome;
                Assert.NotEqual(Outcome.Pass, outcome);
            }
        }
    }

    public void Dispose() => layers.Dispose();
}
