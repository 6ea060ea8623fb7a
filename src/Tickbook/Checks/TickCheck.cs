using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A price is above zero and on the tick of its channel.</summary>
internal static class TickCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(Specification rules, in OrderTerms order, ref Review review)
    {
        if (order.Price is not { } price)
        {
            return;
        }

        var scale = rules.Scale(order.Channel);
        if (price <= Price.Zero && !(price == Price.Zero && order.PriceHasFraction))
        {
            var code = rules.IsPricedAsSpread ? Codes.TickUnknown : Codes.PriceNotPositive;
            ExplainNotPositive(review.Find(code), rules, in order);
        }
        else if (scale is null)
        {
            ExplainUnknown(review.Find(Codes.TickUnknown), rules, order.Day);
        }
        else if (scale.Excess(price) != Price.Zero || order.PriceHasFraction)
        {
            ExplainOffTick(review.Find(Codes.PriceOffTick), rules, in order);
        }
        else if (!scale.IsComplete)
        {
            review.Skip(Unchecked.Ladder);
        }
    }

    private static void ExplainNotPositive(Explanation? explanation, Specification rules, in OrderTerms order)
    {
        if (rules.IsPricedAsSpread)
        {
            explanation?.Add(Codes.TickUnknown, $"The rulebook has no tick for a spread of {order.Price}.", null);
        }
        else if (explanation is not null)
        {
            explanation.Prices = NearestPrices.To(rules, in order);
            var message = $"A price must be above zero, not {order.Price}.{Explanation.Nearest(explanation.Prices)}";
            explanation.Findings.Add(new Finding(Codes.PriceNotPositive, message, rules.Ticks(order.Channel)?.Source));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ExplainUnknown(Explanation? explanation, Specification rules, DateOnly day) =>
        explanation?.Add(Codes.TickUnknown, $"The rulebook has no tick for {rules.Id} on {day.Iso()}.", null);

    private static void ExplainOffTick(Explanation? explanation, Specification rules, in OrderTerms order)
    {
        if (explanation is null || order.Price is not { } price || rules.Ticks(order.Channel) is not { } ladder)
        {
            return;
        }

        var step = ladder.StepAt(price);
        var tick =
            !ladder.IsComplete ? $"smallest increment of {step.Tick}"
            : step.From > Price.Zero ? $"{step.Tick} tick that applies from a premium of {step.From}"
            : order.Channel != Channel.Book ? $"{step.Tick} tick that applies to {order.Channel.Title()}"
            : $"{step.Tick} tick";
        explanation.Prices = NearestPrices.To(rules, in order);
        var shown = Explanation.Show(price, order.PriceHasFraction);
        explanation.Add(
            Codes.PriceOffTick,
            $"{shown} is off the {tick}.{Explanation.Nearest(explanation.Prices)}",
            ladder.Source
        );
    }
}
