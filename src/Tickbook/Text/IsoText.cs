using System.Globalization;

namespace Tickbook;

/// <summary>Dates, times and numbers as Tickbook writes them, whatever the host's culture.</summary>
public static class IsoText
{
    /// <summary>The day like <c>2019-05-20</c>.</summary>
    public static string Iso(this DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>The time like <c>07:30</c>, with its seconds if they are not zero.</summary>
    public static string Iso(this TimeOnly time) =>
        time.ToString(time.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture);

    /// <summary>The number with a decimal point.</summary>
    public static string Text(this decimal number) => number.ToString(CultureInfo.InvariantCulture);
}
