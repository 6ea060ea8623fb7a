namespace Tickbook;

/// <summary>The price of a calendar spread or a strategy has any sign, and is on the one tick of spreads.</summary>
internal static class SpreadTickCheck
{
    public static void Apply(Specification rules, in OrderTerms order, Price price, ref CheckState state)
    {
        if (rules.SpreadTick(order.Channel) is not { } spread)
        {
            // A spread's tick is never coarser than that of its legs.
            var isOnOutright = rules.On(order.Channel).Scale is { } scale && IsOn(scale.StepAt(Price.Zero).Tick, price, in order);
            FindUnknownUnless(isOnOutright, rules, in order, ref state);
        }
        else if (IsOn(spread.Tick, price, in order))
        {
            return;
        }
        else if (order.FarExpiry is null && rules.Instrument != InstrumentKind.Option)
        {
            // Other strategies of futures, such as packs, can have a finer tick than calendar spreads.
            FindUnknownUnless(false, rules, in order, ref state);
        }
        else
        {
            var isFirm = spread.Source.IsFirmOn(order.Day) || TickCheck.IsOffSmallestIncrement(rules, in order, price);
            Explain(state.Find(Codes.PriceOffTick, isFirm), spread, in order, price);
        }
    }

    private static bool IsOn(Price tick, Price price, in OrderTerms order) =>
        price % tick == Price.Zero && !order.PriceHasFraction;

    private static void FindUnknownUnless(bool isPlausible, Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (isPlausible)
        {
            state.Skip(Unchecked.Ladder);
        }
        else if (order.FarExpiry is null)
        {
            state.Find(Codes.StrategyUnsupported)?.Add($"The rulebook has no tick for this strategy in {rules.Id}.", null);
        }
        else
        {
            state.Find(Codes.TickUnknown)?.Add($"The rulebook has no tick for spreads in {rules.Id} on {order.Day.Iso()}.", null);
        }
    }

    private static void Explain(Explanation? explanation, SpreadTick spread, in OrderTerms order, Price price)
    {
        if (explanation is null)
        {
            return;
        }

        var below = price - (((price % spread.Tick) + spread.Tick) % spread.Tick);
        var decimals = spread.Tick.ToDecimal().Scale;
        explanation.Prices = (below.ToDecimal(decimals), (below + spread.Tick).ToDecimal(decimals));
        var shown = Explanation.Show(price, order.PriceHasFraction);
        var what = order.FarExpiry is null ? "strategies" : "calendar spreads";
        explanation.Add(
            $"{shown} is off the {spread.Tick} tick of {what}.{Explanation.Nearest(explanation.Prices)}",
            spread.Source
        );
    }
}
