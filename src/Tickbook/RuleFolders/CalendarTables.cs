namespace Tickbook;

/// <summary>Reads <c>closures.csv</c>, <c>cycles.csv</c> and <c>last_trading_days.csv</c>.</summary>
internal static class CalendarTables
{
    private static readonly Vocabulary<ClosureEffect> Effects = new()
    {
        { ClosureEffect.Opens, "no" },
        { ClosureEffect.Closes, "yes" },
        { ClosureEffect.NoExpiry, "no-expiry" },
    };

    public static TableKind Closures { get; } = Table("closures", ["day", "name", "closed"], ReadClosure);

    public static TableKind Cycles { get; } = Table("cycles", ["cycle", "widest"], ReadCycle);

    public static TableKind LastTradingDays { get; } =
        Table("last_trading_days", ["expiry", "last_trading_day"], ReadLastTradingDay);

    private static TableKind Table(string name, string[] columns, Action<RuleRow, FactSink> read) =>
        new(name, ["scope", "id", .. columns], (rows, facts) => facts.Each(rows, row => read(row, facts)));

    private static void ReadClosure(RuleRow row, FactSink facts)
    {
        var days = Closure.Find(row.Required("day"))
            ?? throw row.Wrong("day", "like saturday, 12-24, easter-2, last-monday-may, friday-from-06-19 or 2018-10-03");
        var value = row.Withdraws("closed", out var none)
            ? none
            : days with
            {
                Name = row.Text("name"),
                Effect = row.Choice("closed", Effects) ?? ClosureEffect.Closes,
            };
        if (value is Closure { Effect: ClosureEffect.Opens, Date: null })
        {
            throw row.Fault("closed can be 'no' only for one date. Write 'ended' to end a closure");
        }

        facts.Add(row, Field.Closure, value, "this closure", days.Key);
    }

    private static void ReadCycle(RuleRow row, FactSink facts)
    {
        var value = row.Withdraws("cycle", out var none)
            ? none
            : new ListingRule(Cycle("cycle"), row.Text("widest") is null ? null : Cycle("widest"));
        facts.Add(row, Field.Cycle, value, "the cycle");

        ListingCycle Cycle(string column) =>
            ListingCycle.Find(row.Required(column))
            ?? throw row.Wrong(column, "counts of m, q, h, y, w, d or e, like 3m 3q + 5w, within 42 years");
    }

    private static void ReadLastTradingDay(RuleRow row, FactSink facts)
    {
        var expiry = Expiry.Find(row.Required("expiry")) ?? throw row.Wrong("expiry", "a month like 2020-03, or a date");
        var value = row.Withdraws("last_trading_day", out var none)
            ? none
            : new ListedExpiry(expiry, row.Date("last_trading_day") ?? throw row.Fault("last_trading_day is missing"));
        facts.Add(row, Field.LastTradingDay, value, "this month's last trading day", expiry.ToString());
    }
}
