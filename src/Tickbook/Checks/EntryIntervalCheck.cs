using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A block trade's price lies inside the entry interval (§3.1.1).</summary>
internal static class EntryIntervalCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (order.Channel == Channel.Book || order.Price is null || state.Found(Codes.PriceNotPositive))
        {
            return;
        }

        if (rules.EntryInterval is not { } rule || order.IsSpreadOrStrategy || order.Interval is not { Settlement: not null, Margin: not null })
        {
            state.Skip(Unchecked.EntryInterval);
        }
        else if (IsOutside(rule, in order))
        {
            Explain(state.Find(Codes.PriceOutsideEntryInterval, rule.Source.IsFirmOn(order.Day)), rules, rule, in order);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsOutside(EntryIntervalRule rule, in OrderTerms order) =>
        rule.Around(in order.Interval) is { } limits && order.Price is { } price && !limits.Contains(price.ToDecimal());

    private static void Explain(Explanation? explanation, Specification rules, EntryIntervalRule rule, in OrderTerms order)
    {
        if (explanation is null || rule.Around(in order.Interval) is not { } limits || order.Price is not { } price)
        {
            return;
        }

        explanation.Prices = NearestPrices.To(rules, in order);
        var range = $"{EntryIntervalRule.Tidy(limits.Lower).Text()} to {EntryIntervalRule.Tidy(limits.Upper).Text()}";
        var message = $"{price} is outside the entry interval of {range}.{Explanation.Nearest(explanation.Prices)}";
        explanation.Add(message, rule.Source);
    }
}
