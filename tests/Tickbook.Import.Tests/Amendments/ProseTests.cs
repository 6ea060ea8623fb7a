namespace Tickbook.Import.Tests.Amendments;

/// <summary>Ticks and terms that a clause states in sentences.</summary>
public sealed class ProseTests
{
    private const string Gradations = "1.3.5 Price Gradations";
    private const string LeadIn = "The minimum price change (Tick) shall be:";

    [Theory]
    [InlineData(
        LeadIn
            + "\n- ~~1~~ <u>2</u> points for Futures Contracts on the DAX® (Product ID: FDAX); this represents a value of EUR "
            + "~~25~~ <u>50</u>."
    )]
    [InlineData(LeadIn + "\n• two index points at DAX (FDAX)\n• 5 points at EURO STOXX 50 (FESX)")]
    [InlineData(LeadIn + "\n[…]\n<u>2 points for the DAX (Product ID: FDAX) and the EURO STOXX 50 (Product ID: FESX).</u>")]
    [InlineData(
        "- 2 points for the DAX (FDAX); this represents a value of EUR 50 per contract; and\n- 1 point for the X (FESX)."
    )]
    [InlineData("[…]\n- 2 points for Futures Contracts on the DAX.")]
    [InlineData("The minimum price change amounts to 2 points for DAX Futures (FDAX), and 5 points for FESX Futures (FESX).")]
    [InlineData("The minimum price change for Futures Contracts on the DAX (Product ID: FDAX) is 2 points.")]
    [InlineData("(2) For DAX Futures (FDAX), the smallest price change is EUR 2; this corresponds to a value of EUR 50.")]
    [InlineData("The price of DAX Futures (FDAX) shall be quoted in points. The minimum price change shall be 2 points.")]
    [InlineData(
        "Die kleinste Preisveränderung beträgt\n- 2,0 Punkte bei Futures-Kontrakten auf den DAX (Produkt-ID: FDAX); dies "
            + "entspricht einem Wert von EUR 50,00."
    )]
    public void A_tick_in_prose_is_read(string text)
    {
        var imported = Imported.Of(Gradations, text);

        Assert.Equal(("0:2", "§1.3.5"), (imported.Ticks("FDAX"), imported["FDAX"].Ticks!.Source.Clause));
        Assert.Empty(imported.Unread);
        Assert.Empty(imported.Doubts);
    }

    [Theory]
    [InlineData("For inter-product spreads the minimum price change is:\n- 2 points for the DAX (FDAX).")]
    [InlineData("1.3.5.3 Minimum price change for strips\n- 2 points for the DAX (FDAX).")]
    [InlineData(LeadIn + "\n- 2 points for the DAX (FDAX) in the first month.")]
    [InlineData(LeadIn + "\n- 2 points for the DAX (FDAX) and the Nowhere Index.")]
    [InlineData(LeadIn + "\n- 0 points for the DAX (FDAX).")]
    public void A_tick_with_words_that_are_not_understood_states_nothing(string text)
    {
        var imported = Imported.Of(Gradations, text);

        Assert.Empty(imported.Facts);
        Assert.Contains(imported.Unread, passage => passage.Contains("points for the DAX"));
    }

    [Fact]
    public void Spreads_and_block_trades_have_ticks_of_their_own()
    {
        var imported = Imported.Of(
            "1.3.5.1 Minimum price change in the order book",
            "- 2 points for the DAX (FDAX).",
            "1.3.5.2 Minimum price change for standardised futures strategies",
            "- 0.25 points for the DAX (FDAX).",
            "1.3.5.3 Price Gradations",
            "For off-book trading, the minimum price change shall be 0.1 points for the DAX (FDAX)."
        );

        var dax = imported["FDAX"];
        Assert.Equal(
            ("0:2", 0.25m, "0.1"),
            (imported.Ticks("FDAX"), dax.SpreadTick(Channel.Book), $"{dax.TicksFor(Channel.Tes)}")
        );
    }

    [Theory]
    [InlineData("1 2 points for the DAX (FDAX).", "A tick reads \"1 2\"")]
    [InlineData(
        "2 points for the DAX (FDAX); this represents a value of EUR <u>10</u>.",
        "is worth 50 by the rulebook's contract size"
    )]
    [InlineData("2 points for the Baltic 10 (Product ID: FQQB).", "FQQB is not in the rulebook")]
    [InlineData("0.05 points for Options on the DAX (ODAX).", "becomes 0.05, from 25: 0.5, from 250: 1.")]
    public void A_tick_that_does_not_fit_the_rulebook_is_a_doubt(string item, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Imported.Of(Gradations, LeadIn, item).Doubts));

    [Fact]
    public void A_new_tick_in_the_book_leaves_a_finer_one_for_block_trades()
    {
        var first = Imported.Of(Gradations, "For off-book trading, the minimum price change is 0.1 points for the DAX (FDAX).");

        var second = new Imported($"{Gradations}\n{LeadIn} 2 points for the DAX (FDAX).", "2027-01-05", first.Rules);

        Assert.Equal(("0:2", "0.1"), (second.Ticks("FDAX"), $"{second["FDAX"].TicksFor(Channel.Tes)}"));
    }

    [Fact]
    public void A_clause_is_found_in_a_page_that_was_copied_as_one_line() =>
        Assert.Equal(
            4,
            Imported
                .Of("It is settled in cash. 1.3.3 Term For DAX Futures (FDAX), terms of the next four quarters are available.")[
                    "FDAX"
                ]
                .Expiries()!
                .Count
        );

    [Fact]
    public void A_table_of_ticks_needs_no_annex()
    {
        var imported = Imported.Of(Gradations, "Product|Product ID|Minimum Price Change", "DAX Futures|FDAX|~~1~~ <u>2</u>");

        Assert.Equal(("0:2", "index-future"), (imported.Ticks("FDAX"), imported["FDAX"].Class));
    }

    [Theory]
    [InlineData(
        "are available for trading with terms until the final settlement day of the ~~three~~ <u>five</u> next quarter-end "
            + "months (March, June, September, December)",
        "5q"
    )]
    [InlineData(
        ", terms expiring on the final settlement day (Subsection 1.3.4 Paragraph 2) of the next, the second and the third "
            + "succeeding quarter-end months are available",
        "3q"
    )]
    [InlineData(
        ", terms of up to 24 months are available until the next two months, the next three succeeding quarterly months (March, "
            + "June, September, December) and the next two succeeding half-year expiration days (June and December) thereafter",
        "2m 3q 2h"
    )]
    [InlineData(
        "are available with terms of up to 5 years: the three nearest successive calendar months, and the 2 following annual "
            + "months of the December cycle thereafter as well as the next five weeks",
        "3m 2y + 5w"
    )]
    [InlineData(
        "stehen an der Eurex Deutschland Laufzeiten bis zum Schlussabrechnungstag der nächsten ~~drei~~ <u>zwölf</u> "
            + "Quartalsmonate (März, Juni, September, Dezember) zur Verfügung",
        "12q"
    )]
    [InlineData(
        "stehen Laufzeiten bis zum Schlussabrechnungstag des nächsten, übernächsten und drittnächsten Quartalsmonats zur "
            + "Verfügung",
        "3q"
    )]
    [InlineData("are available until the next three quarterly months (January, April, July, October)", null)]
    [InlineData("are available until the next and the third quarter-end months", null)]
    [InlineData("are available until the delivery day of the four next quarter-end months and the two next months", "4q + 2m")]
    [InlineData("are available until the next quarter-end months", null)]
    [InlineData("are not available until the next three quarter-end months", null)]
    [InlineData("are available until the next three quarter-end months unless the index ends", null)]
    public void A_sentence_on_terms_gives_the_listing_cycle(string words, string? cycle)
    {
        var imported = Imported.Of(
            "1.3.3 Term",
            $"For Futures Contracts on the DAX® (Product ID: FDAX){(words[0] == ',' ? "" : " ")}{words}."
        );

        Assert.Equal(cycle, imported.Reading.Facts.Rows.SingleOrDefault(row => row.Table == "cycles.csv")?.Cells["cycle"]);
        Assert.Equal(cycle is null ? 1 : 0, imported.Unread.Count);
    }

    [Fact]
    public void A_longer_cycle_lists_its_contracts_whatever_the_older_limit_on_the_term()
    {
        var imported = Imported.Of("Options on Prosus (Product ID: PRX) are available until the next 30 quarterly months.");

        Assert.Equal(new Expiry(2034, 6), imported["PRX"].Expiries()!.Max(contract => contract.Expiry));
    }

    [Fact]
    public void A_sentence_about_a_class_leaves_its_exceptions_alone()
    {
        var first = Imported.Of(
            "Futures Contracts on the DAX (FDAX) are available until the next eight quarterly months.",
            "Futures Contracts on the EURO STOXX 50 (FESX) are available until the next three quarterly months."
        );

        var second = new Imported(
            "For Index Futures Contracts, terms of the next ~~three~~ <u>four</u> quarterly months are available.",
            "2027-01-05",
            first.Rules
        );

        Assert.Equal((8, 4), (second["FDAX"].Expiries()!.Count, second["FESX"].Expiries()!.Count));
        Assert.Contains(second.Doubts, doubt => doubt.Contains("taken for exceptions") && doubt.Contains("FDAX"));
    }
}
