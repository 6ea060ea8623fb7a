namespace Tickbook.Import.Tests.Reference;

public sealed class ProductListTests : IDisposable
{
    private readonly LayeredImports imports = new();

    public void Dispose() => imports.Dispose();

    [Theory]
    [InlineData("SINGLE STOCK OPTIONS", "OPT ON ANY", "stock-option")]
    [InlineData("SINGLE STOCK FUTURES", "FUT ON ANY", "stock-future")]
    [InlineData("SINGLE STOCK DIVIDEND FUTURES", "ANY DIVIDENDS", "stock-dividend-future")]
    [InlineData("EXTF-OPTIONS", "OPT ON XTRACKERS ANY", "etf-option")]
    [InlineData("EXTF-OPTIONS", "OPT ON ISHARES ANY", "ishares-etf-option")]
    [InlineData("OPTIONS ON EXCHANGE-TRADED COMMODITIES SECURITIES", "OPT ON ISHARES GOLD", "etc-option")]
    [InlineData("OPTIONS ON FIXED INCOME FUTURES", "OPT ON ANY", "fixed-income-future-option")]
    [InlineData("OPTION ON XETRA-GOLD", "OPT ON GOLD", "xetra-gold-option")]
    [InlineData("Swiss Equity Options", "Any", "stock-option")]
    [InlineData("WEATHER FUTURES", "FUT ON RAIN", "weather-future")]
    public void The_product_type_names_the_class(string type, string name, string expected)
    {
        imports.Import(LayeredImports.List($"NEWP,{name},{type},EUR,100,0.01,0.01,"));
        Assert.Equal(expected, imports["NEWP"].Class);
    }

    [Theory]
    [InlineData("INDEX FUTURES,EUR,1,0.5,12.5", 25)]
    [InlineData("FIXED INCOME FUTURES,EUR,1,0.005,5", 1000)]
    [InlineData("SINGLE STOCK OPTIONS,EUR,500,0.0005,0.0005", 500)]
    [InlineData("SINGLE STOCK OPTIONS,CHF,1,0.01,", 1)]
    public void The_size_is_a_number_of_shares_or_the_value_of_a_point(string cells, int expected)
    {
        imports.Import(LayeredImports.List($"NEWP,ANY,{cells},"));
        Assert.Equal(expected, imports["NEWP"].ContractSize);
    }

    [Fact]
    public void A_known_product_keeps_its_ladder_name_class_and_group()
    {
        imports.Import(
            LayeredImports.List(
                "ASM,OPT ON ASML,INDEX OPTIONS,EUR,100,0.001,0.001,",
                "FESX,FUT ON ESTX,INDEX FUTURES,EUR,1,0.01,0.1,"
            )
        );
        var asml = imports["ASM"];
        Assert.Equal(
            ("ASML Holding N.V.", "stock-option", "NL11", "0.01, from 5: 0.05"),
            (asml.Name, asml.Class, asml.Group, $"{asml.Ticks}")
        );
        Assert.Equal(("1", 10m), ($"{imports["FESX"].Ticks}", imports["FESX"].ContractSize));
        Assert.Contains("FESX (0.01, ladder 1)", imports.Remarks(RemarkKind.Doubt));
        Assert.Contains("The known class stock-option is kept. Concerns ASM.", imports.Remarks(RemarkKind.Doubt));
    }

    [Fact]
    public void A_new_product_is_held_to_its_smallest_increment_from_the_date_on()
    {
        imports.Import(LayeredImports.List("NEWF,FUT ON BONDS,FIXED INCOME FUTURES,EUR,1,0.02,20,"));
        var order = new Order("NEWF", imports.Day) { Price = 130.02m, Expiry = new Expiry(2027, 3) };
        var verdict = imports.Rules.Check(order);
        Assert.Equal(("pass", false), ($"{verdict}", verdict.Outdated.HasFlag(RuleKinds.Ticks)));
        Assert.Superset(new HashSet<string> { "ladder", "expiry" }, verdict.Unchecked.ToHashSet());
        Assert.Equal("reject PRICE_OFF_TICK", $"{imports.Rules.Check(order with { Price = 130.01m })}");
        Assert.Null(imports.Rules.FindProduct("NEWF", imports.Day.AddDays(-1)));
    }

    // The Fridays of April 2027 are the 2nd, 9th, 16th, 23rd and 30th.
    [Theory]
    [InlineData("NEW1,1ST FRIDAY OPT ON ANY,SINGLE STOCK OPTIONS,EUR", "2027-04-02")]
    [InlineData("NEW2,2NDFRI OPT ON ANY,SINGLE STOCK OPTIONS,EUR", "2027-04-09")]
    [InlineData("NEWW,OPT ON ANY 4TH FRI,INDEX OPTIONS,EUR", "2027-04-23")]
    [InlineData("NEW5,Weekly options on Any,SINGLE STOCK OPTIONS,EUR", "2027-04-30")]
    [InlineData("NEW1,OPT ON SIEGFRIED,SINGLE STOCK OPTIONS,CHF", "2027-04-16")]
    [InlineData("NEWP,OPT ON DAILY MAIL,SINGLE STOCK OPTIONS,GBX", "2027-04-16")]
    [InlineData("NEWP,WEEKLY OPT ON ANY,INDEX OPTIONS,EUR", null)]
    [InlineData("NEW1,OPT ON ANY 1ST WED,INDEX OPTIONS,EUR", null)]
    [InlineData("NEWP,OPT ON ANY MEEX,INDEX OPTIONS,EUR", null)]
    [InlineData("NEWP,OPT ON ANY END-OF-DAY,INDEX OPTIONS,EUR", null)]
    [InlineData("NEWP,FUT ON MSCI QATAR,INDEX FUTURES,USD", null)]
    [InlineData("NEWP,OPT ON ANY,INDEX OPTIONS,CHF", null)]
    public void A_product_ends_by_its_class_unless_its_row_says_otherwise(string cells, string? expected)
    {
        imports.Import(LayeredImports.List($"{cells},100,0.01,0.01,"));
        Assert.Equal(expected, imports.LastDay(cells[..4], 2027, 4));
        Assert.Equal(expected is null, imports.Remarks(RemarkKind.Doubt).Contains("last trading day is not known"));
    }

    [Fact]
    public void Ids_that_differ_only_in_a_week_get_no_guessed_expiry()
    {
        imports.Import(
            LayeredImports.List([
                .. "124".Select(week => $"NEW{week},OPT ON ANY,SINGLE STOCK OPTIONS,EUR,100,0.01,0.01,DE0000000000"),
            ])
        );
        Assert.Null(imports.LastDay("NEW4", 2027, 4));
    }

    [Fact]
    public void An_italian_option_has_no_last_day_until_a_list_gives_its_group()
    {
        imports.Import(LayeredImports.List("NEWP,OPT ON ANY,SINGLE STOCK OPTIONS,EUR,500,0.0005,0.0005,IT0000000000"));
        Assert.Null(imports.LastDay("NEWP", 2027, 4));
        imports.Day = imports.Day.AddDays(1);
        imports.Import(LayeredImports.GroupedList("NEWP;OSTK;Any;Equity Options;EUR;;IT0000000000;;500;24;.0005;IT;IT12;XMIL;"));
        Assert.Equal("2027-04-15", imports.LastDay("NEWP", 2027, 4));
    }

    [Fact]
    public void The_list_with_groups_brings_the_rules_of_the_group()
    {
        imports.Import(
            LayeredImports.GroupedList(
                " NEWP;OSTK;Any ;Equity Options;EUR;;;;100;24;.01;FR;FR12;XPAR;;0;1",
                "NEW2;OSTK;Any;Equity Options;EUR;;;;100;1;.01;NL;NL13;XAMS;",
                "ODAX;OINX;DAX;Equity Index Options;EUR;;;;1;60;.1;DE;;;"
            )
        );
        var product = imports["NEWP"];
        Assert.Equal(("Any", "stock-option", "FR12", "XPAR"), (product.Name, product.Class, product.Group, product.CashMarket));
        Assert.Equal((100m, 24, "0.01"), (product.ContractSize, product.MaxTermMonths, $"{product.Ticks}"));
        Assert.Equal("2.6.7(3)", product.Specification.Grid?.Name);
        Assert.Equal("2027-04-09", imports.LastDay("NEW2", 2027, 4));
        Assert.Equal(5, imports["ODAX"].ContractSize);
        Assert.False(imports.Review.NeedsAttention);
    }

    [Fact]
    public void Both_lists_together_take_the_finer_increment_and_say_where_they_differ()
    {
        imports.Import(
            LayeredImports.List("NEWP,OPT ON ANY,SINGLE STOCK OPTIONS,EUR,10,0.05,0.05,"),
            LayeredImports.GroupedList("NEWP;OSTK;Any;Equity Options;EUR;;;;100;24;.01;DE;DE12;XETR;")
        );
        Assert.Equal(
            ("Any", "0.01", 10m, "DE12"),
            (imports["NEWP"].Name, $"{imports["NEWP"].Ticks}", imports["NEWP"].ContractSize, imports["NEWP"].Group)
        );
        Assert.Equal(
            "file1, line 2: file2 gives another value for contract_size. The one given here is taken. "
                + "Concerns NEWP (10, not 100).",
            imports.Remarks(RemarkKind.Doubt)
        );
    }

    [Theory]
    [InlineData("BAD,ANY,INDEX FUTURES,EUR,1,abc,1,", "TickSize is 'abc', but must be a number")]
    [InlineData("BAD,ANY,INDEX FUTURES,EUR,1,-1,1,", "TickSize is '-1', but must be above 0")]
    [InlineData("BAD,ANY,INDEX FUTURES,100,1,1,1,", "Currency is '100', but must be a code like EUR")]
    [InlineData("B D,ANY,INDEX FUTURES,EUR,1,1,1,", "Product is 'B D', but must be an ID")]
    [InlineData("TOTAL,,,,1714,0.39,12,", "it has no name and no type")]
    [InlineData(",ANY,INDEX FUTURES,EUR,1,1,1,", "Product is empty")]
    [InlineData("BAD,ANY, AND MORE,INDEX FUTURES,EUR,1,1,1,X", "the row has 9 cells")]
    public void A_faulty_row_is_left_out_and_named(string row, string cause)
    {
        imports.Import(LayeredImports.List("GOOD,ANY,INDEX FUTURES,EUR,1,1,10,", row));
        Assert.StartsWith($"file1, line 3: The row is left out: {cause}", imports.Remarks(RemarkKind.NotUnderstood));
        Assert.Equal(["GOOD"], imports.Review.Changes.Select(change => change.Product).Distinct());
    }

    [Fact]
    public void A_list_that_is_cut_off_loses_its_last_row_and_says_so()
    {
        imports.Import(LayeredImports.List("GOOD,ANY,INDEX FUTURES,EUR,1,1,10,", "HALF,ANY,SINGLE STOCK OPTIONS,EUR,10"));
        Assert.StartsWith("file1, line 3: The file ends in the middle of this row", imports.Remarks(RemarkKind.Incomplete));
        Assert.Equal(["GOOD"], imports.Review.Changes.Select(change => change.Product).Distinct());
    }

    [Fact]
    public void A_misprinted_id_does_not_overwrite_the_product_that_it_stands_for()
    {
        imports.Import(LayeredImports.List("ITF,FUT ON OTHER,INDEX FUTURES,JPY,1,1,10,", "GOOD,ANY,INDEX FUTURES,EUR,1,1,10,"));
        Assert.Equal("stock-option", imports["TTF"].Class);
        Assert.Contains("ITF (for TTF)", imports.Remarks(RemarkKind.Doubt));
    }
}
