using System.Text;

namespace Tickbook.Tables;

/// <summary>Reads an expiry, written as a month or as a full date.</summary>
internal static class ExpiryText
{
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
        expiry = reading == Reading.Read ? new Expiry(time.Day) : default;
        return reading;
    }
}
