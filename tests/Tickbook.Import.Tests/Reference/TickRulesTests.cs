namespace Tickbook.Import.Tests.Reference;

public sealed class TickRulesTests : IDisposable
{
    private const string Bundled = "0.01, from 5: 0.05";

    private readonly LayeredImports imports = new();

    public void Dispose() => imports.Dispose();

    [Theory]
    [InlineData("0 10 0.01", "10 null 0.05")]
    [InlineData("10 99999999999999 0.05", "0 10 0.01")]
    [InlineData("0.01 9.99 0.01", "10 9999 0.05")]
    [InlineData("0 10 0.01", "10.05 null 0.05")]
    [InlineData("-1000 9.9999 1e-2", "10.0 null 0.050000000000000003")]
    [InlineData("null null 0.01", "10 null 0.05", "10 null 0.05", "-10 0 1")]
    public void Bands_make_one_ladder_however_their_ends_are_written(params string[] bands)
    {
        imports.Import(Ticks([.. bands.Select(band => $"ASM ORDER_BOOK SIMPLE_INSTRUMENT {band}")]));
        Assert.Equal("0.01, from 10: 0.05", $"{imports["ASM"].Ticks}");
        Assert.False(imports.Review.NeedsAttention);
    }

    [Theory]
    [InlineData("it has no band from 10 to 20", "0 10 0.01", "20 null 0.05")]
    [InlineData("it has no band below 10", "10 null 0.05")]
    [InlineData("two bands overlap at 8", "0 10 0.01", "8 null 0.05")]
    [InlineData("two bands overlap at 0", "0 null 0.01", "0 null 0.05")]
    [InlineData("0 to 10 is no whole number of steps of 0.03", "0 10 0.03", "10 null 0.05")]
    [InlineData("the band from 10 has no PriceStep", "0 10 0.01", "10 null null")]
    [InlineData("in TickRules row 2, PriceStep is 'x'", "0 10 0.01", "10 null x")]
    public void A_faulty_ladder_is_left_out_as_a_whole(string cause, params string[] bands)
    {
        imports.Import(Ticks([.. bands.Select(band => $"ASM ORDER_BOOK SIMPLE {band}"), "FDAX ORDER_BOOK SIMPLE 0 null 2"]));
        Assert.Equal((Bundled, "2"), ($"{imports["ASM"].Ticks}", $"{imports["FDAX"].Ticks}"));
        Assert.Contains($"The ladder of ASM for the order book is left out: {cause}", imports.Remarks(RemarkKind.NotUnderstood));
    }

    [Fact]
    public void Each_channel_has_its_ladder_and_an_empty_step_follows_the_book()
    {
        imports.Import(
            Ticks(
                "ODAX ENLIGHT SIMPLE null null null",
                "ODAX ORDERBOOK SIMPLE 0 50 0.2",
                "ODAX ORDERBOOK SIMPLE 50 null 1",
                "ODAX ORDERBOOK STANDARD_OPTION_STRATEGY 0 null 0.001",
                "ODAX TES SIMPLE 0 null 0.5",
                "ODAX BLOCK SIMPLE 0 null 0.05",
                "ODAX EFP_INDEX SIMPLE 0 null 0.0001"
            )
        );
        string[] expected = ["0.2, from 50: 1", "0.05", "0.2, from 50: 1"];
        Assert.Equal(expected, Enum.GetValues<Channel>().Select(channel => $"{imports["ODAX"].TicksFor(channel)}"));
        Assert.Contains("EFP_INDEX", imports.Remarks(RemarkKind.LeftOut));
        Assert.NotNull(imports["ODAX"].SpreadTick(Channel.Book));
    }

    [Fact]
    public void A_ladder_may_span_two_pages()
    {
        imports.Import(Page(hasNext: false, "ASM BOOK SIMPLE 10 null 0.05"), Page(hasNext: true, "ASM BOOK SIMPLE 0 10 0.01"));
        Assert.Equal("0.01, from 10: 0.05", $"{imports["ASM"].Ticks}");
        Assert.Empty(imports.Remarks(RemarkKind.Incomplete));
    }

    [Fact]
    public void A_missing_page_is_reported_and_the_ladder_that_it_may_continue_is_left_out()
    {
        imports.Import(Page(hasNext: true, "FDAX BOOK SIMPLE 0 99999 2", "ASM BOOK SIMPLE 0 10 0.01"));
        Assert.Equal((Bundled, "2"), ($"{imports["ASM"].Ticks}", $"{imports["FDAX"].Ticks}"));
        Assert.Contains("TickRules is one page of several", imports.Remarks(RemarkKind.Incomplete));
    }

    [Fact]
    public void The_step_of_a_block_profile_never_replaces_a_ladder()
    {
        imports.Import(
            Ticks(
                "FDAX BLOCK SIMPLE 0 null 0.5",
                "ASM BOOK SIMPLE 0 10 0.01",
                "ASM BOOK SIMPLE 10 null 0.05",
                "ASM BLOCK SIMPLE 0 null null"
            ),
            LayeredImports.Reply(
                "TESProfiles",
                "Product TESType TESminStep",
                "FDAX BLOCK 0.1",
                "FESX BLOCK 0.01",
                "ASM BLOCK 0.01"
            )
        );
        string[] products = ["FDAX", "FESX", "ASM"];
        Assert.Equal(["0.5", "0.01", "0.01"], products.Select(id => $"{imports[id].TicksFor(Channel.Tes)}"));
        Assert.Equal("1", $"{imports["FESX"].Ticks}");
    }

    private static string Ticks(params string[] rows) =>
        LayeredImports.Reply("TickRules", "Product TradeType InstrumentType StartPrice EndPrice PriceStep", rows);

    private static string Page(bool hasNext, params string[] rows) =>
        Ticks(rows)
            .Replace(
                "\"date\"",
                $"\"pageInfo\":{{\"hasNextPage\":{(hasNext ? "true" : "false")}}},\"date\"",
                StringComparison.Ordinal
            );
}
