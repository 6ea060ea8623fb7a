namespace Tickbook.Import.Tests.Amendments;

public sealed class ListingTests
{
    private const string Thresholds =
        "Options on shares of|Product ID|Group ID|Minimum price change below threshold"
        + "|Premium Threshold|Minimum price change above threshold";

    private const string Options =
        "Options on Shares of|Product ID|Group ID|Contract Size|Maximum Term (Months)|Minimum Price Change";
    private const string Futures =
        "Futures on Shares of|Product ID|Group ID|Cash Market ID|Minimum Price Change|Minimum Block Trade Size";
    private const string Groups = "Group ID|Relevant Cash Market|ID of Cash Market";

    [Theory]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|3|0.1")]
    [InlineData("Kivi Oyj KIVI FI12 0.02 3 0.1")]
    [InlineData("Kivi\nOyj KIVI\n\nFI12\n0.02 3 0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0,02|3|0,10")]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|~~7~~<u>3</u>|0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|<u>3</u> ~~7~~|0.1")]
    [InlineData("Kivi Oyj|KIVI|FI1~~1~~<u>2</u>|0.02|7 3|0.1")]
    [InlineData("Kivi Oyj KIVI FI11\nFI12 0.02 3 0.1")]
    [InlineData("~~Kivi Oyj|KIVI|FI12|0.02|7|0.1~~\nKivi Oyj|KIVI|FI12|0.02|3|0.1")]
    [InlineData("<u>Kivi Oyj|KIVI|FI12|0.02|3|0.1</u>\nKivi Oyj|KIVI|FI12|0.02|7|0.1")]
    [InlineData("Puu Oyj PUU FI12 0.01 1 0.05 Kivi Oyj KIVI FI12 0.02 3 0.1 [...]")]
    [InlineData("**Kivi&nbsp;Oyj**|KIVI|FI12|0.02|3|0.1")]
    public void A_row_reads_the_same_whatever_extraction_did_to_it(string row)
    {
        var imported = Imported.Of(Thresholds, row);

        Assert.Equal(
            ("Kivi Oyj", "FI12", "0:0.02 3:0.1"),
            (imported["KIVI"].Name, imported["KIVI"].Group, imported.Ticks("KIVI"))
        );
        Assert.Empty(imported.Unread);
    }

    [Theory]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02||0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|three|0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|3.01|0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0|3|0.1")]
    [InlineData("Kivi Oyj|KIVI|FI12|0.02|3|0.1|7")]
    [InlineData("Kivi Oyj KIVI FI12 0.02 3 0.1 until March")]
    [InlineData("Trading in these starts one week later.")]
    public void A_faulty_row_is_reported_and_the_next_is_still_read(string row)
    {
        var imported = Imported.Of(Thresholds, row, "Puu Oyj|PUU|FI12|0.01|1|0.05");

        Assert.StartsWith("3: ", Assert.Single(imported.Unread));
        Assert.Null(imported.Rules.FindProduct("KIVI", imported.Day));
        Assert.Equal(("Puu Oyj", "0:0.01 1:0.05"), (imported["PUU"].Name, imported.Ticks("PUU")));
    }

    [Fact]
    public void Titles_that_touch_are_told_apart() =>
        Assert.Equal(
            "0:0.02 3:0.1",
            Imported.Of(Thresholds.Replace("hold|", "hold"), "Kivi Oyj|KIVI|FI12|0.02|3|0.1").Ticks("KIVI")
        );

    [Fact]
    public void Rows_under_an_unknown_header_are_not_taken_for_the_table_before()
    {
        var imported = Imported.Of(
            Futures,
            "Kivi Oyj|KIVF|DE01|XETR|0.001|5",
            Futures.Replace("Shares", "Bonds"),
            "Puu 2031|PUUF|DE01|XETR|0.01|5"
        );

        Assert.Null(imported.Rules.FindProduct("PUUF", imported.Day));
        Assert.Contains("Puu 2031", Assert.Single(imported.Unread));
    }

    [Fact]
    public void Slashes_make_weekly_products_and_thresholds_may_be_many()
    {
        var imported = Imported.Of(
            Thresholds.Replace(
                "|Premium Threshold|",
                "|Premium Threshold (I)|Minimum price change between thresholds (I-II)|Premium Threshold (II)|"
            ),
            "Kivi Oyj|KIV1/3/5|FI13|0.001|0.2|0.02|4|0.25"
        );

        Assert.Equal("0:0.001 0.2:0.02 4:0.25", imported.Ticks("KIV3"));
        Assert.Equal(new DateOnly(2027, 1, 29), imported["KIV5"].LastTradingDay(new Expiry(2027, 1)));
        Assert.Null(imported.Rules.FindProduct("KIV2", imported.Day));
    }

    [Theory]
    [InlineData("Prosus N.V. PRX NL12 100 10 60 0.01", 10, 60)]
    [InlineData("Prosus N.V. PRX NL12 100 60 36 0.01", 100, 36)]
    [InlineData("Prosus N.V. PRX NL12 100\n10 60 0.01", 10, 60)]
    public void The_rulebook_tells_which_cell_holds_two_values_where_no_boundary_does(string row, int size, int term)
    {
        var imported = Imported.Of(Options, row);

        Assert.Equal((size, term), (imported["PRX"].ContractSize, imported["PRX"].MaxTermMonths));
        Assert.Contains(imported.Doubts, doubt => doubt.Contains("does not show where its cells end"));
    }

    [Fact]
    public void An_empty_cell_states_nothing_and_a_smallest_increment_keeps_the_ladder()
    {
        var imported = Imported.Of(Options, "Prosus N.V.|PRX|NL12||<u>12</u>|0.01", "Kivi Oyj|KIVI|FI12|1,000|-|0.01");

        Assert.Equal(
            (100, 12, "0:0.01 0.5:0.05"),
            (imported["PRX"].ContractSize, imported["PRX"].MaxTermMonths, imported.Ticks("PRX"))
        );
        Assert.Equal((1000, null), (imported["KIVI"].ContractSize, imported["KIVI"].MaxTermMonths));
    }

    [Fact]
    public void A_dividend_futures_term_is_printed_in_years()
    {
        var imported = Imported.Of(
            "Futures on the dividends of Shares|Product ID|Maximum term (years)|Minimum Price Change",
            "Kivi Oyj|K2IV|3|0.005"
        );

        Assert.Equal(
            ("stock-dividend-future", 36, "0:0.005"),
            (imported["K2IV"].Class, imported["K2IV"].MaxTermMonths, imported.Ticks("K2IV"))
        );
    }

    [Fact]
    public void A_struck_row_ends_the_listing_or_the_threshold()
    {
        var imported = Imported.Of(Options, "~~Prosus N.V.|PRX|NL12|100|60|0.01~~", Thresholds, "~~ASML|ASM|NL11|0.01|5|0.05~~");

        Assert.Null(imported.Rules.FindProduct("PRX", imported.Day));
        Assert.Equal("0:0.01", imported.Ticks("ASM"));
    }

    [Theory]
    [InlineData("Prosus N.V.|PRY2|NL12|100|60|0.01", null)]
    [InlineData("Prosus N.V.|PRZ|NL12|100|60|0.01", "3: PRZ (Prosus N.V.) is new, and one letter from PRX")]
    [InlineData("Tatneft|ITF|RU12|100|60|0.01", "3: ITF is a known misprint or another name of TTF")]
    [InlineData("Prosus N.V.|PRX|NL12|<u>700</u>|60|0.01", null)]
    [InlineData("Prosus N.V.|PRX|NL12|700|60|0.01", "3: PRX: contract_size is printed as 700 with no mark of a change")]
    [InlineData("Prosus N.V.|PRX|NL12|100|60 48|0.01", "3: PRX: max_term_months reads \"60 48\"")]
    [InlineData("Kivi Oyj|KIVI|FI19|100|60|0.01", "3: Group FI19 is not in the rulebook")]
    [InlineData("Kivi Oyj|KIVI|FI12|100|60|0.01\nKivi Oyj|KIVI|FI12|10|60|0.01", "4: KIVI has rows that differ (line 3, line 4)")]
    [InlineData("Kivi Oyj|KIVI|FI12|100|60|0.01\n" + Thresholds + "\nKivi Oyj|KIVI|FI12|0.02|3|0.1", "5: KIVI: the lowest tick")]
    [InlineData("Kivi Oyj|KIVI|FI12|~~100|60|0.01", "3: A strike-through starts here and never ends")]
    public void Doubts_name_their_line(string row, string? expected)
    {
        var doubts = Imported.Of(Options, row).Doubts;

        Assert.Equal(expected is null ? 0 : 1, doubts.Count);
        Assert.All(doubts, doubt => Assert.StartsWith(expected!, doubt));
    }

    [Theory]
    [InlineData("PRXF", false)]
    [InlineData("PRXF BSIF", true)]
    public void A_group_ends_only_when_the_last_product_leaves_it(string moved, bool ends)
    {
        var rows = moved.Split(' ').Select(id => $"Company|{id}|NL01 DE01|XAMS|0.0001|10");

        var imported = Imported.Of([Futures, .. rows, Groups, "NL01|Electronic Trading System of Amsterdam|XAMS"]);

        Assert.Equal(!ends, imported.Rules.Facts.On(new Scope(ScopeKind.Group, "NL01"), imported.Day).Flag(Field.Listed));
        Assert.Equal("DE01", imported["PRXF"].Group);
    }

    [Theory]
    [InlineData("Floor Electronic Trading System of Oslo|XOSL", "Electronic Trading System of Oslo", "XOSL")]
    [InlineData("Electronic Trading System of Milan|XMIL MTAA", "Electronic Trading System of Milan", "MTAA")]
    [InlineData(
        "Floor Trading System of A Floor Trading System of B|XAAA XBBB",
        "Floor Trading System of A; Floor Trading System of B",
        "XAAA XBBB"
    )]
    public void Two_values_in_a_groups_cell_are_old_and_new_unless_both_markets_are_spelt_out(
        string cells,
        string market,
        string codes
    )
    {
        var imported = Imported.Of(Groups, $"DE01|{cells}");

        var facts = imported.Rules.Facts.On(new Scope(ScopeKind.Group, "DE01"), imported.Day);
        Assert.Equal((market, codes), (facts.Text(Field.Market), facts.Text(Field.CashMarkets)));
        Assert.Single(imported.Doubts);
    }

    [Fact]
    public void The_clause_on_ticks_exempts_groups_and_lifts_exemptions()
    {
        var imported = Imported.Of(
            "For stock options with Premium Thresholds, except stock options with group ID ~~GB11~~ <u>NL11 and NL13</u>,",
            "the tick size will adjust according to the table in Annex B."
        );

        Assert.Equal(("0:0.01", "0:0.01 0.5:0.05"), (imported.Ticks("ASM"), imported.Ticks("PRX")));
        Assert.True(imported.Rules.Facts.On(new Scope(ScopeKind.Group, "GB11"), imported.Day).Flag(Field.PremiumTicks));
    }

    [Fact]
    public void Another_products_tick_is_reported_and_not_passed_over()
    {
        var imported = Imported.Of("2.5.10 Price Gradations", "The smallest price change (Tick) shall be EUR 0.02.");

        Assert.StartsWith("3: The smallest", Assert.Single(imported.Unread));
    }
}
