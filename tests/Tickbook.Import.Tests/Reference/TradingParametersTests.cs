namespace Tickbook.Import.Tests.Reference;

public sealed class TradingParametersTests : IDisposable
{
    private const string Parameters = """
        Symbol;InstrumentType;market;OrderAllocationMethodContinuous;OrderAllocationMethodAuction;PathPriority
        OESX;SIMPLE_INSTRUMENT;EUREX;PRO_RATA;PRO_RATA;
        OESX;STANDARD_OPTION_STRATEGY;EUREX;PRICE_TIME;PRICE_TIME;
        ASM;SIMPLE_INSTRUMENT;EUREX;PRICE_TIME;PRO_RATA;
        FDAX;SIMPLE_INSTRUMENT;EUREX;BY_LOT;BY_LOT;
        FESX;FUTURES_SPREAD;EUREX;PRO_RATA;PRO_RATA;SHORTEST_PATH_FIRST
        FESX;SIMPLE_INSTRUMENT;EUREX;PRICE_TIME;PRICE_TIME;
        FESB;SIMPLE_INSTRUMENT;EUREX;TIME_PRO_RATA;TIME_PRO_RATA;
        FESB;FUTURES_SPREAD;EUREX;TIME_PRO_RATA;TIME_PRO_RATA;PRO_RATA_ALLOCATION
        POWR;SIMPLE_INSTRUMENT;EEX;PRICE_TIME;PRICE_TIME;
        """;

    private readonly LayeredImports imports = new();

    public TradingParametersTests() => imports.Import(Parameters);

    public void Dispose() => imports.Dispose();

    [Fact]
    public void Single_contracts_give_the_allocation_and_spreads_the_path_priority()
    {
        Assert.Equal(Allocation.ProRata, imports["OESX"].Allocation);
        Assert.Equal((Allocation.Time, "direct"), (imports["FESX"].Allocation, imports["FESX"].PathPriority));
        Assert.Equal(
            (Allocation.TimeProRata, PathPriority.ProRata),
            (imports["FESB"].Allocation, imports["FESB"].Book.PathPriority)
        );
        Assert.Equal("T7's trading parameters, observed on 2027-01-04", $"{imports["FESB"].Sources[RuleNames.Allocation]}");
    }

    [Fact]
    public void A_scheme_that_the_matcher_lacks_is_unknown()
    {
        Assert.Null(imports["FDAX"].Allocation);
        Assert.Contains("file1, line 5: T7 allocates by 'BY_LOT'", imports.Remarks(RemarkKind.Doubt));
    }

    [Fact]
    public void Another_scheme_in_auctions_is_a_doubt()
    {
        Assert.Equal(Allocation.Time, imports["ASM"].Allocation);
        Assert.Contains("file1, line 4: Auctions allocate by another scheme", imports.Remarks(RemarkKind.Doubt));
    }

    [Fact]
    public void Another_exchange_s_products_are_left_out()
    {
        Assert.Null(imports.Rules.FindProduct("POWR", imports.Day));
        Assert.Contains("EEX", imports.Remarks(RemarkKind.LeftOut));
    }
}
