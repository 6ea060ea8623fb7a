using static Tickbook.SymbolScheme;

namespace Tickbook;

/// <summary>Futures whose month is one letter, from F for January to Z for December, as charting programs write them.</summary>
internal static class MonthCodeSymbols
{
    public static SymbolScheme[] Schemes =>
        [
            // FESXH0, FESXH20, FESX H2020, and Reuters' FGBLH0^2 for an expired contract of the 2020s.
            new($@"{Root} ?{MonthCode}{AnyYear}(\^(?<decade>[0-9]))?"),
            // FESX21M24
            new($"{Root}(?<day>[0-9]{{2}}){MonthCode}{ShortYear}"),
            // FESXH0-FESXM0 and FESXH0/M0
            new($@"{Root}{MonthCode}{AnyYear}[-/](\k<root>)?{MonthCode}{AnyYear}"),
            // Continuous contracts, which name no month: FDAX1!, FGBLc1, FDAX ##-##.
            new($"{Root}([1-9]!|C[1-9]| ##-##)"),
        ];
}
