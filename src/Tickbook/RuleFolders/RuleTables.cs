namespace Tickbook;

/// <summary>Every table of the format, as docs/rule-folders.md describes them.</summary>
internal static class RuleTables
{
    private static readonly string[] Extensions = [".csv", ".tsv", ".xlsx", ".jsonl", ".csv.gz"];

    public static TableKind Products { get; } =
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
            new("same_as", Field.SameAs),
            new("family", Field.Families),
            new("isin", Field.Isins),
            new("underlying_isin", Field.UnderlyingIsins),
            new("max_quantity", Field.MaxQuantity),
            new("max_block_quantity", Field.MaxBlockQuantity),
            new("max_spread_quantity", Field.MaxSpreadQuantity),
            new("block_floor", Field.BlockFloor),
            new("flexible", Field.Flexible),
            new("closing_auction_minutes", Field.ClosingAuctionMinutes),
            new("misprint", Field.Misprint),
            new("renamed_from", Field.RenamedFrom)
        );

    public static TableKind VendorRoots { get; } =
        new("vendor_roots", ["id", "vendor", "root"], (rows, facts) => facts.Each(rows, row => ReadRoots(row, facts)));

    public static TableKind[] All { get; } =
    [
        Products,
        TickTable.Kind,
        ValueTable.Kind(
            "allocation",
            null,
            new("allocation", Field.Allocation),
            new("path_priority", Field.PathPriority),
            new("linked", Field.Linked),
            new("linked_spreads", Field.LinkedSpreads),
            new("order_types", Field.OrderTypes),
            new("self_match_mode", Field.SelfMatchMode)
        ),
        ValueTable.Kind(
            "groups",
            ScopeKind.Group,
            new("listed", Field.Listed),
            new("market", Field.Market),
            new("cash_markets", Field.CashMarkets),
            new("premium_ticks", Field.PremiumTicks)
        ),
        ValueTable.Kind(
            "classes",
            ScopeKind.Class,
            new("title", Field.Title),
            new("lepo_strike", Field.LepoStrike),
            new("instrument", Field.InstrumentKind)
        ),
        new(
            "underlyings",
            ["name", "id"],
            (rows, facts) => facts.Each(rows, row => ReadUnderlying(row, facts)),
            ScopeKind.Underlying
        ),
        StrikeGridTable.Kind,
        ValueTable.Kind("strike_rules", null, new ValueColumn("grid", Field.Grid)),
        ValueTable.Kind(
            "expiries",
            null,
            new("expiry_day", Field.ExpiryDay),
            new("days_early", Field.DaysEarly),
            new("exchange_days_early", Field.ExchangeDaysEarly),
            new("stays_in_month", Field.StaysInMonth),
            new("months_later", Field.MonthsLater),
            new("if_closed", Field.MovesForward),
            new("exchange_days_left", Field.ExchangeDaysLeft),
            new("settles_days_later", Field.SettlesDaysLater),
            new("dated_by_start", Field.DatedByStart),
            new("last_time", Field.LastTime)
        ),
        CalendarTables.Cycles,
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
        PriceRangeTable.Kind,
        VendorRoots,
        new("coverage", ["scope", "id", "rules", "complete_until"], (rows, facts) =>
            facts.Each(rows, row => ReadCoverage(row, facts))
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

    private static void ReadRoots(RuleRow row, FactSink facts)
    {
        var roots = row.Withdraws("root", out var none)
            ? none
            : row.Required("root").Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        facts.Add(row, Field.VendorRoots, roots, "this vendor's root", row.Required("vendor").ToLowerInvariant());
    }

    private static void ReadCoverage(RuleRow row, FactSink facts)
    {
        var until = row.Withdraws("complete_until", out var none)
            ? none
            : row.Date("complete_until") ?? throw row.Fault("complete_until is missing");
        foreach (var word in row.Text("rules") is null ? [.. Names.RuleKind] : row.Words("rules"))
        {
            var kind = Names.RuleKind.Find(word) ?? throw row.Wrong("rules", $"some of {Names.RuleKind}");
            facts.Add(row, Field.CompleteUntil, until, $"the coverage of {kind.Name()}", kind.Name());
        }
    }
}
