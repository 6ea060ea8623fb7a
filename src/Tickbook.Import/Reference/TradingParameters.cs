using Tickbook.Tables;

namespace Tickbook.Import;

/// <summary>
/// T7's trading parameters: a row for each product and instrument type, with its allocation scheme and path priority.
/// </summary>
internal static class TradingParameters
{
    private const string Table = "allocation.csv";
    private const string Continuous = "OrderAllocationMethodContinuous";
    private const string Auction = "OrderAllocationMethodAuction";

    public static void State(ReferenceImport import) =>
        import.Read(ReferenceKind.TradingParameters, record => Read(record, import)).ForEach(row => import.Draft.Add(row));

    private static DraftRow? Read(ReferenceRow record, ReferenceImport import)
    {
        // T7 also runs other exchanges' markets, whose symbols are not Eurex's.
        if (record.Keyword("market") is not ("" or "EUREX" or "XEUR"))
        {
            import.LeaveOut(record, "market");
            return null;
        }

        var priority = record.Text("PathPriority")?.ToLowerInvariant().Replace('_', '-').Replace(' ', '-');
        if (priority is not null && !RowScopes.IsId(priority))
        {
            throw record.Wrong("PathPriority", "a word like SHORTEST_PATH_FIRST");
        }

        // Path priority decides between a future's own book and its spreads, so the row of the spreads holds it.
        if (record.Keyword("InstrumentType") == "FUTURESSPREAD" && priority is not null)
        {
            return record.States(Table, ("path_priority", priority));
        }

        return import.IsOutright(record) ? Scheme(record, priority, import.Remarks) : null;
    }

    private static DraftRow Scheme(ReferenceRow record, string? priority, Remarks remarks)
    {
        var method = record.Text(Continuous) ?? throw new UnusableRowException($"{Continuous} is empty");
        Allocation? scheme = record.Keyword(Continuous) switch
        {
            "PRICETIME" or "TIME" => Allocation.Time,
            "PRORATA" => Allocation.ProRata,
            _ => null,
        };
        var note = scheme is null ? $"T7 allocates by {SafeText.Quote(method)}, a scheme that Tickbook lacks." : null;
        if (note is not null)
        {
            remarks.Doubt(record.Origin, $"{note} The allocation is written as unknown.", record.Product);
        }
        else if (record.Text(Auction) is not null && record.Keyword(Auction) != record.Keyword(Continuous))
        {
            remarks.Doubt(
                record.Origin,
                "Auctions allocate by another scheme. That of continuous trading is taken for both.",
                record.Product
            );
        }

        return record.States(Table, ("allocation", scheme?.Name() ?? "unknown"), ("path_priority", priority), ("note", note));
    }
}
