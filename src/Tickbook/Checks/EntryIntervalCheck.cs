namespace Tickbook;

/// <summary>A block trade's price lies inside the entry interval (§3.1.1).</summary>
internal static class EntryIntervalCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref Review review)
    {
        if (order.Channel == Channel.Book || order.Price is null || review.Found(Codes.PriceNotPositive))
        {
            return;
        }

        if (rules.EntryInterval is { } rule && order.Interval is { Settlement: not null, Margin: not null })
        {
            Compare(rules, rule, in order, ref review);
        }
        else
        {
            review.Skip(Unchecked.EntryInterval);
        }
    }

    private static void Compare(Specification rules, EntryIntervalRule rule, in OrderTerms order, ref Review review)
    {
        if (rule.Around(in order.Interval) is not { } limits
            || order.Price is not { } price
            || limits.Contains(price.ToDecimal())
            || review.Find(Codes.PriceOutsideEntryInterval) is not { } explanation)
        {
            return;
        }

        explanation.Prices = NearestPrices.To(rules, in order);
        var range = $"{EntryIntervalRule.Tidy(limits.Lower).Text()} to {EntryIntervalRule.Tidy(limits.Upper).Text()}";
        var message = $"{price} is outside the entry interval of {range}.{Explanation.Nearest(explanation.Prices)}";
        explanation.Add(Codes.PriceOutsideEntryInterval, message, rule.Source);
    }
}
