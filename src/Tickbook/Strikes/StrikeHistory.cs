namespace Tickbook;

/// <summary>The days on which a grid held, both included.</summary>
internal sealed record StrikePeriod(StrikeGrid Grid, DateOnly First, DateOnly Last);

/// <summary>
/// Series stay listed. A strike is therefore regular if the grid of any day so far had it for the term that the contract had on
/// that day.
/// </summary>
internal sealed class StrikeHistory(Func<StrikePeriod[]> findPeriods, ExpirySchedule expiries)
{
    private StrikePeriod[]? periods;

    // Threads may race to find them; their results are equal.
    private StrikePeriod[] Periods => periods ??= findPeriods();

    public bool EverListed(Price strike, int month, DateOnly day, int term)
    {
        foreach (var period in Periods)
        {
            var (shortest, longest) = TermsIn(period, month, day, term);
            foreach (var column in period.Grid.Columns)
            {
                if (column.LastTerm >= shortest && column.FirstTerm <= longest && column.Lists(strike))
                {
                    return true;
                }
            }
        }

        return false;
    }

    public (Price? Below, Price? Above) Nearest(Price strike, int month, DateOnly day, int term)
    {
        Price? below = null,
            above = null;
        foreach (var period in Periods)
        {
            var (shortest, longest) = TermsIn(period, month, day, term);
            foreach (var column in period.Grid.Columns)
            {
                if (column.LastTerm >= shortest && column.FirstTerm <= longest)
                {
                    below = column.AtOrBelow(strike) is { } lower && !(below >= lower) ? lower : below;
                    above = column.AtOrAbove(strike) is { } higher && !(above <= higher) ? higher : above;
                }
            }
        }

        return (below, above);
    }

    private (int Shortest, int Longest) TermsIn(StrikePeriod period, int month, DateOnly day, int term) =>
        (
            period.Last >= day ? term : expiries.Term(month, period.Last) ?? term,
            expiries.Term(month, period.First) ?? StrikeColumn.NoLastTerm
        );
}
