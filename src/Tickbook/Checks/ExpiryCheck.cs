namespace Tickbook;

/// <summary>A contract exists, has not ended, and lies within the product's longest term.</summary>
internal static class ExpiryCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref Review review)
    {
        if (order.Expiry is not { } expiry)
        {
            return;
        }

        if (rules.Expiries.LastTradingDay(expiry) is not { } last)
        {
            if (rules.Expiries.Lacks(expiry))
            {
                ExplainEnd(review.Find(Codes.NoSuchExpiry), Codes.NoSuchExpiry, rules, expiry, order.Day);
            }
            else
            {
                review.Skip(Unchecked.Expiry);
            }
        }
        else if (order.Day > last)
        {
            ExplainEnd(review.Find(Codes.ContractExpired), Codes.ContractExpired, rules, expiry, order.Day);
            return;
        }
        else if (order.Day == last && HasEndedToday(rules, in order, expiry, ref review))
        {
            return;
        }

        review.Term = rules.Expiries.Term(expiry, order.Day);
        if (review.Term is not { } term || rules.MaxTermMonths is not { } longest)
        {
            review.Skip(Unchecked.MaxTerm);
        }
        else if (term > longest)
        {
            ExplainTooLong(review.Find(Codes.TermTooLong), rules, expiry, term);
        }
    }

    /// <summary>Why the contract is not traded on the day, if it has ended or never was.</summary>
    public static string? DescribeEnd(Specification rules, Expiry expiry, DateOnly day) =>
        rules.Expiries.Lacks(expiry) ? $"{rules.Id} has no {expiry} contract: that month has no {rules.Expiries.Rule?.Day}."
        : rules.Expiries.LastTradingDay(expiry) is { } last && last < day ? $"The {expiry} contract was last traded on {last.Iso()}."
        : null;

    public static string DescribeTooLong(Specification rules, Expiry expiry, int term) =>
        $"The {expiry} contract has a term of {term} months, and {rules.Id} is listed for at most {rules.MaxTermMonths}.";

    private static bool HasEndedToday(Specification rules, in OrderTerms order, Expiry expiry, ref Review review)
    {
        if (order.Time is not { } time || rules.Hours?.LastDayEnd(order.Channel, expiry.Month) is not { } end)
        {
            review.Skip(Unchecked.Hours);
            return false;
        }

        if (time >= end)
        {
            review.Find(Codes.ContractExpired)?.Add(
                Codes.ContractExpired,
                $"The {expiry} contract ended at {end.Iso()} on {order.Day.Iso()}, its last trading day.",
                rules.SourceOf(Field.Hours));
        }

        return time >= end;
    }

    private static void ExplainEnd(Explanation? explanation, Codes code, Specification rules, Expiry expiry, DateOnly day) =>
        explanation?.Add(code, DescribeEnd(rules, expiry, day) ?? "", rules.ExpirySource(expiry));

    private static void ExplainTooLong(Explanation? explanation, Specification rules, Expiry expiry, int term) =>
        explanation?.Add(Codes.TermTooLong, DescribeTooLong(rules, expiry, term), rules.SourceOf(Field.MaxTermMonths));
}
