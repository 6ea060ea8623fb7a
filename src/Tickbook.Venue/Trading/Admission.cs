namespace Tickbook.Venue;

/// <summary>What the checks need to know of a new, modified or confirmed order.</summary>
internal readonly record struct Proposal(Series Series, Channel Channel, decimal? Price, long Quantity, MarketValues? Values)
{
    public static Proposal Of(OrderEntry order) =>
        new(order.Data.Series, order.Data.Channel, order.Data.Price, order.Data.Quantity, order.Data.MarketValues);
}

/// <summary>Decides whether an order may enter: by the rulebook's own check, and by what only the venue knows.</summary>
internal sealed class Admission(Rulebook rulebook, VenueClock clock, VenueOptions options)
{
    /// <summary>Refuses a combination of attributes that means nothing at Eurex.</summary>
    public Refusal? CheckKind(NewOrder order)
    {
        var (validity, isBlock) = (order.TimeInForce, order.Channel != Channel.Book);
        var fault =
            string.IsNullOrEmpty(order.Id) || order.Series?.Product is null ? "An order needs an ID and a product."
            : order.Side is not (Side.Buy or Side.Sell)
            || validity is < TimeInForce.Day or > TimeInForce.BookOrCancel
            || order.Channel is < Channel.Book or > Channel.EnLight
                ? "There is no such side, time in force or channel."
            : order.Series.IsSpread || order.StopPrice is not null || order.SelfMatchId is not null
                ? "The venue has no spreads, stops or self-match prevention."
            : isBlock && order.Price is null ? "A block trade needs a price."
            : isBlock && validity != TimeInForce.Day ? "A block trade takes no time in force: it waits until the day closes."
            : validity == TimeInForce.BookOrCancel && order.Price is null ? "A book-or-cancel order needs a price."
            : validity != TimeInForce.GoodTillDate ? null
            : order.Until is not { } until ? "A good-till-date order needs its last day."
            : until < clock.Day ? $"The order's last day, {until.Iso()}, has passed."
            : null;
        return fault is null ? null : Refusal.Unsupported(fault);
    }

    /// <param name="market">Null if the rulebook never knows the product.</param>
    /// <param name="order">The order as it would stand.</param>
    /// <param name="limit">The order's price, if it is admitted.</param>
    public Refusal? Check(ProductMarket? market, in Proposal order, out long? limit)
    {
        limit = null;
        if (!IsInRange(order.Price) || !IsInRange(order.Series.Strike) || !IsInRange(order.Values))
        {
            return Refusal.Unsupported("A price, strike or market value must be below ten billion.");
        }

        var terms = TermsOf(order, market);
        var tolerated = options.AllowIrregularStrikes ? Codes.StrikeOffGrid : Codes.None;
        if (market is null || (market.History.Check(in terms).Codes & ~tolerated) != Codes.None)
        {
            return Refusal.By(rulebook.Explain(order.Series.Product, in terms));
        }

        limit = terms.Price?.Units;
        return market.Phase == Phase.Halt ? Refusal.Closed($"{market.Product} is halted. Orders can only be cancelled.")
            : order.Channel == Channel.Book && (options.Allocation ?? market.Today.Allocation) is null
                ? Refusal.Unsupported($"The rulebook has no allocation scheme for {market.Product} on {clock.Day.Iso()}.")
            : null;
    }

    public Verdict Explain(ProductMarket market, in Proposal order) => rulebook.Explain(order.Series.Product, TermsOf(order, market));

    public Refusal UnknownProduct(string product) => Refusal.By(rulebook.Check(new Order(product, clock.Day)));

    private static bool IsInRange(MarketValues? values) =>
        values is null
        || new[]
        {
            values.Settlement,
            values.Margin.Value,
            values.High,
            values.Low,
            values.SyntheticHigh,
            values.SyntheticLow,
        }.All(value => IsInRange(decimal.Round(value ?? 0, Price.Decimals)));

    private static bool IsInRange(decimal? value) => value is not { } given || Price.IsInRange(given);

    private OrderTerms TermsOf(in Proposal order, ProductMarket? market)
    {
        var terms = new OrderTerms
        {
            Day = clock.Day,
            Time = clock.TimeOfDay,
            Expiry = order.Series.Expiry,
            Version = order.Series.Version,
            Quantity = order.Quantity,
            Channel = order.Channel,
        };
        terms.SetPrices(order.Price, order.Series.Strike);
        if (order.Values is not null)
        {
            var book = market?.FindBook(order.Series);
            terms.Interval = IntervalInputs.From(order.Values);
            terms.Interval.AddHigh(book?.High);
            terms.Interval.AddLow(book?.Low);
        }

        return terms;
    }
}
