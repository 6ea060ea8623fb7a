using System.Globalization;

namespace Tickbook;

/// <summary>Reads <c>hours.csv</c>, in which a row holds all the hours of its scope.</summary>
internal static class HoursTable
{
    private const string Exceptions = "last_day_exceptions";

    private static readonly string[] Book = ["pre_trading_from", "continuous_from", "continuous_until", "post_trading_until"];
    private static readonly string[] OffBook = ["off_book_from", "off_book_until", "off_book_post_until"];

    public static TableKind Kind { get; } =
        new(
            "hours",
            ["scope", "id", .. Book, .. OffBook, "last_day_until", "last_day_off_book_until", Exceptions, "last_day_post_until"],
            (rows, facts) => facts.Each(rows, row =>
                {
                    var hours = row.Withdraws("continuous_from", out var none) ? none : Read(row);
                    row.Scopes().ForEach(scope => facts.Add(row, scope, Field.Hours, hours, "the row of hours"));
                })
        );

    private static TradingHours Read(RuleRow row)
    {
        RequireOrder(row, Book);
        RequireOrder(row, OffBook);
        return new TradingHours(Required(row, "continuous_from"), Required(row, "continuous_until"))
        {
            PreTradingFrom = row.Time("pre_trading_from"),
            PostTradingUntil = row.Time("post_trading_until"),
            OffBookFrom = row.Time("off_book_from"),
            OffBookUntil = row.Time("off_book_until"),
            OffBookPostUntil = row.Time("off_book_post_until"),
            LastDayUntil = row.Time("last_day_until"),
            LastDayOffBookUntil = row.Time("last_day_off_book_until"),
            LastDayPostUntil = row.Time("last_day_post_until"),
            LastDayExceptions = ReadExceptions(row),
        };
    }

    private static TimeOnly Required(RuleRow row, string column) => row.Time(column) ?? throw row.Fault($"{column} is missing");

    private static void RequireOrder(RuleRow row, string[] columns)
    {
        string? earlier = null;
        foreach (var column in columns)
        {
            if (earlier is not null && row.Time(column) < row.Time(earlier))
            {
                throw row.Fault($"{column} is before {earlier}");
            }

            earlier = row.Text(column) is null ? earlier : column;
        }
    }

    private static TimesByMonth? ReadExceptions(RuleRow row)
    {
        if (row.Text(Exceptions)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not { } words)
        {
            return null;
        }

        var ends = new TimesByMonth();
        for (var i = 0; i < words.Length; i += 2)
        {
            if (
                i + 1 == words.Length
                || Names.Find(DateTimeFormatInfo.InvariantInfo.MonthNames, words[i]) is not { } month
                || RuleRow.FindTime(words[i + 1]) is not { } time
                || ends[month + 1] is not null
            )
            {
                throw row.Wrong(Exceptions, "months with their times, like march 14:30");
            }

            ends[month + 1] = time;
        }

        return ends;
    }
}
