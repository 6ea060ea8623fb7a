using System.Globalization;

namespace Tickbook;

/// <summary>Reads <c>closures.csv</c> and <c>last_trading_days.csv</c>.</summary>
internal static class CalendarTables
{
    public static readonly string[] Weekdays = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

    private const string Easter = "easter";

    // Easter falls between 22 March and 25 April, and a closure is looked for in its own year.
    private const int FurthestFromEaster = 80;
    private const int LeapYear = 2000;

    public static TableKind Closures { get; } =
        new("closures", ["scope", "id", "day", "name", "closed"], (rows, facts) =>
            facts.Each(rows, row => ReadClosure(row, facts))
        );

    public static TableKind LastTradingDays { get; } =
        new("last_trading_days", ["scope", "id", "expiry", "last_trading_day"], (rows, facts) =>
            facts.Each(rows, row => ReadLastTradingDay(row, facts))
        );

    private static void ReadClosure(RuleRow row, FactSink facts)
    {
        var days = Days(row.Required("day")) ?? throw row.Wrong("day", "like saturday, 12-24, easter-2 or 2018-10-03");
        var value = row.Withdraws("closed", out var none)
            ? none
            : days with
            {
                Name = row.Text("name"),
                Opens = row.Flag("closed") == false,
            };
        if (value is Closure { Opens: true, Date: null })
        {
            throw row.Fault("closed can be 'no' only for one date. Write 'ended' to end a closure");
        }

        var key = days.Key;
        row.Scopes().ForEach(scope => facts.Add(row, scope, Field.Closure, value, "this closure", key));
    }

    private static Closure? Days(string text)
    {
        if (Names.Find(Weekdays, text) is { } weekday)
        {
            return new Closure { Weekday = (DayOfWeek)weekday };
        }

        if (text.StartsWith(Easter, StringComparison.OrdinalIgnoreCase))
        {
            var offset = text.Length == Easter.Length ? "0" : text[Easter.Length..];
            return
                int.TryParse(offset, CultureInfo.InvariantCulture, out var days)
                && days is >= -FurthestFromEaster and <= FurthestFromEaster
                ? new Closure { DaysAfterEaster = days }
                : null;
        }

        return text is [_, _, '-', _, _]
            ? RuleRow.FindDate($"{LeapYear}-{text}") is { } yearly
                ? new Closure { Yearly = (yearly.Month, yearly.Day) }
                : null
            : RuleRow.FindDate(text) is { } date
                ? new Closure { Date = date }
                : null;
    }

    private static void ReadLastTradingDay(RuleRow row, FactSink facts)
    {
        var month = Expiry.Find(row.Required("expiry")) is { Date: null } found
            ? found
            : throw row.Wrong("expiry", "a month like 2020-03");
        var value = row.Withdraws("last_trading_day", out var none)
            ? none
            : new ListedExpiry(month, row.Date("last_trading_day") ?? throw row.Fault("last_trading_day is missing"));
        var key = month.ToString();
        row.Scopes().ForEach(scope => facts.Add(row, scope, Field.LastTradingDay, value, "this month's last trading day", key));
    }
}
