using System.Globalization;

namespace Tickbook;

/// <summary>The English names of weekdays and months, read in any case.</summary>
internal static class DateNames
{
    public static string Of(DayOfWeek weekday) => DateTimeFormatInfo.InvariantInfo.GetDayName(weekday);

    public static string OfMonth(int month) => DateTimeFormatInfo.InvariantInfo.GetMonthName(month);

    public static DayOfWeek? FindWeekday(string text)
    {
        for (var weekday = DayOfWeek.Sunday; weekday <= DayOfWeek.Saturday; weekday++)
        {
            if (Of(weekday).Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return weekday;
            }
        }

        return null;
    }

    public static int? FindMonth(string text)
    {
        for (var month = 1; month <= 12; month++)
        {
            if (OfMonth(month).Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return month;
            }
        }

        return null;
    }
}
