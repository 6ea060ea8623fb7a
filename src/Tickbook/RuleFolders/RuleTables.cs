namespace Tickbook;

/// <summary>A table that a rule folder may hold.</summary>
internal sealed record TableKind(string Name, string[] OwnColumns, Action<List<RuleRow>, FactSink> Read)
{
    public string[] Columns { get; } = [.. OwnColumns, "clause", "note"];
}

/// <summary>Every table of the format, as docs/rule-folders.md describes them.</summary>
internal static class RuleTables
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx", ".jsonl", ".csv.gz"];

    public static TableKind[] All { get; } =
    [
        ValueTable.Kind(
            "products",
            null,
            new("name", Field.Name),
            new("class", Field.Class),
            new("group", Field.Group),
            new("cash_market", Field.CashMarket),
            new("currency", Field.Currency),
            new("contract_size", Field.ContractSize),
            new("max_term_months", Field.MaxTermMonths),
            new("min_tick", Field.MinTick),
            new("block_tes", Field.BlockTes),
            new("block_enlight", Field.BlockEnLight),
            new("priced_as_spread", Field.PricedAsSpread),
            new("weekly", Field.Weekly),
            new("listed", Field.Listed),
            new("same_as", Field.SameAs)
        ),
        TickTable.Kind,
        ValueTable.Kind("allocation", null, new("allocation", Field.Allocation), new("path_priority", Field.PathPriority)),
        ValueTable.Kind(
            "groups",
            ScopeKind.Group,
            new("listed", Field.Listed),
            new("market", Field.Market),
            new("cash_markets", Field.CashMarkets),
            new("premium_ticks", Field.PremiumTicks)
        ),
        ValueTable.Kind("classes", ScopeKind.Class, new("title", Field.Title), new("lepo_strike", Field.LepoStrike)),
        new("underlyings", ["name", "id"], (rows, facts) => facts.Each(rows, row => ReadUnderlying(row, facts))),
        StrikeGridTable.Kind,
        ValueTable.Kind("strike_rules", null, new ValueColumn("grid", Field.Grid)),
        ValueTable.Kind(
            "expiries",
            null,
            new("expiry_day", Field.ExpiryDay),
            new("days_early", Field.DaysEarly),
            new("exchange_days_early", Field.ExchangeDaysEarly),
            new("stays_in_month", Field.StaysInMonth)
        ),
        CalendarTables.LastTradingDays,
        CalendarTables.Closures,
        HoursTable.Kind,
        ValueTable.Kind(
            "entry_intervals",
            null,
            new("margin_percent", Field.MarginPercent),
            new("upper_percent", Field.UpperPercent),
            new("lower_percent", Field.LowerPercent)
        ),
    ];

    public static TableKind? Find(string fileName) =>
        NameOf(fileName) is { } name ? Array.Find(All, kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) : null;

    /// <summary>The file's name without its extension, if that is a table's.</summary>
    public static string? NameOf(string fileName) =>
        Array.Find(Extensions, extension => fileName.EndsWith(extension, StringComparison.OrdinalIgnoreCase)) is { } found
            ? fileName[..^found.Length]
            : null;

    private static void ReadUnderlying(RuleRow row, FactSink facts)
    {
        var products = row.Withdraws("id", out var none)
            ? none
            : row.Scopes(ScopeKind.Product).ConvertAll(scope => scope.Id).ToArray();
        facts.Add(row, new Scope(ScopeKind.Underlying, row.Required("name")), Field.Products, products, "the list");
    }
}
