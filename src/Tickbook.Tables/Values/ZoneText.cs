using System.Text;
using NodaTime.TimeZones;

namespace Tickbook.Tables;

/// <summary>Time zones as people and programs name them.</summary>
public static class ZoneText
{
    private const int LongestName = 40;

    /// <summary>
    /// Reads an offset (<c>Z</c>, <c>+01:00</c>, <c>GMT-5</c>), an abbreviation (<c>EDT</c>), an ID of the tz database or of
    /// Windows, or a city (<c>New York</c>). The text may stand in brackets.
    /// </summary>
    public static Reading Parse(ReadOnlySpan<byte> cell, out Zone zone)
    {
        zone = Zone.Utc;
        cell = cell.Trim(" ()[]"u8);
        var text = new TextScanner(cell);
        var saysUtc = text.Take("UTC"u8) || text.Take("GMT"u8) || text.Take('Z') || text.Take('z');
        if (saysUtc && text.AtEnd)
        {
            return Reading.Read;
        }

        text.Skip(" "u8);
        return text.Rest is [(byte)'+' or (byte)'-', ..] ? ParseOffset(text, out zone) : ParseName(cell, out zone);
    }

    private static Reading ParseOffset(TextScanner text, out Zone zone)
    {
        var isAhead = text.Take('+') || !text.Take('-');
        var digits = text.Digits(2, out var hours);
        var minutes = 0;
        var hasMinutes = text.Take(':') || TextScanner.CountDigits(text.Rest) > 0;
        var isValid = digits > 0 && (!hasMinutes || text.Digits(2, out minutes) == 2) && hours <= 14 && minutes <= 59;
        zone = new Zone(null, TimeSpan.FromMinutes((isAhead ? 1 : -1) * ((60 * hours) + minutes)));

        // A name may follow the offset. The offset is taken, as it is the more exact of the two.
        return isValid && (text.AtEnd || ParseName(text.Rest.Trim(" ()[]"u8), out _) != Reading.Unreadable)
            ? Reading.Read
            : Reading.Unreadable;
    }

    private static Reading ParseName(ReadOnlySpan<byte> cell, out Zone zone)
    {
        zone = default;
        Span<char> name = stackalloc char[LongestName];
        if (Ascii.ToLower(cell, name, out var length) != System.Buffers.OperationStatus.Done || length < 2)
        {
            return Reading.Unreadable;
        }

        name = name[..length];
        name.Replace('_', ' ');

        // These name a zone in America or Europe and another in Asia.
        if (name is "cst" or "ist" or "ast" or "gst")
        {
            return Reading.AmbiguousZone;
        }

        var found = FindAbbreviation(name) ?? Places.Find(name);
        zone = found.GetValueOrDefault();
        return found is null ? Reading.Unreadable : Reading.Read;
    }

    // The name of a winter time means that region's clock all year, as the exchange itself writes "CET" in summer.
    private static Zone? FindAbbreviation(ReadOnlySpan<char> name) =>
        name switch
        {
            "utc" or "gmt" => Zone.Utc,
            "cet" or "met" or "mez" or "cet/cest" or "mez/mesz" or "frankfurt" or "berlin" or "europe/berlin" => Zone.Frankfurt,
            "cest" or "mest" or "mesz" => Fixed(2),
            "bst" or "west" => Fixed(1),
            "eest" => Fixed(3),
            "est" or "et" or "est/edt" or "ny" or "nyc" or "eastern" or "us eastern" or "eastern time" => Zone.NewYork,
            "edt" => Fixed(-4),
            "ct" or "cst/cdt" or "us central" or "central time" => new Zone("America/Chicago"),
            "cdt" => Fixed(-5),
            "mst" or "mt" => new Zone("America/Denver"),
            "mdt" => Fixed(-6),
            "pst" or "pt" => new Zone("America/Los_Angeles"),
            "pdt" => Fixed(-7),
            "msk" => new Zone("Europe/Moscow"),
            "hkt" or "sgt" or "awst" or "beijing" => Fixed(8),
            "jst" or "kst" => Fixed(9),
            "aest" => Fixed(10),
            "aedt" => Fixed(11),
            _ => null,
        };

    private static Zone Fixed(int hours) => new(null, TimeSpan.FromHours(hours));

    // This is a class of its own so that the tz database is loaded only when a place is named.
    private static class Places
    {
        private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Ids = Index()
            .GetAlternateLookup<ReadOnlySpan<char>>();

        public static Zone? Find(ReadOnlySpan<char> name) => Ids.TryGetValue(name, out var id) ? new Zone(id) : null;

        private static Dictionary<string, string> Index()
        {
            var source = TzdbDateTimeZoneSource.Default;
            var ids = new Dictionary<string, string>(source.WindowsMapping.PrimaryMapping, StringComparer.OrdinalIgnoreCase);
            foreach (var id in source.CanonicalIdMap.Keys)
            {
                ids[id.Replace('_', ' ')] = id;
            }

            foreach (var id in source.ZoneLocations?.Select(location => location.ZoneId) ?? [])
            {
                ids.TryAdd(id[(id.LastIndexOf('/') + 1)..].Replace('_', ' '), id);
            }

            return ids;
        }
    }
}
