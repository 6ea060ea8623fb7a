namespace Tickbook;

/// <summary>A strike is one that the grid has listed for the contract on some day so far.</summary>
internal static class StrikeCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (order.Strike is not { } strike || state.Found(Codes.SeriesInvalid | Codes.ContractExpired | Codes.TermTooLong))
        {
            return;
        }

        // Adjusted series and LEPOs follow no grid.
        if (order.Version > 0 || (rules.LepoStrike is { } lepo && strike.Units == lepo.Units && !order.StrikeHasFraction))
        {
            return;
        }

        if (state.Term == 0 || rules.Grid?.ColumnFor(state.Term) is not { } column)
        {
            state.Skip(Unchecked.Strike);
        }
        else if (order.StrikeHasFraction || !column.Lists(strike))
        {
            CheckEarlierDays(rules, in order, strike, column, ref state);
        }
    }

    private static void CheckEarlierDays(
        Specification rules,
        in OrderTerms order,
        Price strike,
        StrikeColumn column,
        ref CheckState state
    )
    {
        var term = state.Term;
        var wasListed = !order.StrikeHasFraction && rules.Strikes.EverListed(strike, state.Month, order.Day, term);
        if (wasListed || state.Find(Codes.StrikeOffGrid) is not { } explanation)
        {
            return;
        }

        var step = column.BandOf(strike).Step;
        var decimals = step.ToDecimal().Scale == 0 ? 0 : 2;
        var below = rules.Strikes.Nearest(strike, state.Month, order.Day, term).Below;
        var above = rules.Strikes.Nearest(strike + new Price(1), state.Month, order.Day, term).Above;
        explanation.Strikes = (below?.ToDecimal(decimals), above?.ToDecimal(decimals));
        var message =
            $"Strike {Explanation.Show(strike, order.StrikeHasFraction)} is off the grid, which steps by {step} there "
            + $"at a term of {term} month{(term == 1 ? "" : "s")}.{Explanation.Nearest(explanation.Strikes)}";
        explanation.Add(message, rules.SourceOf(Field.Grid));
    }
}
