using Tickbook.Venue;

namespace Tickbook.Journal;

/// <summary>An order, with what the journal knows of it beyond the venue.</summary>
public sealed class JournaledOrder
{
    internal JournaledOrder(OrderState state, string terms)
    {
        State = state;
        Terms = terms;
    }

    /// <summary>The order as of its latest event.</summary>
    public OrderState State { get; internal set; }

    /// <summary>FIX's Account (1).</summary>
    public string? ClientAccount { get; internal init; }

    /// <summary>FIX's latest ClOrdID (11).</summary>
    public string? ClientId { get; internal set; }

    /// <summary>Why the venue ended the order.</summary>
    public string? Code { get; internal set; }

    /// <summary>What was asked for at first. It tells a retry from another order with the same ID.</summary>
    internal string Terms { get; }

    internal MarketValuesSnapshot? Values { get; init; }

    /// <summary>The event at which the order last went to the end of its queue.</summary>
    internal long Priority { get; set; }

    /// <summary>Whether a command asks for exactly what this order was entered with.</summary>
    public bool IsRetriedBy(NewOrder order) => TermsOf(order) == Terms;

    // Journals keep this text, so it must not change.
    internal static string TermsOf(NewOrder order)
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
