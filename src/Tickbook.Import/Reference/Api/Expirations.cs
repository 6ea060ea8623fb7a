namespace Tickbook.Import;

/// <summary>
/// The API's <c>Expirations</c>. A month's last trading day is stated where no rule gives it, or the rule gives another.
/// </summary>
internal static class Expirations
{
    /// <returns>The products with several expirations in one month.</returns>
    public static HashSet<string> State(ReferenceImport import)
    {
        var expirations = import.Read(ReferenceKind.Expirations, record => Read(record, import.Remarks));
        var rules = expirations.Count == 0 ? import.Known : import.Preview();
        HashSet<string> severalCycles = [];
        foreach (var product in expirations.GroupBy(expiration => expiration.Row.Product))
        {
            var months = product.DistinctBy(one => (one.Month, one.LastDay)).GroupBy(one => one.Month).ToList();
            var hasCycles = months.Exists(month => month.Count() > 1);
            severalCycles.UnionWith(hasCycles ? [product.Key] : []);
            var known = rules.FindProduct(product.Key, import.Day);
            months.ForEach(month => StateMonth([.. month], known?.LastTradingDay(month.Key), hasCycles, import));
        }

        return severalCycles;
    }

    private static void StateMonth(List<Expiration> listed, DateOnly? byRule, bool hasCycles, ReferenceImport import)
    {
        var (row, month, last) = listed.MaxBy(expiration => expiration.LastDay)!;

        // Once the monthly contract has ended, the month still lists its weeklies.
        if (listed.Exists(expiration => expiration.LastDay == byRule) || (hasCycles && byRule < import.Day))
        {
            import.Remarks.Add(
                RemarkKind.LeftOut,
                row.Origin,
                "Months whose last trading day the rulebook already gives.",
                month.ToString()
            );
            return;
        }

        if (listed.Count > 1)
        {
            import.Remarks.Doubt(
                row.Origin,
                "A month has several expirations. An order that names just the month is held to the last.",
                row.Product
            );
        }

        import.Draft.Add(row.States("last_trading_days.csv", ("expiry", month), ("last_trading_day", last)));
    }

    private static Expiration Read(ReferenceRow record, Remarks remarks)
    {
        var (lastDay, expires) = (record.Date("LastTradingDate"), record.Date("ExpirationDate"));
        var last = lastDay ?? expires ?? throw new UnusableRowException("LastTradingDate is empty");
        if (lastDay is null)
        {
            remarks.Doubt(
                record.Origin,
                "LastTradingDate is missing. ExpirationDate is taken, which may be a day later.",
                record.Product
            );
        }

        var named = record.Date("ContractDate") ?? expires ?? last;
        var (year, month) = (record.Count("ExpYear"), record.Count("ExpMonth")) is ({ } y, { } m)
            ? (y, m)
            : (named.Year, named.Month);
        return year is >= 1900 and <= 9999 && month <= 12
            ? new Expiration(record, new Expiry(year, month), last)
            : throw new UnusableRowException("ExpYear and ExpMonth name no month");
    }

    private sealed record Expiration(ReferenceRow Row, Expiry Month, DateOnly LastDay);
}
