using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>Every check, under one version of the rules. A new check is a file and a line here.</summary>
internal static class OrderCheck
{
    // The checks are inlined here, so that their findings stay in registers. Inlined further, they would exceed the JIT's budget.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static CheckResult Run(Specification rules, in OrderTerms order, Explanation? explanation = null)
    {
        if (order.IsStrategy)
        {
            explanation?.Add(
                Codes.StrategyUnsupported,
                "Strategies have price rules of their own, which the rulebook lacks.",
                null
            );
            return new CheckResult(Codes.StrategyUnsupported, Unchecked.None);
        }

        var review = new Review(explanation);
        TickCheck.Apply(rules, in order, ref review);
        EntryIntervalCheck.Apply(rules, in order, ref review);
        QuantityCheck.Apply(rules, in order, ref review);
        CalendarCheck.Apply(rules, in order, ref review);
        ExpiryCheck.Apply(rules, in order, ref review);
        StrikeCheck.Apply(rules, in order, ref review);
        return new CheckResult(review.Codes, review.Unchecked);
    }
}
