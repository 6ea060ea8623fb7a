namespace Tickbook.Venue;

/// <summary>Decides whether an order may enter: by the rulebook's own check, and by the venue's options.</summary>
internal sealed class OrderAdmission(Rulebook rulebook, VenueClock clock, VenueOptions options)
{
    private static readonly Refusal TooLarge = Refusal.Unsupported("A price, strike or market value must be below ten billion.");

    private OrderTerms terms;
    private Series? seriesOfTerms;

    /// <summary>Checks a new, modified or confirmed order with these prices, and writes them into it.</summary>
    public Refusal? Check(
        ProductMarket market,
        SeriesBook? book,
        ref OrderData order,
        in decimal? price,
        in decimal? stopPrice,
        out Verdict verdict
    )
    {
        verdict = null!;
        var isStrikeInRange = book is not null || IsInRange(order.Series.Strike);
        if (!isStrikeInRange || !IsInRange(price) || !IsInRange(stopPrice) || !IsInRange(order.MarketValues))
        {
            return TooLarge;
        }

        verdict = Judge(market, book, order, price, out var limit);
        if (RefusalBy(verdict) is { } refusal)
        {
            return refusal;
        }

        order.Limit = limit?.Units;
        if (stopPrice is not null && CheckStop(market, book, ref order, stopPrice, ref verdict) is { } ofStop)
        {
            return ofStop;
        }

        var isUnavailable = market.Phase == Phase.Halt || (order.Channel == Channel.Book && market.Today.Matching.Scheme is null);
        return isUnavailable ? RefuseMarket(market) : null;
    }

    /// <summary>The checks that only a new order must pass, since a modification cannot change what they look at.</summary>
    public Refusal? CheckNew(ProductMarket market, in OrderData order, Verdict verdict, int openOrders)
    {
        if (SeriesAdmission.Apply(market, order.Series, order.Channel, options.SeriesPolicy) is { } refusal)
        {
            return refusal;
        }

        // The check lets an expired month pass while it may stand for a weekly. Here a month always means the monthly.
        var isExpiryInDoubt = (verdict.Result.Unchecked & Unchecked.Expiry) != 0;
        if (isExpiryInDoubt && market.Today.HasEnded(order.Series.Expiry, order.Channel, clock.TimeOfDay))
        {
            return new Refusal(FindingCodes.ContractExpired, "The monthly contract has ended. Name a weekly by its last day.");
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
        SetSeries(series);
        terms.Day = market.Today is { IsOpen: false, Rules: { } rules } ? rules.Calendar.Next(clock.Day) : clock.Day;
        return RefusalBy(market.History.Explain(in terms))
            ?? SeriesAdmission.Apply(market, series, Channel.Book, options.SeriesPolicy);
    }

    public Refusal UnknownProduct(string product) => Refusal.By(rulebook.Check(new Order(product, clock.Day)));

    private static bool IsInRange(in decimal? value) =>
        value is not { } given || Price.TryFrom(given, out _) || Price.IsInRange(given);

    private static bool IsInRange(MarketValues? values) => values is null || AreAllInRange(values);

    private static bool AreAllInRange(MarketValues values)
    {
        decimal?[] all =
        [
            values.Settlement,
            values.Margin.Value,
            values.High,
            values.Low,
            values.SyntheticHigh,
            values.SyntheticLow,
        ];
        return all.All(value => Price.IsInRange(decimal.Round(value ?? 0, Price.Decimals)));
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

    private void SetInterval(MarketValues? values, SeriesBook? book)
    {
        terms.Interval = default;
        if (values is not null)
        {
            terms.Interval = IntervalInputs.From(values);
            terms.Interval.AddHigh(book?.High is { } high ? new Price(high) : null);
            terms.Interval.AddLow(book?.Low is { } low ? new Price(low) : null);
        }
    }

    private void SetSeries(Series series)
    {
        seriesOfTerms = series;
        terms = default;
        terms.Expiry = series.Expiry;
        terms.FarExpiry = series.FarExpiry;
        terms.HasRight = series.PutCall is not null;
        terms.Version = series.Version;
        terms.SetPrices(limit: null, series.Strike);
    }

    private Refusal? CheckStop(
        ProductMarket market,
        SeriesBook? book,
        ref OrderData order,
        decimal? stopPrice,
        ref Verdict verdict
    )
    {
        var onStop = Judge(market, book, order, stopPrice, out var stop);
        if (RefusalBy(onStop) is { } refusal)
        {
            return refusal with { Message = "Stop price: " + refusal.Message };
        }

        order.Stop = stop?.Units;
        verdict = order.Limit is null || onStop.Findings.Count > verdict.Findings.Count ? onStop : verdict;
        return CheckOrderType(market, order);
    }

    private Verdict Judge(ProductMarket market, SeriesBook? book, in OrderData order, in decimal? price, out Price? exact)
    {
        // Orders often come for the same series as the one before, whose terms are then still in place.
        if (!ReferenceEquals(order.Series, seriesOfTerms))
        {
            SetSeries(order.Series);
        }

        terms.Day = clock.Day;
        terms.Time = clock.TimeOfDay;
        terms.Quantity = order.Quantity;
        terms.Channel = order.Channel;
        terms.Price = null;
        terms.PriceHasFraction = false;
        terms.SetPrices(price, exercisePrice: null);
        if (order.Channel != Channel.Book)
        {
            SetInterval(order.MarketValues, book);
        }

        exact = terms.Price;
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
        new(VenueCodes.TooManyOrders, $"The venue holds {options.MaxOpenOrders} open orders, and takes no more.");
}
