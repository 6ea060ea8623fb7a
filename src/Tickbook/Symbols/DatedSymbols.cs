using static Tickbook.SymbolScheme;

namespace Tickbook;

/// <summary>A root followed by a month or a date, and for an option by its right and strike.</summary>
internal static class DatedSymbols
{
    // MAR 20, MAR20, 15MAR24, Mar15'24, 03-20, 2020-03, 202003, 2020-03-20, 20200320
    private const string Contract =
        $"(({Day} ?)?{MonthName}[ '-]?{Year}"
        + $"|{MonthName}{Day} ?'{ShortYear}"
        + $"|{MonthNumber}[-/]{Year}"
        + $"|{LongYear}-?{MonthNumber}(-?(?<day>[0-9]{{2}}))?)";

    private const string Option = $"({Right} ?{Strike}( {SeriesVersion})?|{Strike} ?{Right})";

    public static SymbolScheme[] Schemes =>
        [
            // FDAX MAR 20, FDAX 03-20, DAX 16FEB24 16000 P
            new($"{Root} (FUT |OPT )?{Contract}( {Option}| FUT(URES?)?)?"),
            // FDAXMAR20
            new($"{Root}{MonthName}{ShortYear}"),
            // FESB JUN23/SEP23
            new($"{Root} {Contract} ?[-/] ?{Contract}"),
            // DEGIRO's ODAX C15800.00 15OCT21
            new($"{Root} {Option} {Contract}"),
            // OESX241220P2050
            new($"{Root} ?{ShortYear}{MonthNumber}(?<day>[0-9]{{2}}){Right}(?![0-9]{{8}}){Strike}"),
        ];
}
