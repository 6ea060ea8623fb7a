namespace Tickbook.Tables;

/// <summary>What a caller expects of a table, so that its header can be told from titles and its sheet from others.</summary>
/// <param name="IsColumn">Whether a text is the name of a column that the caller knows.</param>
internal sealed record TableShape(Func<string, bool> IsColumn)
{
    /// <summary>Any table: the header is the first row that is about as full as those below it.</summary>
    public static TableShape Any { get; } = new(_ => false);

    /// <summary>The messages to take from a FIX log; none if a log is not expected.</summary>
    public FixMessages Fix { get; init; }
}

internal enum FixMessages
{
    None,

    /// <summary>New orders and replaces.</summary>
    Orders,

    OrdersAndCancels,
}
