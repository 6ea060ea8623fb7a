namespace Tickbook.Import.Tests.Amendments;

/// <summary>Hours, allocation and the entry interval.</summary>
public sealed class TradingTests
{
    private const string Hours =
        "Group ID|Pre-Trading Period|Continuous Trading|Post-Trading Full-Period|TES Block Trading|Last Trading Day";
    private const string Schemes = "Product Class|Allocation Scheme|Path Priority";

    [Theory]
    [InlineData("NL11 NL12|07:10-08:40|08:40-16:50|16:50-19:20|08:45-18:05|11:15")]
    [InlineData("NL11, NL12 7:10 – 8:40 8:40 – 16:50 16:50 – 19:20 8:45 – 18:05 11:15")]
    [InlineData("NL11\nNL12|07:10-\n08:40|08:40-17:30 08:40-16:50|19:20|08:45-18:05|~~12:00~~ 11:15")]
    public void A_row_of_hours_holds_for_each_of_its_groups(string row)
    {
        var imported = Imported.Of(Hours, row);

        Assert.All(["ASM", "PRX"], id =>
            Assert.Equal(
                "pre-trading 07:10-08:40, continuous 08:40-16:50, post-trading 16:50-19:20, off-book 08:45-18:05, last day until "
                    + "11:15",
                HoursOf(imported, id).ToString()
            )
        );
    }

    [Fact]
    public void The_footnote_on_the_last_day_belongs_to_the_row_whose_time_it_repeats()
    {
        var imported = Imported.Of(
            Hours,
            "NL11|07:10-08:40|08:40-16:50|19:20|08:45-18:05|13:00 (Expiry months June and July: 12:10)*",
            "NL12|07:10-08:40|08:40-16:50|19:20|08:45-18:05|11:15",
            "* On the last trading day, the Post Trading Period starts at 13:00 (Expiry months June and July: 12:10) and ends at "
                + "21:05"
        );

        Assert.Equal(
            (new TimeOnly(21, 5), null),
            (HoursOf(imported, "ASM").LastDayPostUntil, HoursOf(imported, "PRX").LastDayPostUntil)
        );
        Assert.Equal(new TimeOnly(12, 10), HoursOf(imported, "ASM").LastDayExceptions![7]);
    }

    [Fact]
    public void A_struck_group_loses_its_hours_and_a_row_out_of_order_is_reported()
    {
        var imported = Imported.Of(
            Hours,
            "BR01 ~~US01~~|07:10-08:40|08:40-16:50|19:20|08:45-18:05|11:15",
            "NL11|07:10-08:40|08:40-16:50|15:00|08:45-18:05|11:15"
        );

        Assert.Null(imported["MSTF"].Specification.HoursOn(imported.Day));
        Assert.StartsWith("4: NL11", Assert.Single(imported.Unread));
    }

    [Theory]
    [InlineData(
        "Options and LEPOs on Stocks (except Group ID NL11)|Time|n/a\nOptions on Stocks (NL11)|Pro Rata|n/a",
        "pro-rata time"
    )]
    [InlineData(
        "Options and LEPOs on Stocks (except\nNL12)\n\nPro Rata n/a\nOptions and LEPOs on Stocks (NL12) Time n/a",
        "pro-rata time"
    )]
    [InlineData(
        "Options and LEPOs on Stocks (except NL11)|Time|n/a\nOptions and LEPOs on Stocks (NL11)|Pro Rata|n/a",
        "pro-rata pro-rata"
    )]
    [InlineData(
        "Options and LEPOs on Stocks (except NL11)|Time|n/a\nOptions and LEPOs on Stocks (<u>NL11</u>)|Pro Rata|n/a",
        "pro-rata time"
    )]
    [InlineData("~~Options and LEPOs on Stocks (except NL11)|Pro Rata|n/a~~\nOptions on Stocks ~~(NL11)~~|Time|n/a", "time time")]
    [InlineData("Options and LEPOs on Stocks (except NL11)|Time|n/a", "pro-rata time")]
    [InlineData("Options and LEPOs on Stocks|Pro Rata Time|n/a", "time time")]
    public void A_class_has_one_scheme_but_for_the_groups_it_excepts(string rows, string expected)
    {
        var imported = Imported.Of(Schemes, rows);

        Assert.Equal(expected, $"{imported["ASM"].Allocation?.Name()} {imported["PRX"].Allocation?.Name()}");
        Assert.Empty(imported.Unread);
    }

    [Fact]
    public void An_unknown_class_is_reported()
    {
        var imported = Imported.Of(Schemes, "Weather Options|Pro Rata|n/a", "Index Options|Pro Rata|n/a");

        Assert.Equal(["3: Weather Options Pro Rata n/a"], imported.Unread);
        Assert.Equal(Allocation.ProRata, imported["ODAX"].Allocation);
    }

    [Fact]
    public void Each_limit_takes_the_percentage_of_its_own_list()
    {
        var imported = Imported.Of(
            Limit("upper", "plus", "50 percent", "increased"),
            "- 2% in case of Futures Contracts on shares with group ID NL01 ~~and US01~~;",
            "- 1.5 % in case of Index Futures Contracts and Weather Futures Contracts.",
            Limit("lower", "minus", "fifty per cent", "reduced"),
            "- 10% in case of Futures Contracts on shares with group ID NL01 and Index Futures Contracts;"
        );

        Assert.Equal(((85.5m, 107.1m), (85.5m, 106.575m)), (Interval(imported, "PRXF"), Interval(imported, "FDAX")));
        Assert.Null(Interval(imported, "MSTF"));
        Assert.StartsWith("4: Weather Futures Contracts", Assert.Single(imported.Unread));
    }

    [Fact]
    public void Limits_with_different_shares_of_the_margin_leave_the_interval_unchecked()
    {
        const string Item = "- 2% in case of Futures Contracts on shares with group ID US01;";

        var imported = Imported.Of(
            Limit("upper", "plus", "30%", "increased"),
            Item,
            Limit("lower", "minus", "20%", "reduced"),
            Item
        );

        Assert.Null(Interval(imported, "MSTF"));
        Assert.Contains("different shares of the margin (30% and 20%)", Assert.Single(imported.Doubts));
    }

    private static TradingHours HoursOf(Imported imported, string id) => imported[id].Specification.HoursOn(imported.Day)!;

    private static (decimal, decimal)? Interval(Imported imported, string id) =>
        imported[id].EntryInterval(new MarketValues(100, Margin.Points(10))) is { } interval
            ? (interval.Lower, interval.Upper)
            : null;

    private static string Limit(string side, string sign, string share, string verb) =>
        $"The {side} limit of the admitted entry interval results from the daily settlement price, {sign} an amount of {share} "
        + $"of the margin parameter. In order to determine the {side} limit, it is {verb} by:";
}
