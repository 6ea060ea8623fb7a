using System.Globalization;

namespace Tickbook.Tests;

/// <summary>The bundled rules on both sides of the days that Eurex's circulars name, and on real trades of later years.</summary>
public sealed class DatedChangesTests
{
    [Theory]
    [InlineData("FSTB", "2020-12-18", "2020-12-21", "0.1", "0.05")]
    [InlineData("FSMX", "2025-02-28", "2025-03-03", "1", "5")]
    [InlineData("FBTS", "2025-06-06", "2025-06-09", "0.01", "0.005")]
    [InlineData("OVS2", "2019-09-27", "2019-09-30", "0.05", "0.025")]
    public void A_tick_changes_on_its_day(string id, string lastOld, string firstNew, string old, string changed) =>
        Assert.Equal(
            (Number(old), Number(changed)),
            (Product(id, lastOld).Ticks!.Steps[0].Tick, Product(id, firstNew).Ticks!.Steps[0].Tick)
        );

    [Theory]
    [InlineData("FESB", "2019-07-19", "2019-07-22", "0.1", "0.02")]
    [InlineData("FESX", "2020-03-20", "2020-03-23", "1", "0.25")]
    [InlineData("FDXM", "2020-12-18", "2020-12-21", "1", "0.5")]
    public void A_finer_spread_tick_unlinks_the_spreads(string id, string lastOld, string firstNew, string old, string changed)
    {
        var before = Product(id, lastOld);
        var after = Product(id, firstNew);

        Assert.Equal((Number(old), true), (before.SpreadTick(Channel.Book), before.Book.IsLinked));
        Assert.Equal((Number(changed), false), (after.SpreadTick(Channel.Book), after.Book.IsLinked));
    }

    [Theory]
    [InlineData("FDAX", "2022-01-21", 3)]
    [InlineData("FDAX", "2022-01-24", 12)]
    [InlineData("FESX", "2022-05-20", 8)]
    [InlineData("FESX", "2022-05-23", 12)]
    [InlineData("FVS", "2026-10-09", 8)]
    [InlineData("ODAX", "2023-02-07", 16)]
    [InlineData("ODXS", "2023-02-08", 6)]
    public void A_product_lists_as_many_contracts_as_its_text_says(string id, string day, int contracts) =>
        Assert.Equal(contracts, Product(id, day).Expiries()!.Count);

    [Theory]
    [InlineData("FGBL", "2017-07-28", "2017-09", "2017-09-07")]
    [InlineData("OGBL", "2015-11-27", "2016-01", "2015-12-23")]
    [InlineData("OGBL", "2015-11-27", "2016-06", "2016-05-26")]
    [InlineData("OGBL", "2017-07-28", "2017-12", "2017-11-24")]
    [InlineData("FVS", "2017-07-28", "2018-02", "2018-02-14")]
    [InlineData("FEU3", "2026-10-09", "2026-10", "2026-10-19")]
    [InlineData("FST3", "2026-10-09", "2026-09", "2026-12-15")]
    [InlineData("OKS2", "2017-07-28", "2017-08", "2017-08-10")]
    [InlineData("NOA3", "2015-06-03", "2015-06", "2015-06-18")]
    public void A_contract_ends_on_the_day_that_real_files_give(string id, string day, string month, string last) =>
        Assert.Equal(Day(last), Product(id, day).FindContract(Expiry.Parse(month))!.LastTradingDay);

    [Theory]
    [InlineData("FGBL", "2018-12-07T00:30Z", "2019-03", "160", Outcome.Reject)]
    [InlineData("FGBL", "2018-12-10T00:30Z", "2019-03", "160", Outcome.Pass)]
    [InlineData("FGBL", "2019-07-01T00:09Z", "2019-09", "160", Outcome.Reject)]
    [InlineData("FGBL", "2019-07-01T00:10Z", "2019-09", "160", Outcome.Pass)]
    [InlineData("FOAT", "2020-12-04T19:00Z", "2021-03", "160", Outcome.Reject)]
    [InlineData("FOAT", "2020-12-07T19:00Z", "2021-03", "160", Outcome.Pass)]
    [InlineData("FDAX", "2018-10-03T09:00Z", "2018-12", "12000", Outcome.Reject)]
    [InlineData("FDAX", "2019-10-03T09:00Z", "2019-12", "12000", Outcome.Pass)]
    [InlineData("FSMI", "2018-01-02T09:00Z", "2018-03", "9000", Outcome.Reject)]
    [InlineData("FSMI", "2024-01-02T09:00Z", "2024-03", "9000", Outcome.Warn)]
    [InlineData("ODAX", "2022-06-07T09:00Z", "2022-06-10", "100", Outcome.Reject)]
    [InlineData("ODAX", "2023-06-06T09:00Z", "2023-06-09", "100", Outcome.Pass)]
    [InlineData("ODAX", "2023-06-06T01:00Z", "2023-06", "100", Outcome.Reject)]
    [InlineData("ODX1", "2024-06-03T09:00Z", "2024-06", "100", Outcome.Unknown)]
    [InlineData("OEXP", "2024-06-04T15:20Z", "2024-06-04", "1.3", Outcome.Pass)]
    [InlineData("SIE", "2019-01-17T09:00Z", "2019-03", "5.03", Outcome.Pass)]
    [InlineData("SIE", "2019-01-18T09:00Z", "2019-03", "5.03", Outcome.Reject)]
    public void A_trade_is_judged_as_of_its_day(string id, string time, string expiry, string price, Outcome expected) =>
        Assert.Equal(expected, Trade(id, time, expiry, price));

    [Theory]
    [InlineData("FGBL", "2026-10-02T20:03:32Z", "2026-12-08", "121.01")]
    [InlineData("FBTP", "2026-10-02T17:00:00Z", "2026-12-08", "110.5")]
    [InlineData("FST3", "2026-10-09T15:10:57Z", "2026-09-16", "97.5375")]
    [InlineData("FCEU", "2026-10-09T08:56:54Z", "2026-12-14", "1.12462")]
    [InlineData("FMCN", "2020-11-24T08:00:00Z", "2020-12-21", "1188.4")]
    public void Real_trades_at_the_edges_of_the_rules_pass(string id, string time, string expiry, string price) =>
        Assert.Equal(Outcome.Pass, Trade(id, time, expiry, price));

    private static Outcome Trade(string id, string time, string expiry, string price)
    {
        var order = new Order(id, DateTimeOffset.Parse(time, CultureInfo.InvariantCulture))
        {
            Kind = OrderKind.Trade,
            Expiry = Expiry.Parse(expiry),
            Price = Number(price),
        };
        return Rulebook.Bundled.Check(order).Outcome;
    }
}
