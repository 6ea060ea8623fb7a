using System.Globalization;

namespace Tickbook.Import;

/// <summary>
/// The API's <c>TradingHours</c>. They lack pre-trading and post-trading, so orders at those times stay unchecked.
/// </summary>
internal static class TradingHoursReply
{
    /// <param name="import">The import.</param>
    /// <param name="severalCycles">Products with weekly or daily contracts beside their monthly ones.</param>
    public static void State(ReferenceImport import, HashSet<string> severalCycles) =>
        import
            .Read(ReferenceKind.TradingHours, record => Read(record, import, severalCycles))
            .ForEach(row => import.Draft.Add(row));

    private static DraftRow Read(ReferenceRow record, ReferenceImport import, HashSet<string> severalCycles)
    {
        var (from, until) = Period(record, "StartContinuousTrading", "EndContinuousTrading")
            ?? throw new UnusableRowException($"{record.Product} has no period of continuous trading");
        var offBook = Period(record, "StartTES", "EndTES");
        var (lastDay, lastDayOffBook) = (End(record, "LTDBook"), End(record, "LTDTES"));
        if (severalCycles.Contains(record.Product) && (lastDay ?? lastDayOffBook) is not null)
        {
            const string Text = "Contracts of several cycles may end at different times, so the last day's hours stay unchecked.";
            import.Remarks.Doubt(record.Origin, Text, record.Product);
            (lastDay, lastDayOffBook) = (null, null);
        }

        // A row replaces all hours. Those that the reply lacks are kept where the times next to them have not moved.
        var known = import.Known.FindProduct(record.Product, import.Day)?.Specification.Hours;
        var sameLastDay = lastDay is not null && known?.LastDayUntil == lastDay ? known : null;
        return record.States(
            "hours.csv",
            ("pre_trading_from", known?.ContinuousFrom == from ? known.PreTradingFrom : null),
            ("continuous_from", from),
            ("continuous_until", until),
            ("post_trading_until", known?.ContinuousUntil == until ? known.PostTradingUntil : null),
            ("off_book_from", offBook?.From),
            ("off_book_until", offBook?.Until),
            ("off_book_post_until", offBook is var (_, end) && known?.OffBookUntil == end ? known?.OffBookPostUntil : null),
            ("last_day_until", lastDay),
            ("last_day_off_book_until", lastDayOffBook),
            ("last_day_exceptions", InWords(sameLastDay?.LastDayExceptions)),
            ("last_day_post_until", sameLastDay?.LastDayPostUntil)
        );
    }

    // An end of 00:00:00 means that the field is not set.
    private static TimeOnly? End(ReferenceRow record, string column) => record.Time(column) is { Ticks: > 0 } time ? time : null;

    private static (TimeOnly From, TimeOnly Until)? Period(ReferenceRow record, string start, string end) =>
        (record.Time(start), End(record, end)) switch
        {
            ({ } from, { } until) when from < until => (from, until),
            (not null, not null) => throw record.Wrong(end, $"after {start}, on the same day"),
            _ => null,
        };

    private static string? InWords(TimesByMonth? exceptions) =>
        exceptions is null
            ? null
            : string.Join(
                ' ',
                Enumerable
                    .Range(1, 12)
                    .Where(month => exceptions[month] is not null)
                    .Select(month => $"{DateTimeFormatInfo.InvariantInfo.GetMonthName(month)} {exceptions[month]?.Iso()}")
            );
}
