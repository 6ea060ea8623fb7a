namespace Tickbook;

/// <summary>The price of a single contract is above zero and on the tick of its channel.</summary>
internal static class TickCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (order.Price is not { } price)
        {
            return;
        }

        if (order.IsSpreadOrStrategy)
        {
            SpreadTickCheck.Apply(rules, in order, price, ref state);
        }
        else if (price <= Price.Zero && !(price == Price.Zero && order.PriceHasFraction))
        {
            FindNotPositive(rules, in order, ref state);
        }
        else if (rules.On(order.Channel).Scale is not { } scale)
        {
            FindUnknown(rules, order.Day, ref state);
        }
        else
        {
            ref readonly var step = ref scale.StepAt(price);
            if ((price - step.From) % step.Tick != Price.Zero || order.PriceHasFraction)
            {
                FindOffTick(rules, in order, price, ref state);
            }
            else if (!scale.IsComplete || (step.MayBe != Price.Zero && price % step.MayBe != Price.Zero))
            {
                state.Skip(Unchecked.Ladder);
            }
        }
    }

    /// <summary>
    /// Whether the price is off a smallest increment that is surely known, so that no reading of the ticks allows it.
    /// </summary>
    public static bool IsOffSmallestIncrement(Specification rules, in OrderTerms order, Price price) =>
        order.PriceHasFraction
        || (
            rules.Facts[Field.MinTick] is { Value: Price tick } fact
            && fact.Source.IsFirmOn(order.Day)
            && price % tick != Price.Zero
        );

    private static void FindNotPositive(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (rules.IsPricedAsSpread)
        {
            state.Find(Codes.TickUnknown)?.Add($"The rulebook has no tick for a spread of {order.Price}.", null);
        }
        else if (state.Find(Codes.PriceNotPositive) is { } explanation)
        {
            explanation.Prices = NearestPrices.To(rules, in order);
            var message = $"A price must be above zero, not {order.Price}.{Explanation.Nearest(explanation.Prices)}";
            explanation.Add(message, rules.Ticks(order.Channel)?.Source, showsNote: false);
        }
    }

    private static void FindUnknown(Specification rules, DateOnly day, ref CheckState state) =>
        state.Find(Codes.TickUnknown)?.Add($"The rulebook has no tick for {rules.Id} on {day.Iso()}.", null);

    private static void FindOffTick(Specification rules, in OrderTerms order, Price price, ref CheckState state)
    {
        var ladder = rules.Ticks(order.Channel)!;
        var source = ladder.SourceAt(price);
        var isFirm =
            source.IsFirmOn(order.Day)
            || (ladder.SourceAt(Price.Zero).IsFirmOn(order.Day) && price % ladder.StepAt(Price.Zero).Tick != Price.Zero)
            || IsOffSmallestIncrement(rules, in order, price);
        if (state.Find(Codes.PriceOffTick, isFirm) is { } explanation)
        {
            explanation.Prices = NearestPrices.To(rules, in order);
            var shown = Explanation.Show(price, order.PriceHasFraction);
            var tick = Describe(ladder, ladder.StepAt(price), order.Channel);
            explanation.Add($"{shown} is off the {tick}.{Explanation.Nearest(explanation.Prices)}", source);
        }
    }

    private static string Describe(TickLadder ladder, TickLadder.Step step, Channel channel)
    {
        if (!ladder.IsComplete)
        {
            return $"smallest increment of {step.Tick}";
        }

        if (step.From > Price.Zero && step.MayBe == Price.Zero)
        {
            return $"{step.Tick} tick that applies from a premium of {step.From}";
        }

        return channel == Channel.Book ? $"{step.Tick} tick" : $"{step.Tick} tick that applies to {channel.Title()}";
    }
}
