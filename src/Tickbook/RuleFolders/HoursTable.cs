namespace Tickbook;

/// <summary>Reads <c>hours.csv</c>, in which a row holds all the hours of its scope.</summary>
internal static class HoursTable
{
    private const string Exceptions = "last_day_exceptions";
    private const int MinutesPerDay = 24 * 60;

    private static readonly string[] Book =
    [
        "pre_trading_from",
        "opening_auction_from",
        "continuous_from",
        "continuous_until",
        "closing_auction_until",
        "post_trading_until",
    ];

    private static readonly string[] OffBook = ["off_book_from", "off_book_until", "off_book_post_until"];
    private static readonly string[] LastDay = ["last_day_until", "last_day_off_book_until", Exceptions, "last_day_post_until"];

    public static TableKind Kind { get; } =
        new("hours", ["scope", "id", .. Book, .. OffBook, .. LastDay, "doubt_minutes"], (rows, facts) =>
            facts.Each(rows, row =>
                facts.Add(row, Field.Hours, row.Withdraws("continuous_from", out var none) ? none : Read(row), "the row of hours")
            )
        );

    private static TradingHours Read(RuleRow row)
    {
        var winter = Read(row, isSummer: false);
        var hasUtc = Array.Exists([.. Book, .. OffBook, .. LastDay], column => ClockTime.IsInUtc(row.Text(column) ?? ""));
        return hasUtc ? winter with { InSummer = Read(row, isSummer: true) } : winter;
    }

    private static TradingHours Read(RuleRow row, bool isSummer)
    {
        RequireOrder(Book);
        RequireOrder(OffBook);
        return new TradingHours(Required("continuous_from"), Required("continuous_until"))
        {
            PreTradingFrom = Time("pre_trading_from"),
            OpeningAuctionFrom = Time("opening_auction_from"),
            ClosingAuctionUntil = Time("closing_auction_until"),
            PostTradingUntil = Time("post_trading_until"),
            OffBookFrom = Time("off_book_from"),
            OffBookUntil = Time("off_book_until"),
            OffBookPostUntil = Time("off_book_post_until"),
            LastDayUntil = Time("last_day_until"),
            LastDayOffBookUntil = Time("last_day_off_book_until"),
            LastDayPostUntil = Time("last_day_post_until"),
            LastDayExceptions = ReadExceptions(row),
            DoubtMinutes = row.Count("doubt_minutes", least: 0, MinutesPerDay),
        };

        TimeOnly? Time(string column) => row.Time(column)?.InFrankfurt(isSummer);

        TimeOnly Required(string column) => Time(column) ?? throw row.Fault($"{column} is missing");

        void RequireOrder(string[] columns)
        {
            var filled = Array.FindAll(columns, column => row.Text(column) is not null);
            for (var i = 1; i < filled.Length; i++)
            {
                if (Time(filled[i]) < Time(filled[i - 1]))
                {
                    throw row.Fault($"{filled[i]} is before {filled[i - 1]}");
                }
            }
        }
    }

    private static TimesByMonth? ReadExceptions(RuleRow row)
    {
        var words = row.Words(Exceptions);
        var ends = new TimesByMonth();
        for (var i = 0; i < words.Length; i += 2)
        {
            if (
                i + 1 == words.Length
                || DateNames.FindMonth(words[i]) is not { } month
                || RuleRow.FindTime(words[i + 1]) is not { } time
                || ends[month] is not null
            )
            {
                throw row.Wrong(Exceptions, "months with their times, like march 14:30");
            }

            ends[month] = time;
        }

        return words.Length == 0 ? null : ends;
    }
}
