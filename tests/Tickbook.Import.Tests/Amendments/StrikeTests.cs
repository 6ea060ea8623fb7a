namespace Tickbook.Import.Tests.Amendments;

public sealed class StrikeTests
{
    private const string ByBand = "Exercise Prices|up to two months|more than two months";

    [Theory]
    [InlineData("40 points", 30, "120 160 200")]
    [InlineData(
        "twenty-five points for terms up to six months or of 50 points for terms of more than six months",
        6,
        "100 125 150 175 200"
    )]
    [InlineData(
        "twenty-five points for terms up to six months or of 50 points for terms of more than six months",
        7,
        "100 150 200"
    )]
    [InlineData("20 points for terms of up to 2 months, of 60 points for terms from three to 9 months", 3, "120 180")]
    [InlineData("20 points for terms of up to 2 months and of 60 points for terms of up to one year", 13, "none")]
    [InlineData("~~25~~ <u>one hundred</u> points", 1, "100 200")]
    [InlineData("1,000.00 points", 1, "")]
    [InlineData(
        "five ten points for terms up to 3 months, or 1,000 points for terms of more than 3 months",
        3,
        "100 110 120 130 140 150 160 170 180 190 200"
    )]
    [InlineData("25 100 points", 1, "100 200")]
    public void Gradations_in_prose_give_a_step_for_each_term(string gradations, int term, string expected)
    {
        var imported = Imported.Of(Prose(20, "the DAX®", gradations));

        Assert.Equal(expected, imported.Strikes("ODAX", term, 100, 200));
        Assert.Empty(imported.Unread);
    }

    [Theory]
    [InlineData("the SMIM[®] Index, ATX® five and on the CECE Index", "OATF OCEE OSMM")]
    [InlineData("MSCI Europe (NTR & Price, EUR)", "OMEP OMEU")]
    [InlineData("~~the SMIM and~~ the EURO STOXX® Index", "OXXE")]
    [InlineData("the STOXX Europe 600 Banks Sector Index", "OSTB")]
    [InlineData("the Baltic 10 Index (Product ID: OBAL)", "OBAL")]
    [InlineData("the EURO STOXX Shipping Index and the Sensex", "OSEN")]
    public void Names_resolve_to_products_through_the_rulebook(string names, string expected)
    {
        var imported = Imported.Of(Prose(20, names, "7 points"));

        var changed = imported.Rules.Products(imported.Day).Where(product => imported.Strikes(product.Id, 1, 1, 14) == "7 14");
        Assert.Equal(expected, string.Join(' ', changed.Select(product => product.Id)));
        Assert.Equal(
            names.Contains("Shipping"),
            imported.Unread.Exists(passage => passage.Contains("EURO STOXX Shipping Index"))
        );
    }

    [Fact]
    public void A_sentence_that_goes_on_states_nothing()
    {
        var imported = Imported.Of(Prose(2, "DAX and SMI", "7 points for terms up to 3 months unless the index is below 900"));

        Assert.Empty(imported.Facts);
        Assert.Contains(imported.Unread, passage => passage.Contains("unless the index"));
    }

    [Fact]
    public void A_paragraph_that_breaks_off_does_not_swallow_the_next()
    {
        var imported = Imported.Of("(19) Option series of options contracts on the DAX", Prose(20, "the Sensex", "7 points"));

        Assert.Equal(("7 14", "50"), (imported.Strikes("OSEN", 1, 1, 20), imported.Strikes("ODAX", 1, 1, 60)));
        Assert.StartsWith("2: (19)", Assert.Single(imported.Unread));
    }

    [Fact]
    public void Products_that_a_renumbered_paragraph_no_longer_names_keep_their_strikes()
    {
        var imported = Imported.Of(Prose(2, "DAX", "7 points"));

        Assert.Equal(("56 63", "50"), (imported.Strikes("ODAX", 1, 50, 65), imported.Strikes("OSMI", 1, 50, 65)));
        Assert.Contains("no longer names OSMI", Assert.Single(imported.Doubts));
    }

    [Theory]
    [InlineData("the Sensex", "the Sensex", "9 18")]
    [InlineData("<u>the Sensex</u>", "the Sensex", "7 14")]
    public void Of_two_paragraphs_the_underlined_or_else_the_later_holds(string first, string second, string expected)
    {
        var imported = Imported.Of(Prose(20, first, "7 points"), Prose(21, second, "9 points"));

        Assert.Equal(expected, imported.Strikes("OSEN", 1, 1, 20));
        Assert.Contains("OSEN is named in both", Assert.Single(imported.Doubts));
    }

    [Fact]
    public void A_product_struck_from_every_paragraph_has_no_rule()
    {
        var imported = Imported.Of($"~~{Prose(9, "the Sensex", "200 points")}~~");

        Assert.Equal("none", imported.Strikes("OSEN", 1, 1, 1000));
        Assert.Contains("OSEN is struck out", Assert.Single(imported.Doubts));
    }

    [Theory]
    [InlineData("EP ≤ 6|2|3\n6 < EP|5|10")]
    [InlineData("EP &lt;= 6 2 3 6 &lt; EP 5 10")]
    [InlineData("Up to 6|2|3\nMore than 6|5|10")]
    [InlineData("EP ≤ 6|1 2|3\n6 < EP|5|~~20~~ 10")]
    [InlineData("EP ≤ 6|2|3\n\nEurex14e\nPage 2\n" + ByBand + "\n6 < EP|5|10")]
    [InlineData("EP ≤ 6|2|EP ≤ 3|3\n6 < EP|5|3 < EP ≤ 6|3\n||6 < EP|10")]
    public void Bands_count_their_steps_from_their_bottom(string rows)
    {
        var imported = Imported.Of(OnGroups(20, "NL12"), ByBand, rows);

        Assert.Equal(("2 4 6 11 16", "3 6 16"), (imported.Strikes("PRX", 2, 1, 20), imported.Strikes("PRX", 3, 1, 20)));
        Assert.Empty(imported.Unread);
    }

    [Theory]
    [InlineData("EP ≤ 6|2|3\n7 < EP|5|10")]
    [InlineData("EP ≤ 6|4|3\n6 < EP|5|10")]
    [InlineData("EP ≤ 6|2|3\n6 < EP|5")]
    [InlineData("EP ≤ 6|2|3\nabove that|5|10")]
    [InlineData("[...]\n6 < EP|5|10")]
    public void A_faulty_table_changes_no_strikes_and_is_reported(string rows)
    {
        var imported = Imported.Of(OnGroups(20, "NL12"), ByBand, rows);

        Assert.Empty(imported.Facts);
        Assert.NotEmpty(imported.Unread);
    }

    [Fact]
    public void A_group_may_join_a_paragraph_whose_tables_are_left_out()
    {
        var imported = Imported.Of(OnGroups(10, "BE11, FR11, NL11 <u>and NL12</u>"), "[...]");

        Assert.Equal(imported.Strikes("ASM", 2, 1, 30), imported.Strikes("PRX", 2, 1, 30));
        Assert.Contains("10.2", imported.Strikes("PRX", 2, 1, 30));
    }

    [Fact]
    public void Listed_funds_take_their_row_and_keep_their_grid_when_all_others_change()
    {
        var imported = Imported.Of(
            "(1) Option series of Option Contracts on the following shares of exchange-traded funds may have the following "
                + "exercise prices:",
            "Exchange-Traded Funds up to two months more than two months",
            "iShares EURO STOXX 50 4 8",
            "(2) Option series of Option Contracts on all other shares of exchange-traded funds may have the following exercise "
                + "prices:",
            ByBand,
            "More than 0|3|6"
        );

        Assert.Equal(
            ("4 8", "3 6", "1 2 3 4 5 6 7 8"),
            (imported.Strikes("EUN2", 1, 1, 8), imported.Strikes("DBX1", 1, 1, 8), imported.Strikes("EXS1", 1, 1, 8))
        );
    }

    private static string Prose(int number, string names, string gradations) =>
        $"({number}) Option series of options contracts on {names} may have exercise prices with price gradations of "
            + $"{gradations}.";

    private static string OnGroups(int number, string groups) =>
        $"({number}) Options series of Options contracts on shares with group ID {groups} may have the following exercise "
            + "prices:";
}
