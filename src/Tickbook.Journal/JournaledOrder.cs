using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>An order, with what the server knows of it beyond the venue.</summary>
internal sealed class JournaledOrder(OrderState order, string terms)
{
    public OrderState State { get; set; } = order;

    /// <summary>What was asked for at first, by which a retry is told from another order with the same ID.</summary>
    public string Terms => terms;

    public MarketValuesSnapshot? Values { get; init; }

    /// <summary>FIX's Account.</summary>
    public string? ClientAccount { get; init; }

    /// <summary>FIX's latest ClOrdID.</summary>
    public string? ClientId { get; set; }

    /// <summary>The event at which the order last went to the end of its queue.</summary>
    public long Priority { get; set; }

    /// <summary>Why the venue ended it.</summary>
    public string? Code { get; set; }

    public bool IsRetriedBy(NewOrder order) => TermsOf(order) == terms;

    // Journals keep this text, so it must not change.
    public static string TermsOf(NewOrder order)
    {
        var (series, market) = (order.Series, order.Market);
        var book =
            $"{series.Product.ToUpperInvariant()},{series.Expiry},{series.Strike:G29},{series.PutCall?.Letter()},{series.Version}";
        var values = market is null
            ? ""
            : $"{market.Settlement:G29},{market.Margin.Value:G29},{market.Margin.IsPercent},"
                + $"{market.High:G29},{market.Low:G29},{market.SyntheticHigh:G29},{market.SyntheticLow:G29}";
        return $"{book}/{order.Side.Name()},{order.Price:G29},{order.Quantity},{order.TimeInForce.Name()},{order.Until?.Iso()},"
            + $"{order.Channel.Name()}/{values}/{order.Account?.Length},{order.Account},{order.Counterparty}";
    }
}
