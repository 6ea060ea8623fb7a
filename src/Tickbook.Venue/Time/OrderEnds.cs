namespace Tickbook.Venue;

/// <summary>The reasons for which the venue ends an order that nobody asked it to cancel. Null means that it stays.</summary>
internal static class OrderEnds
{
    public static string? FindExpiry(in OrderData order, MarketDay today, TimeOnly time)
    {
        // A spread ends with its near month.
        if (today.HasEnded(order.Series.Expiry, order.Channel, time))
        {
            return FindingCodes.ContractExpired;
        }

        if (order.Until < today.Day || (order.Until == today.Day && today.HasClosed(order.Channel, time)))
        {
            return order.Channel == Channel.Book ? VenueCodes.ValidityEnded : VenueCodes.NotConfirmed;
        }

        return null;
    }

    /// <summary>Why an order cannot stay under new rules. Only its product, scheme and ticks are looked at again.</summary>
    public static string? FindFault(in OrderData order, ProductMarket market)
    {
        if (market.Today.Rules is null)
        {
            return FindingCodes.ProductUnknown;
        }

        if (market.Today.Matching.Scheme is null && order.Channel == Channel.Book)
        {
            return VenueCodes.OrderUnsupported;
        }

        var stop = order.IsTriggered ? null : order.Stop;
        return FindTickFault(market, order, order.Limit) ?? FindTickFault(market, order, stop);
    }

    private static string? FindTickFault(ProductMarket market, in OrderData order, long? price)
    {
        if (price is not { } units)
        {
            return null;
        }

        var terms = new OrderTerms
        {
            Day = market.Today.Day,
            Channel = order.Channel,
            Expiry = order.Series.Expiry,
            FarExpiry = order.Series.FarExpiry,
            Price = new Price(units),
        };
        var result = market.History.Check(in terms);
        var faults = (result.Rejecting & Codes.PriceOffTick) | (result.Codes & Codes.TickUnknown);
        return faults == Codes.None ? null : faults.Name();
    }
}
