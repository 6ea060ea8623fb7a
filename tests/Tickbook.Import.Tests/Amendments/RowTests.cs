namespace Tickbook.Import.Tests.Amendments;

/// <summary>What may happen to a product's row: a new ID, a footnote, a marked tick, numbers in either style.</summary>
public sealed class RowTests
{
    private const string Options =
        "Options on Shares of|Product ID|Group ID|Contract Size|Minimum Price Change|Minimum Block Trade Size";
    private const string Thresholds =
        "Options on shares of|Product ID|Minimum price change below threshold|Premium Threshold"
        + "|Minimum price change above threshold";

    [Theory]
    [InlineData("1.000|0,01|2.500", 1000, 2500, 0)]
    [InlineData("1,000|0.01|2,500", 1000, 2500, 0)]
    [InlineData("1'000|0.01|2\u202F500", 1000, 2500, 0)]
    [InlineData("1 000|0.01|3 000", 1000, 3000, 0)]
    [InlineData("1.000|0.01|50", 1000, 50, 1)]
    [InlineData("10,000|0,01|50", 10000, 50, 1)]
    public void A_size_has_thousands_in_either_style(string cells, int size, int block, int doubts)
    {
        var imported = Imported.Of(Options, $"Kivi Oyj|QKIV|FI12|{cells}");

        var product = imported["QKIV"];
        Assert.Equal((size, block, "0:0.01"), (product.ContractSize, product.BlockMinimum(Channel.Tes), imported.Ticks("QKIV")));
        Assert.Equal(doubts, imported.Doubts.Count(doubt => doubt.Contains("two ways")));
    }

    [Theory]
    [InlineData("0,5|1.000|2,5", "0:0.5 1000:2.5")]
    [InlineData("0.5|1,000|2.5", "0:0.5 1000:2.5")]
    [InlineData("0,125|1,125|2,250", "0:0.125 1.125:2.25")]
    public void A_price_takes_the_decimal_mark_of_its_text(string cells, string ladder) =>
        Assert.Equal(ladder, Imported.Of(Thresholds, $"Kivi Oyj|QKIV|{cells}").Ticks("QKIV"));

    [Theory]
    [InlineData("Prosus N.V.|~~PRX~~ <u>PRXQ</u>|NL12|100|0.01|50", "PRXQ")]
    [InlineData("Prosus N.V.|<u>PRXQ</u> ~~PRX~~|NL12|100|0.01|50", "PRXQ")]
    [InlineData("Prosus N.V.|PRX<u>Q</u>|NL12|100|0.01|50", "PRXQ")]
    [InlineData("Prosus N.V.|PR~~X~~<u>QQ</u>|NL12|100|0.01|50", "PRQQ")]
    [InlineData("Prosus N.V.|PRX PRXQ|NL12|100|0.01|50", "PRXQ")]
    [InlineData("~~Prosus~~ <u>Nova</u> N.V. ~~PRX~~<u>QNOV</u> NL12 100 0.01 50", "QNOV")]
    public void A_replaced_ID_ends_and_hands_over_its_rules(string row, string successor)
    {
        var imported = Imported.Of(Options, row);

        Assert.Null(imported.Rules.FindProduct("PRX", imported.Day));
        Assert.NotNull(imported.Rules.FindProduct("PRX", imported.Day.AddDays(-1)));
        Assert.Null(imported.Rules.FindProduct(successor, imported.Day.AddDays(-1)));
        Assert.Equal(("0:0.01 0.5:0.05", 25), (imported.Ticks(successor), imported[successor].BlockMinimum(Channel.EnLight)));
        Assert.Empty(imported.Unread);
    }

    [Fact]
    public void Weeklies_hand_over_by_their_digit()
    {
        var imported = Imported.Of(Options, "ASML|~~ASM1/2/4/5~~ <u>QAS1/2/4</u>|NL13|100|0.01|50");

        Assert.Equal("0:0.01 5:0.05", imported.Ticks("QAS2"));
        Assert.All(["ASM2", "ASM5", "QAS5"], id => Assert.Null(imported.Rules.FindProduct(id, imported.Day)));
    }

    [Theory]
    [InlineData("~~0.01~~ <u>0.005</u>", "0:0.005 0.5:0.05", "the ladder 0.01, from 0.5: 0.05 becomes 0.005, from 0.5: 0.05.")]
    [InlineData("~~0.01~~ <u>0.05</u>", "0:0.05", "becomes 0.05.")]
    [InlineData("0.005", "0:0.01 0.5:0.05", "not the lowest tick of the ladder 0.01, from 0.5: 0.05, which stays")]
    public void A_doubt_says_what_a_new_minimum_price_change_does_to_the_ladder(string cell, string ladder, string doubt)
    {
        var imported = Imported.Of(Options, $"Prosus N.V.|PRX|NL12|100|{cell}|50");

        Assert.Equal(ladder, imported.Ticks("PRX"));
        Assert.Contains(imported.Doubts, found => found.Contains(doubt));
    }

    [Theory]
    [InlineData("Kivi Oyj*|QKIV", "* Available for trading from 01.03.2027.")]
    [InlineData(
        "**Kivi Oyj**|QKIV**",
        "* The group ID as well as the cash market ID shall be assigned here.\n\\*\\* Effective as of 1 March 2027"
    )]
    [InlineData("Kivi Oyj<sup>1</sup>|QKIV", "1 Trading starts on March 1st, 2027.")]
    [InlineData("Kivi Oyj²|QKIV", "² Handelbar ab dem 1. März 2027.")]
    [InlineData("Kivi Oyj[^1]|QKIV", "[^1]: With effect from 2027-03-01.")]
    [InlineData("Kivi Oyj†|QKIV", "† First trading day: 1 March 2027")]
    [InlineData("Kivi Oyj (as of 01.03.2027)|QKIV", "")]
    public void A_footnote_dates_every_fact_of_a_new_product_and_no_other(string start, string footnote)
    {
        var imported = Imported.Of(
            Options,
            $"{start}|FI12|100|0.01|50",
            "Puu Oyj|QPUU|FI12|100|0.01|50",
            footnote,
            Thresholds,
            "Kivi Oyj|QKIV|0.01|3|0.1"
        );

        var listed = imported.Rules.Product("QKIV", new DateOnly(2027, 3, 1));
        Assert.Equal(("Kivi Oyj", "0.01, from 3: 0.1"), (listed.Name, $"{listed.Ticks}"));
        Assert.Null(imported.Rules.FindProduct("QKIV", new DateOnly(2027, 2, 28)));
        Assert.NotNull(imported["QPUU"]);
        Assert.Empty(imported.Unread);
    }

    [Theory]
    [InlineData("Prosus N.V.|PRX|NL12|~~100~~ <u>10</u>*|0.01|50", "* Valid from 01.03.2027.", 10)]
    [InlineData("~~Prosus N.V.*|PRX|NL12|100|0.01|50~~", "* With effect from 01.03.2027.", null)]
    [InlineData("Prosus N.V.*|PRX|NL12|100|0.01|50", "* Available for trading until 28.02.2027.", null)]
    public void A_footnote_dates_a_change_or_an_end(string row, string footnote, int? size)
    {
        var rules = Imported.Of(Options, row, footnote).Rules;

        Assert.Equal(100, rules.Product("PRX", new DateOnly(2027, 2, 28)).ContractSize);
        Assert.Equal(size, rules.FindProduct("PRX", new DateOnly(2027, 3, 1))?.ContractSize);
    }

    [Fact]
    public void A_footnote_with_a_date_and_a_condition_is_a_doubt()
    {
        var imported = Imported.Of(Options, "Kivi Oyj*|QKIV|FI12|100|0.01|50", "* From 01.03.2027 if the merger is approved.");

        Assert.StartsWith("3: The row's footnote has a date", Assert.Single(imported.Doubts));
        Assert.StartsWith("4: From 01.03.2027", Assert.Single(imported.Unread));
    }

    [Theory]
    [InlineData(
        "Product|Minimum number of contracts traded",
        "Futures Contracts on the EURO STOXX 50® Index (FESX)|~~2,000~~ <u>1,500</u>",
        null
    )]
    [InlineData("Product Minimum number of contracts traded", "Futures Contracts on the EURO STOXX 50 1,500", null)]
    [InlineData(
        "Product|Additional contract versions Y/N|Minimum Block Trade Size (TES)|Eurex EnLight",
        "Futures (FESX)|N|1500|700",
        700
    )]
    [InlineData("Product|Minimum Block Size", "Futures on the EURO STOXX 50 (FESX) and on the DAX (FDAX)|1,500", null)]
    [InlineData("Product|Product ID|Minimum Block Trade Size", "EURO STOXX 50 Futures|FESX|1,500", null)]
    [InlineData(
        "Produkt|Mindestanzahl der zu handelnden Kontrakte",
        "Futures-Kontrakte auf den EURO STOXX 50 (FESX)|1.500",
        null
    )]
    public void Block_sizes_are_read(string header, string row, int? enLight)
    {
        var imported = Imported.Of("3.2.1 Block Trades", header, row);

        var product = imported["FESX"];
        Assert.Equal(
            (1500, "§3.2.1"),
            (product.BlockMinimum(Channel.Tes), product.Specification.SourceOf(Field.BlockTes)!.Clause)
        );
        Assert.Equal(
            enLight ?? Baseline.Rules.Product("FESX", imported.Day).BlockMinimum(Channel.EnLight),
            product.BlockMinimum(Channel.EnLight)
        );
        Assert.Empty(imported.Unread);
    }

    [Theory]
    [InlineData("Product|Product ID|", "DAX® Futures|FDAX|", "01:10-22:30 CET 02:10-22:30 CEST")]
    [InlineData("Product Product ID ", "Futures on the EURO DAX FDAX ", "01:10-22:30 CET 02:10-22:30 CEST")]
    [InlineData("Product|", "DAX Futures|", "02:10-22:30 (CEST) / 01:10-22:30 (CET)")]
    [InlineData("Produkt|Produkt-ID|", "DAX-Futures|FDAX|", "01:10-22:30 MEZ<br>02:10-22:30 MESZ")]
    public void Hours_by_product_follow_summer_time(string titles, string start, string period)
    {
        var imported = Imported.Of($"{titles}Continuous Trading|Post-Trading Period Until", $"{start}{period}|22:40");

        string Phases(int month) =>
            $"{imported["FDAX"].Specification.HoursOn(new DateOnly(2027, month, 5))!.ContinuousFrom.Iso()}";
        Assert.Equal(("01:10", "02:10"), (Phases(1), Phases(7)));
        Assert.Equal(new TimeOnly(22, 30), imported["FDAX"].Specification.HoursOn(new DateOnly(2027, 7, 5))!.ContinuousUntil);
        Assert.Empty(imported.Unread);
    }

    [Fact]
    public void Seasons_that_differ_by_more_than_the_hour_are_not_understood() =>
        Assert.Single(Imported.Of("Product ID|Continuous Trading", "FDAX|01:10-22:00 CET 03:10-22:00 CEST").Unread);

    [Theory]
    [InlineData("Index Futures|Time-Pro-Rata|Pro-Rata", Allocation.TimeProRata, PathPriority.ProRata)]
    [InlineData("Index Futures|Time Pro Rata|Synthetic", Allocation.TimeProRata, PathPriority.Synthetic)]
    [InlineData("Index Futures|Time|Pro Rata", Allocation.Time, PathPriority.ProRata)]
    [InlineData(
        "DAX Futures (FDAX)|~~Time~~ <u>Time-Pro-Rata</u>|Direct Path Priority",
        Allocation.TimeProRata,
        PathPriority.Direct
    )]
    [InlineData("Index-Futures|Pro-Rata|Synthetisch", Allocation.ProRata, PathPriority.Synthetic)]
    public void Annex_E_gives_futures_their_scheme_and_path_priority(string row, Allocation allocation, PathPriority priority)
    {
        var dax = Imported.Of("Product Class|Allocation Scheme|Path Priority", row)["FDAX"];

        Assert.Equal((allocation, priority), (dax.Allocation, dax.Book.PathPriority));
    }
}
