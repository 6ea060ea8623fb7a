namespace Tickbook.Venue;

/// <summary>What the venue asks of a series beyond the rulebook's check, which takes one that is given in part.</summary>
internal static class SeriesAdmission
{
    public static Refusal? Apply(ProductMarket market, Series series, Channel channel, SeriesPolicy policy)
    {
        if (series.IsSpread && CheckSpread(market, series) is { } refusal)
        {
            return refusal;
        }

        if (policy == SeriesPolicy.AllowPartial)
        {
            return null;
        }

        if (!market.Today.IsWhole(series))
        {
            var isProductAlone = series is { Expiry: null, Strike: null, PutCall: null, Version: 0 };
            return isProductAlone && policy == SeriesPolicy.AllowProductAlone ? null : RefusePart(market, series);
        }

        // A block trade may name a flexible contract, which ends on any day.
        return channel == Channel.Book ? CheckDate(market, series.Expiry) ?? CheckDate(market, series.FarExpiry) : null;
    }

    private static Refusal? CheckSpread(ProductMarket market, Series series)
    {
        if (market.Today.NeedsStrikeAndRight(series))
        {
            return Refusal.Unsupported("Only futures have calendar spreads at this venue.");
        }

        return series.Expiry is null ? new Refusal(FindingCodes.SeriesInvalid, "A calendar spread needs its near month.") : null;
    }

    private static Refusal RefusePart(ProductMarket market, Series series)
    {
        var isOption = market.Today.NeedsStrikeAndRight(series);
        string?[] missing =
        [
            series.Expiry is null ? "expiry" : null,
            isOption && series.Strike is null ? "strike" : null,
            isOption && series.PutCall is null ? "right (put or call)" : null,
        ];
        return new Refusal(
            VenueCodes.SeriesIncomplete,
            $"{series} names no single contract. It lacks the {string.Join(" and the ", missing.OfType<string>())}."
        );
    }

    // Without a listing cycle the check takes any date for a contract's. It would get a book in which the order meets nobody.
    private static Refusal? CheckDate(ProductMarket market, Expiry? expiry)
    {
        var today = market.Today;
        if (
            expiry?.Date is not { } date
            || today.Rules is not { Listing: null } rules
            || today.ContractOf(expiry) is { Date: null }
        )
        {
            return null;
        }

        var month = new Expiry(date.Year, date.Month);
        if (rules.Expiries.LastTradingDay(month) is not { } last || rules.ExpirySource(month)?.IsFirmOn(today.Day) == false)
        {
            return null;
        }

        var message = $"No contract of {market.Product} ends on {date.Iso()}. That of {month} is last traded on {last.Iso()}.";
        return new Refusal(FindingCodes.NoSuchExpiry, message);
    }
}
