using System.Runtime.CompilerServices;

namespace Tickbook.Venue;

/// <summary>Finds the combinations of attributes that are no order at this venue, whatever the product.</summary>
internal static class OrderKinds
{
    /// <summary>What is wrong, as a sentence, or null.</summary>
    public static string? FindFault(in OrderData order, bool hasLimit, bool hasStop, DateOnly today)
    {
        if (string.IsNullOrEmpty(order.Id) || order.Series?.Product is null)
        {
            return "An order needs an ID and a product.";
        }

        var isDayOrImmediate = order.TimeInForce is TimeInForce.Day or TimeInForce.ImmediateOrCancel;
        var isUsual = order is { IsPlain: true, Side: Side.Buy or Side.Sell } && isDayOrImmediate && hasLimit && !hasStop;
        return isUsual ? null : FindUnusualFault(order, hasLimit, hasStop, today);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string? FindUnusualFault(in OrderData order, bool hasLimit, bool hasStop, DateOnly today)
    {
        if (
            order.Side is not (Side.Buy or Side.Sell)
            || order.TimeInForce is < TimeInForce.Day or > TimeInForce.BookOrCancel
            || order.Channel is < Channel.Book or > Channel.EnLight
        )
        {
            return "There is no such side, time in force or channel.";
        }

        if (order.Series.IsSpread && (!hasLimit || hasStop || order.Channel != Channel.Book))
        {
            return "A calendar spread is traded by limit orders in the order book, without a stop price.";
        }

        return FindBlockFault(order, hasLimit, hasStop)
            ?? FindStopFault(order, hasLimit, hasStop)
            ?? FindSelfMatchFault(order)
            ?? FindValidityFault(order, hasLimit, today);
    }

    private static string? FindBlockFault(in OrderData order, bool hasLimit, bool hasStop)
    {
        if (order.Channel == Channel.Book)
        {
            return null;
        }

        if (!hasLimit)
        {
            return "A block trade needs a price.";
        }

        if (hasStop || order.SelfMatchId is not null)
        {
            return "A block trade takes no stop price and no self-match ID.";
        }

        return order.TimeInForce == TimeInForce.Day
            ? null
            : "A block trade takes no time in force: it waits until the day closes.";
    }

    private static string? FindStopFault(in OrderData order, bool hasLimit, bool hasStop)
    {
        if (order.IsOneCancelsOther && !(hasLimit && hasStop))
        {
            return "A one-cancels-other order needs a price and a stop price.";
        }

        return hasStop && order.TimeInForce is TimeInForce.ImmediateOrCancel or TimeInForce.BookOrCancel
            ? "An order with a stop price cannot be immediate-or-cancel or book-or-cancel."
            : null;
    }

    private static string? FindSelfMatchFault(in OrderData order)
    {
        if (order.SelfMatchId is "" || (order.SelfMatchMode is not null && order.SelfMatchId is null))
        {
            return "Self-match prevention needs a self-match ID.";
        }

        return order.SelfMatchMode is < SelfMatchMode.CancelIncoming or > SelfMatchMode.ReduceBoth
            ? "There is no such self-match mode."
            : null;
    }

    private static string? FindValidityFault(in OrderData order, bool hasLimit, DateOnly today) =>
        order.TimeInForce switch
        {
            TimeInForce.BookOrCancel when !hasLimit => "A book-or-cancel order needs a price.",
            TimeInForce.GoodTillDate when order.Until is null => "A good-till-date order needs its last day.",
            TimeInForce.GoodTillDate when order.Until < today => $"The order's last day, {order.Until?.Iso()}, has passed.",
            _ => null,
        };
}
