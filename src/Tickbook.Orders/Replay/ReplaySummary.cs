using System.Runtime.InteropServices;
using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>What has happened in a replay so far.</summary>
public sealed class ReplaySummary
{
    private const int UnreadableRowsKept = 10;

    private readonly Rulebook rulebook;
    private readonly Dictionary<string, long> events = [];
    private readonly Dictionary<string, long> rejections = [];
    private readonly Dictionary<(string Account, string Product), AccountFills> fills = [];
    private readonly List<InputFault> unreadableRows = [];
    private readonly List<FileDescription> files = [];
    private readonly RowNotes rowNotes = new();
    private readonly List<string> leftOut = [];
    private readonly OutdatedProducts outdated = new();
    private readonly Dictionary<string, long> warnings = [];
    private long waitingBlocks;
    private Unchecked skipped;
    private bool hasPartialSeries;
    private Verdict? lastVerdict;
    private Series? lastSeries;

    internal ReplaySummary(Rulebook rulebook) => this.rulebook = rulebook;

    /// <summary>The rows that were played.</summary>
    public long Rows { get; internal set; }

    /// <summary>The number of events of each kind, such as <c>accepted</c> or <c>trade</c>.</summary>
    public IReadOnlyDictionary<string, long> Events => events;

    /// <summary>The number of rejections with each code.</summary>
    public IReadOnlyDictionary<string, long> Rejections => rejections;

    /// <summary>The number of warnings with each code, among the orders that were accepted.</summary>
    public IReadOnlyDictionary<string, long> Warnings => warnings;

    /// <summary>The lines that were not played because they are no order or trade at Eurex, such as totals.</summary>
    public IReadOnlyList<NamedCount> PassedOver => [.. rowNotes.PassedOver];

    /// <summary>The first ten rows that could not be read, with the cause.</summary>
    public IReadOnlyList<InputFault> UnreadableRows => unreadableRows;

    /// <summary>What each account traded in each product, by account and product.</summary>
    public IReadOnlyList<AccountFills> Fills =>
        [.. fills.Values.OrderBy(one => one.Account, StringComparer.Ordinal).ThenBy(one => one.Product, StringComparer.Ordinal)];

    /// <summary>How each table was read.</summary>
    public IReadOnlyList<FileDescription> Files => files;

    /// <summary>What the user must be told about the run as a whole, as sentences.</summary>
    public IReadOnlyList<string> Notes => [.. leftOut, .. NotesOnOrders(), .. outdated.Notice(rulebook), .. rowNotes.Lines()];

    internal void Add(OrderTable table, OrderReader reader)
    {
        files.Add(new FileDescription(table));
        rowNotes.Add(table.Table);
        rowNotes.Add(reader.Notes);
    }

    internal void Add(OrderInput input) => leftOut.AddRange([.. input.Unread, .. input.LeftOut]);

    internal void Count(in ReplayEvent happened, string file)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(events, happened.Row.Event, out _)++;
        if (happened.Row is { Event: EventRow.RejectedEvent, Code: { } code, Message: var cause })
        {
            CollectionsMarshal.GetValueRefOrAddDefault(rejections, code, out _)++;
            if (code == FindingCodes.RowUnreadable && unreadableRows.Count < UnreadableRowsKept)
            {
                unreadableRows.Add(new InputFault(file, happened.Line, cause ?? ""));
            }
        }

        switch (happened.Event)
        {
            case Accepted { Verdict: { } verdict } accepted:
                AddAccepted(accepted, verdict);
                waitingBlocks += accepted.Order.Channel == Channel.Book ? 0 : 1;
                break;
            case Cancelled { Order.Channel: not Channel.Book } or Expired { Order.Channel: not Channel.Book }:
                waitingBlocks--;
                break;
            case Rejected { Verdict: { } verdict } rejected:
                outdated.Add(happened.Row.Series?.Product, verdict.Outdated, DateOnly.FromDateTime(rejected.Time.DateTime));
                break;
            case Traded:
                AddFill(happened.Row);
                break;
            case BlockTraded:
                waitingBlocks--;
                AddFill(happened.Row);
                break;
        }
    }

    private void AddAccepted(Accepted accepted, Verdict verdict)
    {
        // Orders that follow each other mostly share their series and their verdict, and then add nothing to the notes.
        if (!ReferenceEquals(verdict, lastVerdict) || !ReferenceEquals(accepted.Order.Series, lastSeries))
        {
            lastVerdict = verdict;
            lastSeries = accepted.Order.Series;
            skipped |= verdict.Result.Unchecked;
            hasPartialSeries = hasPartialSeries || accepted.Unchecked.Contains("series");
            outdated.Add(lastSeries.Product, verdict.Outdated, DateOnly.FromDateTime(accepted.Time.DateTime));
        }

        for (var i = 0; i < verdict.Findings.Count; i++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(warnings, verdict.Findings[i].Code, out _)++;
        }
    }

    private void AddFill(in EventRow trade)
    {
        var (buyer, seller) =
            trade.Side == Side.Buy ? (trade.Account, trade.ContraAccount) : (trade.ContraAccount, trade.Account);
        Price.TryFrom(trade.Price.GetValueOrDefault(), out var price);
        FillsOf(buyer ?? "", trade.Series!.Product).Buys.Add(price, trade.Quantity.GetValueOrDefault());
        FillsOf(seller ?? "", trade.Series.Product).Sales.Add(price, trade.Quantity.GetValueOrDefault());
    }

    private AccountFills FillsOf(string account, string product) =>
        CollectionsMarshal.GetValueRefOrAddDefault(fills, (account, product), out _) ??= new AccountFills(account, product);

    private IEnumerable<string> NotesOnOrders()
    {
        if (waitingBlocks > 0)
        {
            var blocks = waitingBlocks == 1 ? "1 block trade" : $"{waitingBlocks} block trades";
            yield return $"The file ends before the day does, with {blocks} not confirmed.";
        }

        if (rejections.ContainsKey(FindingCodes.StrikeOffGrid))
        {
            yield return "Some listed series are off the strike grid. To trade them, add --allow-irregular-strikes.";
        }

        if (skipped != Unchecked.None)
        {
            yield return $"Unchecked, for lack of a rule or an input: {string.Join(", ", skipped.Names())}.";
        }

        if (hasPartialSeries)
        {
            yield return "Some orders name only a part of their series, and meet only orders that name the same part. "
                + "To reject them, add --strict-series.";
        }
    }
}
