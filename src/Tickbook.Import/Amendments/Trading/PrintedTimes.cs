using System.Globalization;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>Reads a cell of Annex C, which may give its times twice: for winter (CET) and for summer (CEST).</summary>
internal static partial class PrintedTimes
{
    public const string Time = "(?:[01]?[0-9]|2[0-3])[:.][0-5][0-9]";
    public const string Period = Time + " ?[-–—] ?" + Time;

    private const string Winter = @" ?\(?(?:CET|MEZ)\)?";
    private const string Summer = @" ?\(?(?:CEST|MESZ)\)?";

    /// <summary>The pattern of a cell that holds such times, once or for both seasons.</summary>
    public static string InBothSeasons(string times) =>
        $"(?:{times})(?:{Summer}[ /,]+(?:{times}){Winter}|(?:{Winter})?[ /,]+(?:{times}){Summer}|{Winter})?";

    /// <summary>Each time in a text, as HH:mm.</summary>
    public static List<string> In(string? text) =>
        [.. Clock().Matches(text ?? "").Select(time => time.Value.Replace('.', ':').PadLeft(5, '0'))];

    /// <summary>The times of a cell in winter.</summary>
    public static List<string> InWinter(string? cell) => In(SummerPart().Replace(cell ?? "", ""));

    /// <summary>
    /// The times of a cell as hours.csv holds them. A time that is an hour later in summer is fixed in UTC.
    /// Null if the seasons differ in any other way.
    /// </summary>
    public static List<string>? Stated(string? cell)
    {
        var winter = InWinter(cell);
        var summer = In(SummerPart().Match(cell ?? "").Value);
        if (summer.Count == 0)
        {
            return winter;
        }

        var stated = winter.Zip(summer, Stated).OfType<string>().ToList();
        return stated.Count == summer.Count && stated.Count == winter.Count ? stated : null;
    }

    private static string? Stated(string winter, string summer)
    {
        var time = TimeOnly.Parse(winter, CultureInfo.InvariantCulture);
        var isFixedInUtc = time.Hour is > 0 and < 23 && time.AddHours(1).Iso() == summer;
        if (isFixedInUtc)
        {
            return $"{time.AddHours(-1).Iso()} UTC";
        }

        return winter == summer ? winter : null;
    }

    [GeneratedRegex(Time)]
    private static partial Regex Clock();

    [GeneratedRegex($"(?:{Period}|{Time}){Summer}")]
    private static partial Regex SummerPart();
}
