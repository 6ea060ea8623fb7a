using static Tickbook.SymbolScheme;

namespace Tickbook;

/// <summary>Interactive Brokers' local symbols. A last letter marks a monthly, weekly, daily or month-end contract.</summary>
internal static class InteractiveBrokersSymbols
{
    public static SymbolScheme[] Schemes =>
        [
            // FDAX 20240315 M
            new($"{Root} {CompactDate} [A-Z]{{1,3}}"),
            // C OESX 20260213 4775, P ODAX 20240216 16000 M, C ODAX MAR 16 9550
            new($"{Right} {Root} ({CompactDate}|{MonthName} {ShortYear}) {Strike}( [A-Z]{{1,3}})?"),
        ];
}
