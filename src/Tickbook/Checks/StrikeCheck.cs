using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A strike is one that the grid has listed for the contract on some day so far.</summary>
internal static class StrikeCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(Specification rules, in OrderTerms order, ref Review review)
    {
        if (
            order.Strike is not { } strike
            || order.Version > 0
            || (
                strike.Units == rules.LepoStrike.GetValueOrDefault().Units
                && rules.LepoStrike.HasValue
                && !order.StrikeHasFraction
            )
            || review.Found(Codes.ContractExpired | Codes.TermTooLong)
        )
        {
            return;
        }

        if (order.Expiry is not { } expiry || review.Term is not { } term || rules.Grid?.ColumnFor(term) is not { } column)
        {
            review.Skip(Unchecked.Strike);
        }
        else if (order.StrikeHasFraction || !(column.Lists(strike) || rules.Strikes.EverListed(strike, expiry, order.Day, term)))
        {
            Explain(review.Find(Codes.StrikeOffGrid), rules, in order, column, term);
        }
    }

    private static void Explain(Explanation? explanation, Specification rules, in OrderTerms order, StrikeColumn column, int term)
    {
        if (explanation is null || order is not { Strike: { } strike, Expiry: { } expiry })
        {
            return;
        }

        var step = column.BandOf(strike).Step;
        var decimals = step.ToDecimal().Scale == 0 ? 0 : 2;
        var below = rules.Strikes.Nearest(strike, expiry, order.Day, term).Below;
        var above = rules.Strikes.Nearest(strike + new Price(1), expiry, order.Day, term).Above;
        explanation.Strikes = (below?.ToDecimal(decimals), above?.ToDecimal(decimals));
        var message =
            $"Strike {Explanation.Show(strike, order.StrikeHasFraction)} is off the grid, which steps by {step} there "
            + $"at a term of {term} month{(term == 1 ? "" : "s")}.{Explanation.Nearest(explanation.Strikes)}";
        explanation.Add(Codes.StrikeOffGrid, message, rules.SourceOf(Field.Grid));
    }
}
