namespace Tickbook.Tests;

public sealed class VerdictTests
{
    [Theory]
    [InlineData("2018-01-19 ASM price=5.03", "pass")]
    [InlineData("2018-01-22 ASM price=4.99", "pass")]
    [InlineData("2018-01-22 ASM price=5", "pass")]
    [InlineData("2018-01-22 ASM price=5.01", "reject PRICE_OFF_TICK")]
    [InlineData("2018-01-22 asm2 price=5.03", "reject PRICE_OFF_TICK")]
    [InlineData("2018-01-22 ASM price=5.03 by=tes", "pass")]
    [InlineData("2018-01-22 ASM price=5.050000001", "reject PRICE_OFF_TICK")]
    [InlineData("2019-05-17 ENL5 price=0.045", "unknown TICK_UNKNOWN")]
    [InlineData("2019-05-17 ENL5", "pass")]
    [InlineData("2019-05-20 ENL5 price=0.045", "pass")]
    [InlineData("2019-05-20 ENL5 price=0.055", "reject PRICE_OFF_TICK")]
    [InlineData("2019-05-20 ENL5 price=4.99", "pass")]
    [InlineData("2019-05-20 ENL5 price=5.01", "reject PRICE_OFF_TICK")]
    [InlineData("2019-05-20 ITF price=0.51", "reject PRICE_OFF_TICK")]
    [InlineData("2019-05-20 ILL price=1.49", "pass")]
    [InlineData("2019-07-19 ODAX price=25.1", "pass")]
    [InlineData("2019-07-22 ODAX price=24.9", "pass")]
    [InlineData("2019-07-22 ODAX price=25.1", "reject PRICE_OFF_TICK")]
    [InlineData("2019-07-22 ODAX price=249.5", "pass")]
    [InlineData("2019-07-22 ODX4 price=250.5", "reject PRICE_OFF_TICK")]
    [InlineData("2019-07-22 ODAX price=250.1 by=tes", "pass")]
    [InlineData("2020-12-18 FDAX price=13000.5", "pass")]
    [InlineData("2020-12-21 FDAX price=13000.5", "reject PRICE_OFF_TICK")]
    [InlineData("2020-12-18 FESB price=70.05", "reject PRICE_OFF_TICK")]
    [InlineData("2020-12-21 FESB price=70.05", "pass")]
    [InlineData("2021-06-18 FESX price=4000.5", "reject PRICE_OFF_TICK")]
    [InlineData("2022-03-18 FESX price=4000.5", "pass")]
    [InlineData("2022-03-21 FESX price=4000.5", "reject PRICE_OFF_TICK")]
    [InlineData("2025-02-28 OXXP price=1.15", "reject PRICE_OFF_TICK")]
    [InlineData("2025-03-03 OXXP price=1.15", "pass")]
    [InlineData("2019-12-02 BELL price=0.515", "reject PRICE_OFF_TICK")]
    [InlineData("2019-12-02 FCEU price=1.10005", "pass")]
    public void A_price_is_on_the_tick_of_its_day_and_channel(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");

    [Theory]
    [InlineData("2019-04-18 INN expiry=2019-06 strike=10.20", "warn STRIKE_OFF_GRID")]
    [InlineData("2019-04-23 INN expiry=2019-06 strike=10.20", "pass")]
    [InlineData("2019-04-23 INN expiry=2019-06 strike=0.01", "pass")]
    [InlineData("2019-04-23 EXS1 expiry=2019-06 strike=0.01", "pass")]
    [InlineData("2019-04-23 ODAX expiry=2019-06 strike=0.01", "warn STRIKE_OFF_GRID")]
    [InlineData("2019-04-23 INN expiry=2019-06 strike=10.17 version=1", "pass")]
    [InlineData("2019-06-03 EXS1 expiry=2019-06 strike=102.5", "pass")]
    [InlineData("2019-06-03 EXS1 expiry=2020-12 strike=102.5", "warn STRIKE_OFF_GRID")]
    [InlineData("2019-06-03 DBXW expiry=2020-12 strike=60", "pass")]
    [InlineData("2019-06-03 DBXW expiry=2020-12 strike=56", "warn STRIKE_OFF_GRID")]
    [InlineData("2019-06-03 DBXW expiry=2020-12 strike=100", "pass")]
    [InlineData("2019-06-03 OES4 expiry=2020-06 strike=3325", "pass")]
    [InlineData("2015-12-01 O2MX expiry=2015-12 strike=20050", "pass")]
    [InlineData("2015-12-01 O2MX expiry=2016-09 strike=20050", "pass")]
    [InlineData("2017-03-01 O2MX expiry=2017-03 strike=20050", "warn STRIKE_OFF_GRID")]
    [InlineData("2017-03-01 O2MX expiry=2018-12 strike=20100", "pass")]
    public void A_strike_is_regular_if_any_day_so_far_listed_it(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");

    [Theory]
    [InlineData("2019-12-02T07:29:59 MSTF", "reject MARKET_CLOSED")]
    [InlineData("2019-12-02T07:30 MSTF", "pass")]
    [InlineData("2019-12-02T22:09:59 MSTF", "pass")]
    [InlineData("2019-12-02T22:10 MSTF", "reject MARKET_CLOSED")]
    [InlineData("2019-12-02T09:00:59 MSTF by=tes", "reject MARKET_CLOSED")]
    [InlineData("2019-12-02T09:01 MSTF by=tes", "pass")]
    [InlineData("2019-12-02T22:00 MSTF by=tes", "reject MARKET_CLOSED")]
    [InlineData("2019-12-02T20:29 M2ST", "pass")]
    [InlineData("2019-12-02T19:00 M2ST by=tes", "reject MARKET_CLOSED")]
    [InlineData("2020-03-20T14:29 MSTF expiry=2020-03", "pass")]
    [InlineData("2020-03-20T14:30 MSTF expiry=2020-03", "reject CONTRACT_EXPIRED")]
    [InlineData("2020-03-20T14:30 MSTF expiry=2020-04", "pass")]
    [InlineData("2020-04-17T15:29 MSTF expiry=2020-04 by=tes", "pass")]
    [InlineData("2020-04-17T15:30 MSTF expiry=2020-04 by=tes", "reject CONTRACT_EXPIRED")]
    [InlineData("2019-12-20T12:00 M2ST expiry=2019-12", "reject CONTRACT_EXPIRED")]
    [InlineData("2019-04-19 ASM", "reject MARKET_CLOSED")]
    [InlineData("2018-10-03 ODAX", "reject MARKET_CLOSED")]
    [InlineData("2018-10-03 DAIE", "reject MARKET_CLOSED")]
    [InlineData("2018-10-03 OESX", "pass")]
    public void A_period_includes_its_start_and_not_its_end(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");

    [Theory]
    [InlineData("2019-04-18 ASM expiry=2019-04", "pass")]
    [InlineData("2019-04-23 ASM expiry=2019-04 strike=170.3", "reject CONTRACT_EXPIRED")]
    [InlineData("2019-04-23 ASM expiry=2019-04-24", "pass")]
    [InlineData("2019-04-01 ASM5 expiry=2019-04", "reject NO_SUCH_EXPIRY")]
    [InlineData("2019-04-01 ASM5 expiry=2019-05", "pass")]
    [InlineData("2019-12-02 PGHN expiry=2021-11", "pass")]
    [InlineData("2019-12-02 PGHN expiry=2021-12", "reject TERM_TOO_LONG")]
    [InlineData("2019-12-23 PGHN expiry=2021-12", "pass")]
    [InlineData("2019-12-02 PRX expiry=2024-12 strike=61.3", "reject TERM_TOO_LONG")]
    public void A_contract_exists_and_is_within_its_term(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");

    [Theory]
    [InlineData("2019-12-02 PRX quantity=49 by=tes", "reject BLOCK_TOO_SMALL")]
    [InlineData("2019-12-02 PRX quantity=50 by=tes", "pass")]
    [InlineData("2019-12-02 PRX quantity=49 by=enlight", "pass")]
    [InlineData("2019-12-02 PRX quantity=24 by=enlight", "reject BLOCK_TOO_SMALL")]
    [InlineData("2019-12-02 PRX quantity=0 by=tes", "reject QUANTITY_INVALID")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 high=154 price=161.70", "pass")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 high=154 price=161.7001", "reject PRICE_OUTSIDE_ENTRY_INTERVAL")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 high=154 price=139.65", "pass")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 high=154 price=139.6499", "reject PRICE_OUTSIDE_ENTRY_INTERVAL")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 low=140 price=133", "pass")]
    [InlineData("2019-12-02 MSTF settlement=150 margin=15 price=500", "pass")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 price=-0.00005", "reject PRICE_NOT_POSITIVE")]
    public void A_block_trade_keeps_to_its_minimum_and_interval(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");

    [Theory]
    [InlineData("2019-09-25 PRX price=1", "unknown PRODUCT_UNKNOWN")]
    [InlineData("2019-09-26 PRX price=1", "unknown DATE_UNCERTAIN")]
    [InlineData("2019-12-02 PRX price=1", "pass")]
    [InlineData("2019-10-15 MSTF price=150", "pass")]
    [InlineData("2019-10-15 PGHN expiry=2020-12", "pass")]
    [InlineData("2019-10-15 PGHN expiry=2022-12", "unknown DATE_UNCERTAIN")]
    [InlineData("2019-10-15 PGHN expiry=2022-12 price=0.001", "reject PRICE_OFF_TICK")]
    [InlineData("2015-06-03 O2MX expiry=2016-06 strike=20100", "pass")]
    [InlineData("2015-09-01 O2MX expiry=2015-12 strike=20050", "pass")]
    [InlineData("2015-09-01 O2MX expiry=2016-06 strike=20050", "unknown DATE_UNCERTAIN")]
    [InlineData("2015-05-29 FESX price=3500", "unknown PRODUCT_UNKNOWN")]
    public void Inside_a_window_both_versions_must_agree(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");

    [Theory]
    [InlineData("2019-12-02T10:00 MSTF price=150 quantity=1", "")]
    [InlineData("2019-12-02 MSTF", "hours")]
    [InlineData("2019-12-02T10:00 PRX", "hours")]
    [InlineData("2019-12-02T10:00 BELL price=0.51", "ladder hours")]
    [InlineData("2019-12-02T10:00 ENL5 expiry=2019-12 strike=6", "strike hours max-term")]
    [InlineData("2019-12-02T10:00 PRX strike=60", "strike hours")]
    [InlineData("2019-12-02T10:00 OEXF expiry=2021-11 strike=3400", "hours max-term")]
    [InlineData("2019-12-02T10:00 OEXF expiry=2021-12 strike=3400", "strike hours max-term")]
    [InlineData("2019-12-02T10:00 FGFX expiry=2015-01", "hours expiry max-term")]
    [InlineData("2019-12-02T10:00 MSTF by=enlight price=150 quantity=1", "block-size entry-interval")]
    [InlineData("2019-12-02T10:00 M2ST by=tes price=9 settlement=2 margin=1", "entry-interval")]
    public void What_has_no_rule_or_input_is_named(string order, string expected)
    {
        var verdict = FirstTexts.Check(order);
        Assert.Equal((Outcome.Pass, expected), (verdict.Outcome, string.Join(' ', verdict.Unchecked)));
    }

    [Theory]
    [InlineData("2018-01-22 ASM price=5.03", "5.00", "5.05")]
    [InlineData("2018-01-22 ASM price=4.995", "4.99", "5.00")]
    [InlineData("2018-01-22 ASM price=0.004", null, "0.01")]
    [InlineData("2018-01-22 ASM price=-3", null, "0.01")]
    [InlineData("2018-01-22 ASM price=5.050000001", "5.05", "5.10")]
    [InlineData("2019-12-02 MSTF by=tes settlement=150 margin=15 price=170", "160.6500", null)]
    [InlineData("2019-12-02 FGFX by=tes settlement=1450 margin=33 price=1300", null, "1371.3")]
    public void A_refused_price_comes_with_its_nearest_valid_ones(string order, string? below, string? above) =>
        Assert.Equal((below, above), (FirstTexts.Check(order).PriceBelow?.Text(), FirstTexts.Check(order).PriceAbove?.Text()));

    [Fact]
    public void A_finding_says_what_is_wrong_what_is_right_and_who_says_so()
    {
        var finding = Assert.Single(FirstTexts.Check("2018-01-22 ASM price=5.03").Findings);
        Assert.Equal("5.03 is off the 0.05 tick that applies from a premium of 5. Nearest: 5.00, 5.05.", finding.Message);
        Assert.Equal("§2.6.11 and Annex B, in force since 2018-01-22 (circular 137/17)", $"{finding.Source}");
    }

    [Fact]
    public void Every_finding_is_given_and_the_gravest_decides()
    {
        var verdict = FirstTexts.Check("2019-04-13 INN expiry=2019-06 strike=10.20 price=5.03 quantity=-1");
        Assert.Equal(
            ["PRICE_OFF_TICK", "QUANTITY_INVALID", "MARKET_CLOSED", "STRIKE_OFF_GRID"],
            verdict.Findings.Select(finding => finding.Code)
        );
        Assert.Equal((Outcome.Reject, 10.00m, 10.50m), (verdict.Outcome, verdict.StrikeBelow, verdict.StrikeAbove));
    }

    [Fact]
    public void An_unknown_product_gets_suggestions_and_no_further_finding()
    {
        var finding = Assert.Single(FirstTexts.Check("2019-04-13 ODXA price=-1").Findings);
        Assert.Equal("PRODUCT_UNKNOWN", finding.Code);
        Assert.Contains("ODAX", finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2020-03-20T13:29:59Z", Outcome.Pass)]
    [InlineData("2020-03-20T09:30:00-04:00", Outcome.Reject)]
    public void An_instant_is_read_on_Frankfurts_clock(string instant, Outcome expected)
    {
        var order = new Order("MSTF", DateTimeOffset.Parse(instant, System.Globalization.CultureInfo.InvariantCulture))
        {
            Expiry = new(2020, 3),
        };
        Assert.Equal(expected, FirstTexts.Rulebook.Check(order).Outcome);
    }

    [Fact]
    public void A_passing_order_allocates_nothing()
    {
        var order = Order("2019-12-02T10:00 PRX expiry=2020-03 strike=60 price=1.25 quantity=10");
        Assert.Equal(Outcome.Pass, FirstTexts.Rulebook.Check(order).Outcome);
        var before = GC.GetAllocatedBytesForCurrentThread();
        FirstTexts.Rulebook.Check(order);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData("0001-01-01 OSMI expiry=0001-01 strike=1", "unknown PRODUCT_UNKNOWN")]
    [InlineData("2019-12-02 OSMI expiry=0001-01", "reject CONTRACT_EXPIRED")]
    [InlineData("2019-12-02 ENI1 expiry=0001-01", "reject CONTRACT_EXPIRED")]
    [InlineData("9999-12-31 OSMI expiry=9999-12 strike=1", "reject MARKET_CLOSED CONTRACT_EXPIRED")]
    [InlineData("2019-12-02 ODAX expiry=9999-12 strike=9999999999.5 price=9999999999.5", "reject PRICE_OFF_TICK STRIKE_OFF_GRID")]
    public void The_ends_of_every_range_get_a_verdict(string order, string expected) =>
        Assert.Equal(expected, $"{FirstTexts.Check(order)}");
}
