using System.Text;

namespace Tickbook.Tables;

/// <summary>Reads an expiry, written as a month or as a full date.</summary>
public static class ExpiryText
{
    /// <summary>Reads one contract. A time of day after a date is passed over.</summary>
    public static Reading Parse(string cell, DateOrder order, out Expiry expiry)
    {
        // A data frame writes the date 20200320 as 20200320.0 if its column has an empty cell.
        var text = Encoding.UTF8.GetBytes(cell.Length == 10 && cell.EndsWith(".0", StringComparison.Ordinal) ? cell[..8] : cell);
        if (DateText.TryParseMonth(text, out var month))
        {
            expiry = new Expiry(month.Year, month.Month);
            return Reading.Read;
        }

        var reading = TimeText.Parse(text, order, out var time);
        reading = reading == Reading.AmbiguousZone ? Reading.Read : reading;
        expiry = reading == Reading.Read ? new Expiry(time.Day) : default;
        return reading;
    }

    /// <summary>Reads the two contracts of a calendar spread, such as <c>2020-03/2020-06</c>.</summary>
    public static bool TryParseSpread(string cell, DateOrder order, out Expiry near, out Expiry far)
    {
        (near, far) = (default, default);
        return cell.Split('/', StringSplitOptions.TrimEntries) is [var first, var second]
            && Parse(first, order, out near) == Reading.Read
            && Parse(second, order, out far) == Reading.Read;
    }
}
