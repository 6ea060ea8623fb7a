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

        var priority = PriorityOf(record, import.Remarks);

        // Path priority decides between a future's own book and its spreads, so the row of the spreads holds it.
        if (InstrumentTypes.IsCalendarSpread(record.Keyword("InstrumentType")) && priority is not null)
        {
            var triangles = record.Keyword("TriangleMatchesSupported") is ("YES" or "NO") and var flag
                ? flag.ToLowerInvariant()
                : null;
            return record.States(Table, ("path_priority", priority), ("linked_spreads", triangles));
        }

        return import.IsOutright(record) ? Scheme(record, priority, import.Remarks) : null;
    }

    private static string? PriorityOf(ReferenceRow record, Remarks remarks)
    {
        switch (record.Keyword("PathPriority"))
        {
            case "":
                return null;
            case "SHORTESTPATHFIRST":
                return "direct";
            case "LONGERPATHSFIRST":
                return "synthetic";
            case "PRORATAALLOCATION":
                return "pro-rata";
            default:
                var text =
                    $"T7's path priority {SafeText.Quote(record.Text("PathPriority")!)} is not known. It is written as unknown.";
                remarks.Doubt(record.Origin, text, record.Product);
                return "unknown";
        }
    }

    private static DraftRow Scheme(ReferenceRow record, string? priority, Remarks remarks)
    {
        var method = record.Text(Continuous) ?? throw new UnusableRowException($"{Continuous} is empty");
        Allocation? scheme = record.Keyword(Continuous) switch
        {
            "PRICETIME" or "TIME" => Allocation.Time,
            "PRORATA" => Allocation.ProRata,
            "TIMEPRORATA" => Allocation.TimeProRata,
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
