using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The header of a time or a date that also names a zone, such as <c>Time (New York)</c> or <c>time_utc</c>.</summary>
/// <param name="Column">The column that the rest of the header stands for.</param>
/// <param name="Zone">Null if the name has two meanings.</param>
internal sealed record HeaderZone(ColumnMatch Column, Zone? Zone)
{
    private const int LongestHeader = 60;

    public static HeaderZone? Split(string header)
    {
        // The search for the header row asks about every cell near the top of a file, so most texts must be turned away fast.
        string[] stems = ["time", "dat", "zeit", "ts", "created", "day"];
        if (header.Length > LongestHeader || !stems.Any(stem => header.Contains(stem, StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        for (var cut = 1; cut < header.Length; cut++)
        {
            if ((Find(header[..cut], header[cut..]) ?? Find(header[cut..], header[..cut])) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private static HeaderZone? Find(string name, string zoneName)
    {
        if (ColumnNames.FindExactly(name) is not { Column: OrderColumn.Time or OrderColumn.Date } column)
        {
            return null;
        }

        // "Time (New York time)" and "Time (in UTC)" have a word beside the zone's name.
        var words = zoneName.Trim(' ', '_', ',', '.', '(', ')', '[', ']').Split(' ');
        var bare = string.Join(' ', words.Where(word => WordText.Key(word) is not ("time" or "in")));
        foreach (var text in new[] { string.Join(' ', words), bare, bare.TrimStart('-') })
        {
            var reading = ZoneText.Parse(Encoding.UTF8.GetBytes(text), out var zone);
            if (reading != Reading.Unreadable)
            {
                return new HeaderZone(column, reading == Reading.Read ? zone : null);
            }
        }

        return null;
    }
}
