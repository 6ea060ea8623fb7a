namespace Tickbook.Import;

/// <summary>T7's names for kinds of instrument, in capitals and without separators.</summary>
internal static class InstrumentTypes
{
    public static bool IsOutright(string keyword) => keyword is "" or "SIMPLE" or "SIMPLEINSTRUMENT" or "OUTRIGHT";

    public static bool IsCalendarSpread(string keyword) => keyword is "FUTURESSPREAD" or "FUTURESPREAD" or "CALENDARSPREAD";

    /// <summary>The strategies whose tick the rulebook holds.</summary>
    public static bool IsSpread(string keyword) =>
        IsCalendarSpread(keyword) || keyword is "STANDARDOPTIONSTRATEGY" or "NONSTANDARDOPTIONSTRATEGY";

    /// <summary>Whether T7 is known to have this kind, so that leaving it out is no misunderstanding.</summary>
    public static bool IsKnown(string keyword) =>
        IsSpread(keyword)
        || keyword
            is "VOLATILITYSTRATEGY"
                or "OPTIONVOLATILITYSTRATEGY"
                or "NONSTANDARDOPTIONVOLATILITYSTRATEGY"
                or "NONSTANDARDVOLATILITYSTRATEGY"
                or "INTERPRODUCTSPREAD"
                or "STANDARDFUTURESSTRATEGY"
                or "TOTALRETURNFUTURESTRATEGY"
                or "PACKANDBUNDLE"
                or "STRIP"
                or "COMMODITYSTRIP"
                or "FLEXIBLE"
                or "FLEXIBLEINSTRUMENT"
                or "SCALEDSIMPLEINSTRUMENT";
}
