namespace Tickbook.Tests;

public sealed class SymbolTests
{
    public static TheoryData<string, string> Symbols =>
        new()
        {
            { "fesx", "FESX" },
            { "FESXH0", "FESX 2020-03" },
            { "FESXH20", "FESX 2020-03" },
            { "FESX Z2021", "FESX 2021-12" },
            { "EUREX:FDAXM2020", "FDAX 2020-06" },
            { "FDAXH20-EUREX", "FDAX 2020-03" },
            { "FDAXH6^1", "FDAX 2016-03" },
            { "FESX21M24", "FESX 2024-06-21" },
            { "EUREX:FDAX1!", "FDAX" },
            { "FDAXc1", "FDAX" },
            { "FDAX MAR 20", "FDAX 2020-03" },
            { " FDAX  Mrz 2020 ", "FDAX 2020-03" },
            { "FDAXJUN20", "FDAX 2020-06" },
            { "FDAX 03-20", "FDAX 2020-03" },
            { "FDAX 202003", "FDAX 2020-03" },
            { "FDAX 20221200", "FDAX 2022-12" },
            { "FDAX Mar15'24 @EUREX", "FDAX 2024-03-15" },
            { "FESX SI 20250620 CS", "FESX 2025-06-20" },
            { "OESX SI 20241220 CS EU P 2050 0", "OESX 2024-12-20 P 2050" },
            { "ASM SI 20200320 PS AM C 247.53 1", "ASM 2020-03-20 C 247.53 1" },
            { "FDAX 20240315 M", "FDAX 2024-03-15" },
            { "C OESX 20260213 4775", "OESX 2026-02-13 C 4775" },
            { "P ODAX 20240216 16000 M", "ODAX 2024-02-16 P 16000" },
            { "C ODAX MAR 16  9550", "ODAX 2016-03 C 9550" },
            { "ODAX 16FEB24 16000 P", "ODAX 2024-02-16 P 16000" },
            { "ODAX C15800.00 15OCT21", "ODAX 2021-10-15 C 15800.00" },
            { "OESX241220P2050:XEUR", "OESX 2024-12-20 P 2050" },
            { "FESB JUN23/SEP23", "FESB 2023-06/2023-09" },
            { "FESX.S.SEP17.DEC17", "FESX 2017-09/2017-12" },
            { "FESX.S.230915.231215.SPD", "FESX 2023-09-15/2023-12-15" },
            { "FESXH0-FESXM0", "FESX 2020-03/2020-06" },
            { "DE0009652644", "FGBL" },
            { "VGH0 Index", "FESX 2020-03" },
            { "RXH4 Comdty", "FGBL 2024-03" },
            { "RXH0", "FGBL 2020-03" },
            { "FESXH24_FUT_EUREX", "FESX 2024-03" },
            { "RX1 Comdty", "FGBL" },
            { "VGH0VGM0 Index", "FESX 2020-03/2020-06" },
            { "RXH0C 175.5 Comdty", "OGBL 2020-03 C 175.5" },
            { "SX5E 03/20/20 C3500 Index", "OESX 2020-03-20 C 3500" },
            { "SIE GY 03/20/20 P100 Equity", "SIE 2020-03-20 P 100" },
            { "ESTX50 15MAR24", "FESX 2024-03-15" },
            { "DAX 15MAR24", "FDAX 2024-03-15" },
            { "DAX 16FEB24 16000 P", "ODAX 2024-02-16 P 16000" },
        };

    [Theory]
    [MemberData(nameof(Symbols))]
    public void A_symbol_names_its_product_and_series(string text, string expected)
    {
        var symbol = Symbol.Parse(text, Day("2020-01-15"));
        Assert.Equal(expected, symbol.ToString());
        Assert.Equal(symbol, Symbol.Parse(expected, Day("2020-01-15")));
    }

    [Theory]
    [InlineData("FESXH0", "2019-11-01", "2020-03")]
    [InlineData("FESXH0", "2020-04-01", "2020-03")]
    [InlineData("FESXZ9", "2020-01-15", "2019-12")]
    [InlineData("FESXH0", "2029-12-03", "2030-03")]
    [InlineData("FESXZ7", "2026-12-01", "2027-12")]
    [InlineData("FEXDZ9", "2019-12-20", "2019-12")]
    [InlineData("FEXDZ9", "2020-01-15", "2029-12")]
    [InlineData("FST3Z5", "2026-02-02", "2025-12")]
    public void A_year_of_one_digit_follows_from_the_day(string text, string day, string expected) =>
        Assert.Equal(expected, Symbol.Parse(text, Day(day)).Expiry.ToString());

    [Theory]
    [InlineData("ODX2 C15800.00 08OCT21", "2021-10-01", "ODX2")]
    [InlineData("ODX2 C21200.00 13FEB26", "2026-02-02", "ODAX")]
    public void A_weekly_ID_that_has_ended_names_its_main_product(string text, string day, string expected) =>
        Assert.Equal(expected, Symbol.Parse(text, Day(day)).Product);

    [Theory]
    [InlineData("")]
    [InlineData("ODAZ")]
    [InlineData("DAX")]
    [InlineData("ESH0")]
    [InlineData("AAPL 20200320 C 300")]
    [InlineData("FESXA0")]
    [InlineData("FESX 13-20")]
    [InlineData("FESX 20200230")]
    [InlineData("FESX XYZ 20")]
    [InlineData("FESXH0-FDAXM0")]
    [InlineData("FESX 15MAR24/JUN24")]
    public void Other_text_is_no_symbol(string text)
    {
        Assert.Null(Symbol.Find(text, Day("2020-01-15")));
        Assert.Throws<FormatException>(() => Symbol.Parse(text, Day("2020-01-15")));
    }

    // An ID such as MUV2 looks like a root with a month code and a year.
    [CorpusFact]
    public void No_ID_of_Eurex_product_lists_is_taken_for_a_symbol_of_another_product()
    {
        var ids = File.ReadLines(Corpus.PathOf("data/reference/EurexProductDefinitions-2016.csv"))
            .Concat(File.ReadLines(Corpus.PathOf("data/reference/eurex_product_specification.csv")))
            .SelectMany(line => line.Split(';', ',').Take(2))
            .Where(cell => cell.Length <= 4)
            .ToHashSet();
        Assert.InRange(ids.Count, 2700, 9000);
        for (var day = Day("2015-06-01"); day.Year <= 2026; day = day.AddMonths(6))
        {
            Assert.DoesNotContain(ids, id => Symbol.Find(id, day)?.Expiry is not null);
        }
    }
}
