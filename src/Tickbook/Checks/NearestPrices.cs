namespace Tickbook;

/// <summary>
/// The valid prices on each side of a refused one: on the tick and, for a block trade, inside the entry interval.
/// </summary>
internal static class NearestPrices
{
    public static (decimal? Below, decimal? Above) To(Specification rules, in OrderTerms order)
    {
        if (rules.Ticks(order.Channel) is not { } ladder || order.Price is not { } price)
        {
            return (null, null);
        }

        var limits = (order.Channel == Channel.Book ? null : rules.EntryInterval?.Around(in order.Interval))
            ?? new EntryInterval(decimal.MinValue, decimal.MaxValue);
        var floor = Math.Min(price.ToDecimal(), limits.Upper);
        var ceiling = Math.Max((price + new Price(order.PriceHasFraction ? 1 : 0)).ToDecimal(), limits.Lower);
        return (
            Price.IsInRange(floor) ? IfValid(ladder.RoundDown(floor)) : null,
            Price.IsInRange(ceiling) ? IfValid(ladder.RoundUp(ceiling)) : null
        );

        decimal? IfValid(decimal rounded) => rounded > 0 && limits.Contains(rounded) ? rounded : null;
    }
}
