namespace Tickbook.Tables;

/// <summary>What a caller expects of a table, so that its header can be told from titles and its sheet from others.</summary>
/// <param name="IsColumn">Whether a text is the name of a column that the caller knows.</param>
public sealed record TableShape(Func<string, bool> IsColumn)
{
    /// <summary>Any table: the header is the first row that is about as full as those below it.</summary>
    public static TableShape Any { get; } = new(_ => false);

    /// <summary>The messages to take from a FIX log; none if a log is not expected.</summary>
    public FixMessages Fix { get; init; }

    /// <summary>The only sheet to read of a workbook, by its name.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// Lets a Parquet file leave the cells of the columns that the caller does not know empty, which saves time.
    /// </summary>
    public bool OnlyKnownColumns { get; init; }

    internal bool WantsOneTable { get; init; }

    /// <summary>A chunk of text is about this long, so that it stays in the processor's cache while it is worked on.</summary>
    internal int ChunkBytes { get; init; } = 256 * 1024;

    /// <summary>How many different columns that the caller knows are among the names.</summary>
    internal int CountKnown(IEnumerable<string> names) =>
        names.Distinct().Count(name => name.Length is > 0 and <= TableLimits.ColumnNameLength && IsColumn(name));
}

/// <summary>The messages of a FIX log that become rows.</summary>
public enum FixMessages
{
    /// <summary>The file is not taken for a FIX log.</summary>
    None,

    /// <summary>New orders, replaces and trades.</summary>
    Orders,

    /// <summary>New orders, replaces and cancels, and only those trades whose orders are not in the log.</summary>
    OrdersAndCancels,
}
