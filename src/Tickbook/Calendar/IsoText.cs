using System.Globalization;

namespace Tickbook;

/// <summary>Dates, times and numbers as Tickbook writes them, whatever the host's culture.</summary>
internal static class IsoText
{
    public static string Iso(this DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    public static string Iso(this TimeOnly time) =>
        time.ToString(time.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture);

    public static string Text(this decimal number) => number.ToString(CultureInfo.InvariantCulture);
}
