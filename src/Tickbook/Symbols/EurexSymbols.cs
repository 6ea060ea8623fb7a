using static Tickbook.SymbolScheme;

namespace Tickbook;

/// <summary>The names that Eurex and Deutsche Börse give to series.</summary>
internal static class EurexSymbols
{
    public static SymbolScheme[] Schemes =>
        [
            // FESX SI 20250620 CS and OESX SI 20241220 CS EU P 2050 0. The codes are the settlement and the exercise style.
            new($"{Root} SI {CompactDate}( (CS|PS))?(( (EU|AM))? {Right} {Strike}( {SeriesVersion})?)?"),
            // FGBL.S.SEP17.DEC17
            new($@"{Root}\.S\.{MonthName}{ShortYear}\.{MonthName}{ShortYear}(\.SPD)?"),
            // FGBL.S.230907.231207.SPD
            new($@"{Root}\.S(\.{ShortYear}{MonthNumber}(?<day>[0-9]{{2}})){{2}}(\.SPD)?"),
        ];
}
