using System.Collections.ObjectModel;

namespace Tickbook.Tables;

/// <summary>What is known about the rows of a table because its layout is that of a certain broker.</summary>
public sealed record TableTraits
{
    /// <summary>The layout says nothing.</summary>
    public static TableTraits None { get; } = new();

    /// <summary>The rows are trades, not orders.</summary>
    public bool HoldsTrades { get; init; }

    /// <summary>The IANA name of the zone in which the broker writes times, unless the file or the user names another.</summary>
    public string? Zone { get; init; }

    /// <summary>A date such as 03-04-2021 has the day first.</summary>
    public bool DayFirst { get; init; }

    /// <summary>The places of an order file's columns, such as <c>price</c>, in whichever language the header is.</summary>
    public IReadOnlyDictionary<string, int> Places { get; init; } = ReadOnlyDictionary<string, int>.Empty;
}

/// <summary>Lines of one kind that a file has beside its rows.</summary>
/// <param name="What">The kind, in the plural, such as "totals".</param>
/// <param name="Count">How many there were.</param>
/// <param name="FirstLine">Where the first one stands.</param>
public sealed record RowsPassedOver(string What, long Count, long FirstLine);
