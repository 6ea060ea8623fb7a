using static Tickbook.SymbolScheme;

namespace Tickbook;

/// <summary>Bloomberg's tickers, which end in their market sector.</summary>
internal static class BloombergSymbols
{
    private const string Vendor = "bloomberg";
    private const string Sector = " (INDEX|COMDTY)";

    public static SymbolScheme[] Schemes =>
        [
            // VGH0 Index, RXH4 Comdty, and the option RXH4C 135 Comdty
            new($"{Root} ?{MonthCode}{AnyYear}({Right} {Strike})?{Sector}", Vendor),
            // VGH0VGM0 Index
            new($@"{Root}{MonthCode}{AnyYear}\k<root>{MonthCode}{AnyYear}{Sector}", Vendor),
            // Generic tickers, which name no month: VG1 Index, RXA Comdty.
            new($"{Root}[1-9A]{Sector}", Vendor),
            // SX5E 03/20/20 C3500 Index, and SIE GY 03/20/20 C100 Equity with the code of its market.
            new($"{Root}( [A-Z]{{2}})? (?<month>[0-9]{{1,2}})(/{Day})?/{ShortYear} {Right} ?{Strike} (INDEX|EQUITY)", Vendor),
        ];
}
