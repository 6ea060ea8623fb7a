using System.Text.RegularExpressions;

namespace Tickbook.Import.Amendments;

/// <summary>The columns of Annex C, and the times in one of its rows.</summary>
internal static partial class HoursColumns
{
    public const string Time = "(?:[01]?[0-9]|2[0-3])[:.][0-5][0-9]";
    public const string Exceptions = @"(?: ?\(Expiry months? (?:" + Month + "(?:, | and |/)?)+:? " + Time + @"\))*";

    private const string Month = "(?:January|February|March|April|May|June|July|August|September|October|November|December)";
    private const string Period = Time + " ?[-–—] ?" + Time;

    public static PrintedColumn Groups { get; } =
        PrintedColumn.Of("group", "Group[- ]?ID(?: pursuant to Annex [A-Z])?", Spelling.GroupId + ",?", mostValues: 100);

    public static PrintedColumn[] Kinds { get; } =
    [
        Groups,
        PrintedColumn.Of("product", "Product[- ]?ID", Spelling.ProductId + ",?", mostValues: 100),
        PrintedColumn.Of("pre", "Pre[- ]?Trading[- ]Period", Period),
        PrintedColumn.Of("continuous", "Continuous Trading", Period),
        PrintedColumn.Of("post", "Post[- ]?Trading[- ](?:Full[- ]?)?Period(?: Until)?", $"{Period}|{Time}"),
        PrintedColumn.Of("off_book", "Off[- ]?book Trading[- ]Period|(?:TES |OTC )?Block Trading", Period),
        PrintedColumn.Of("off_book_post", "Off[- ]?book Post[- ]?Trading[- ]Period(?: Until)?", $"{Period}|{Time}"),
        PrintedColumn.Of("last_day", "Last Trading Day(?: Trading Until)?", Time + Exceptions),
    ];

    /// <summary>Each time in a text, as HH:mm.</summary>
    public static List<string> In(string? text) =>
        [.. Clock().Matches(text ?? "").Select(time => time.Value.Replace('.', ':').PadLeft(5, '0'))];

    /// <summary>The row as hours.csv holds it, or null if its times are out of order.</summary>
    public static RuleCells? Of(PrintedRow row)
    {
        string First(string field) => In(row[field]?.Newest).FirstOrDefault("");
        string Last(string field) => In(row[field]?.Newest).LastOrDefault("");
        static bool Rise(params string[] times) =>
            times.Where(time => time != "").SequenceEqual(times.Where(time => time != "").Order());

        var exceptions = Exception()
            .Matches(row["last_day"]?.Newest ?? "")
            .SelectMany(exception =>
                exception.Groups["month"].Captures.Select(month => $"{month.Value.ToLowerInvariant()} {In(exception.Value)[0]}")
            );
        var fields = new RuleCells
        {
            ["pre_trading_from"] = First("pre"),
            ["continuous_from"] = First("continuous"),
            ["continuous_until"] = Last("continuous"),
            ["post_trading_until"] = Last("post"),
            ["off_book_from"] = First("off_book"),
            ["off_book_until"] = Last("off_book"),
            ["off_book_post_until"] = Last("off_book_post"),
            ["last_day_until"] = First("last_day"),
            ["last_day_exceptions"] = string.Join(' ', exceptions),
        };
        return
            First("continuous") != Last("continuous")
            && Rise(First("pre"), First("continuous"), Last("continuous"), Last("post"))
            && Rise(First("off_book"), Last("off_book"), Last("off_book_post"))
            ? fields
            : null;
    }

    /// <summary>The rulebook's periods follow on one another; a row may print a gap or an overlap.</summary>
    public static bool AreSeamless(PrintedRow row) =>
        In(row["continuous"]?.Newest) is [var from, var until]
        && In(row["pre"]?.Newest).LastOrDefault(from) == from
        && (In(row["post"]?.Newest) is not [var postFrom, _] || postFrom == until);

    [GeneratedRegex(Time)]
    private static partial Regex Clock();

    [GeneratedRegex(@"\(Expiry months? (?:(?<month>" + Month + @")(?:, | and |/)?)+[^()]*\)")]
    private static partial Regex Exception();
}
