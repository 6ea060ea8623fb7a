namespace Tickbook;

/// <summary>A block trade's price lies inside the entry interval (§3.1.1).</summary>
internal static class EntryIntervalCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (order.Channel == Channel.Book || order.Price is not { } price || state.Found(Codes.PriceNotPositive))
        {
            return;
        }

        if (
            rules.EntryInterval is not { } rule
            || order.IsSpreadOrStrategy
            || order.Interval is not { Settlement: not null, Margin: not null }
        )
        {
            state.Skip(Unchecked.EntryInterval);
        }
        else if (rule.Around(in order.Interval) is { } limits && !limits.Contains(price.ToDecimal()))
        {
            if (state.Find(Codes.PriceOutsideEntryInterval, rule.Source.IsFirmOn(order.Day)) is { } explanation)
            {
                explanation.Prices = NearestPrices.To(rules, in order);
                var range = $"{EntryIntervalRule.Tidy(limits.Lower).Text()} to {EntryIntervalRule.Tidy(limits.Upper).Text()}";
                explanation.Add(
                    $"{price} is outside the entry interval of {range}.{Explanation.Nearest(explanation.Prices)}",
                    rule.Source
                );
            }
        }
    }
}
