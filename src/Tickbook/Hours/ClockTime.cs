using System.Globalization;

namespace Tickbook;

/// <summary>A time of day as a rule gives it: on Frankfurt's clock, or in UTC as the Asian hours do.</summary>
internal sealed record ClockTime(TimeOnly Time, bool IsUtc)
{
    private const string Utc = " UTC";

    public static bool IsInUtc(string text) => text.EndsWith(Utc, StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads <c>07:30</c>, <c>07:30:15</c> or <c>00:10 UTC</c>.</summary>
    public static ClockTime? Find(string text)
    {
        var isUtc = IsInUtc(text);
        var digits = isUtc ? text[..^Utc.Length] : text;
        return TimeOnly.TryParseExact(
            digits,
            ["H:mm", "H:mm:ss"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var time
        )
            ? new ClockTime(time, isUtc)
            : null;
    }

    public TimeOnly InFrankfurt(bool isSummer) => IsUtc ? Time.Add(TimeSpan.FromHours(isSummer ? 2 : 1)) : Time;

    public override string ToString() => Time.Iso() + (IsUtc ? Utc : "");
}
