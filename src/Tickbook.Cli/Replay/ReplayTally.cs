using System.Numerics;
using System.Runtime.InteropServices;
using Tickbook.Orders;
using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>What a replay's summary is made of.</summary>
internal sealed class ReplayTally
{
    private const int UnreadableRowsKept = 10;

    public long Rows { get; set; }

    /// <summary>By the name of the event.</summary>
    public Dictionary<string, long> Events { get; } = [];

    /// <summary>By code.</summary>
    public Dictionary<string, long> Rejections { get; } = [];

    /// <summary>The first few, because CSV output has no place for the cause.</summary>
    public List<(long Line, string? Cause)> UnreadableRows { get; } = [];

    public Dictionary<(string Product, string Account), (FillTotal Bought, FillTotal Sold)> Fills { get; } = [];

    public long WaitingBlocks { get; private set; }

    /// <summary>What applied to an accepted order, but had no rule or input.</summary>
    public Unchecked Unchecked { get; private set; }

    public bool MayBeOutdated { get; private set; }

    public void Count(in EventRow row, long line)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(Events, row.Event, out _)++;
        if (row is { Event: EventRow.RejectedEvent, Code: { } code })
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Rejections, code, out _)++;
            if (code == Codes.RowUnreadable.Name() && UnreadableRows.Count < UnreadableRowsKept)
            {
                UnreadableRows.Add((line, row.Message));
            }
        }
    }

    /// <summary>Takes in an event of the row that the reader stands on.</summary>
    public void Add(VenueEvent happened, OrderReader row)
    {
        switch (happened)
        {
            case Accepted accepted:
                var check = row.Product.History!.Check(row.Terms);
                (Unchecked, MayBeOutdated) = (Unchecked | check.Unchecked, MayBeOutdated || check.MayBeOutdated);
                WaitingBlocks += accepted.Order.Channel == Channel.Book ? 0 : 1;
                break;
            case Cancelled { Order.Channel: not Channel.Book } or Expired { Order.Channel: not Channel.Book }:
                WaitingBlocks--;
                break;
            case Rejected { Verdict.MayBeOutdated: true }:
                MayBeOutdated = true;
                break;
            case Traded trade:
                AddDeal(trade.Order, trade.Contra.Account, trade.Price, trade.Quantity);
                break;
            case BlockTraded { Order: var block }:
                WaitingBlocks--;
                AddDeal(block, block.Counterparty, block.Price.GetValueOrDefault(), block.Quantity);
                break;
        }
    }

    private void AddDeal(OrderState order, string? contraAccount, decimal price, long quantity)
    {
        var (buyer, seller) = order.Side == Side.Buy ? (order.Account, contraAccount) : (contraAccount, order.Account);
        Price.TryFrom(price, out var exact);
        CollectionsMarshal.GetValueRefOrAddDefault(Fills, (order.Series.Product, buyer ?? ""), out _).Bought.Add(exact, quantity);
        CollectionsMarshal.GetValueRefOrAddDefault(Fills, (order.Series.Product, seller ?? ""), out _).Sold.Add(exact, quantity);
    }
}

/// <summary>One account's fills on one side.</summary>
internal struct FillTotal
{
    // Turnover is summed in 128 bits, and carried over before the largest possible fill could overflow them.
    private static readonly Int128 CarryAt = Int128.MaxValue / 2;

    private Int128 turnover;
    private BigInteger carried;

    public Int128 Quantity { get; private set; }

    /// <summary>Rounded to eight decimals.</summary>
    public readonly Price? AveragePrice => Quantity == 0 ? null : new((long)((carried + turnover + (Quantity / 2)) / Quantity));

    public void Add(Price price, long quantity)
    {
        Quantity += quantity;
        turnover += Math.BigMul(price.Units, quantity);
        if (turnover > CarryAt)
        {
            (carried, turnover) = (carried + turnover, 0);
        }
    }
}
