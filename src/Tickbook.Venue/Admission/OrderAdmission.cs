namespace Tickbook.Venue;

/// <summary>Decides whether an order may enter: by the rulebook's own check, and by the venue's options.</summary>
internal sealed class OrderAdmission(Rulebook rulebook, VenueClock clock, VenueOptions options)
{
    private static readonly Refusal TooLarge = Refusal.Unsupported("A price, strike or market value must be below ten billion.");

    /// <summary>Checks a new, modified or confirmed order with these prices, and writes them into it if it is admitted.</summary>
    public Refusal? Check(
        ProductMarket market,
        SeriesBook? book,
        ref OrderData order,
        decimal? price,
        decimal? stopPrice,
        out Verdict verdict
    )
    {
        verdict = null!;
        if (!IsInRange(price) || !IsInRange(stopPrice) || !IsInRange(order.Series.Strike) || !IsInRange(order.MarketValues))
        {
            return TooLarge;
        }

        verdict = Judge(market, book, order, price, out var limit);
        if (RefusalBy(verdict) is { } refusal)
        {
            return refusal;
        }

        var stop = order.Stop;
        if (stopPrice is not null)
        {
            var onStop = Judge(market, book, order, stopPrice, out stop);
            if (RefusalBy(onStop) is { } ofStop)
            {
                return ofStop with { Message = "Stop price: " + ofStop.Message };
            }

            verdict = price is null || onStop.Findings.Count > verdict.Findings.Count ? onStop : verdict;
        }

        if (market.Phase == Phase.Halt || (order.Channel == Channel.Book && market.Today.Matching.Scheme is null))
        {
            return RefuseMarket(market);
        }

        order.Limit = limit;
        order.Stop = stop;
        return null;
    }

    /// <summary>The checks that only a new order must pass, since a modification cannot change what they look at.</summary>
    public Refusal? CheckNew(ProductMarket market, in OrderData order, Verdict verdict, int openOrders)
    {
        if (SeriesAdmission.Apply(market, order.Series, order.Channel, options.SeriesPolicy) is { } refusal)
        {
            return refusal;
        }

        // The check lets an expired month pass while it may stand for a weekly contract. The venue's books know no such doubt.
        var isExpiryInDoubt = (verdict.Result.Unchecked & Unchecked.Expiry) != 0;
        if (isExpiryInDoubt && market.Today.HasEnded(order.Series.Expiry, order.Channel, clock.TimeOfDay))
        {
            return new Refusal(FindingCodes.ContractExpired, "The month's contract has ended. Name a weekly by its last trading day.");
        }

        if (order.Stop is not null && CheckOrderType(market, order) is { } unsupported)
        {
            return unsupported;
        }

        return openOrders >= options.MaxOpenOrders && order.TimeInForce != TimeInForce.ImmediateOrCancel ? RefuseAnother() : null;
    }

    public Refusal? CheckSeries(ProductMarket? market, Series series)
    {
        if (market is null || !IsInRange(series.Strike))
        {
            return market is null ? UnknownProduct(series.Product) : TooLarge;
        }

        // The next exchange day stands in for a closed one, on which every order would be refused for the day alone.
        var terms = TermsOf(series, price: null);
        terms.Day = market.Today is { IsOpen: false, Rules: { } rules } ? rules.Calendar.Next(clock.Day) : clock.Day;
        return RefusalBy(market.History.Explain(in terms))
            ?? SeriesAdmission.Apply(market, series, Channel.Book, options.SeriesPolicy);
    }

    public Refusal UnknownProduct(string product) => Refusal.By(rulebook.Check(new Order(product, clock.Day)));

    private static bool IsInRange(decimal? value) => value is not { } given || Price.TryFrom(given, out _) || Price.IsInRange(given);

    private static bool IsInRange(MarketValues? values)
    {
        if (values is null)
        {
            return true;
        }

        decimal?[] all = [values.Settlement, values.Margin.Value, values.High, values.Low, values.SyntheticHigh, values.SyntheticLow];
        return all.All(value => Price.IsInRange(decimal.Round(value ?? 0, Price.Decimals)));
    }

    private static OrderTerms TermsOf(Series series, decimal? price)
    {
        var terms = new OrderTerms
        {
            Expiry = series.Expiry,
            FarExpiry = series.FarExpiry,
            HasRight = series.PutCall is not null,
            Version = series.Version,
        };
        terms.SetPrices(price, series.Strike);
        return terms;
    }

    private static Refusal? CheckOrderType(ProductMarket market, in OrderData order)
    {
        var (type, name) = order switch
        {
            { IsOneCancelsOther: true } => (OrderTypes.OneCancelsOther, "one-cancels-other"),
            { Limit: null } => (OrderTypes.Stop, "stop"),
            _ => (OrderTypes.StopLimit, "stop-limit"),
        };
        return market.Today.Matching.Takes(type) ? null : Refusal.Unsupported($"{market.Product} has no {name} orders.");
    }

    private Verdict Judge(ProductMarket market, SeriesBook? book, in OrderData order, decimal? price, out long? units)
    {
        var terms = TermsOf(order.Series, price);
        terms.Day = clock.Day;
        terms.Time = clock.TimeOfDay;
        terms.Quantity = order.Quantity;
        terms.Channel = order.Channel;
        if (order.MarketValues is not null)
        {
            terms.Interval = IntervalInputs.From(order.MarketValues);
            terms.Interval.AddHigh(book?.High is { } high ? new Price(high) : null);
            terms.Interval.AddLow(book?.Low is { } low ? new Price(low) : null);
        }

        units = terms.Price?.Units;
        return market.History.Explain(in terms);
    }

    private Refusal? RefusalBy(Verdict verdict) => verdict.Result.Codes == Codes.None ? null : RefusalByFindings(verdict);

    // Of the warnings, only a strike off a grid that is surely known refuses the order.
    private Refusal? RefusalByFindings(Verdict verdict)
    {
        if (verdict.Outcome != Outcome.Warn)
        {
            return Refusal.By(verdict);
        }

        var strike = verdict.Findings.FirstOrDefault(finding => finding.Flag == Codes.StrikeOffGrid);
        return strike is null || options.AllowIrregularStrikes || strike.Source?.IsFirmOn(clock.Day) == false
            ? null
            : new Refusal(strike.Code, strike.Message, verdict);
    }

    private Refusal RefuseMarket(ProductMarket market) =>
        market.Phase == Phase.Halt
            ? Refusal.Closed($"{market.Product} is halted. Orders can only be cancelled.")
            : Refusal.Unsupported($"The rulebook has no allocation scheme for {market.Product} on {clock.Day.Iso()}.");

    private Refusal RefuseAnother() =>
        new(VenueCodes.TooManyOrders, $"The venue holds {options.MaxOpenOrders} open orders, which is its bound. Cancel some first.");
}
