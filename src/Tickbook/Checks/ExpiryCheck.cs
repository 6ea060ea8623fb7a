using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>A contract exists, has not ended, and lies within the product's longest term.</summary>
internal static class ExpiryCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
        else if (order.Day == last)
        {
            var end = rules.Hours?.LastDayEnd(order.Channel, expiry.Month);
            review.SkipIf(order.Time is null || end is null, Unchecked.Hours);
            if (order.Time >= end)
            {
                ExplainEndedToday(review.Find(Codes.ContractExpired), rules, expiry, order.Day, end.Value);
                return;
            }
        }

        review.Term = rules.Expiries.Term(expiry, order.Day);
        review.SkipIf(!(review.Term.HasValue & rules.MaxTermMonths.HasValue), Unchecked.MaxTerm);
        if (review.Term.GetValueOrDefault() > rules.LongestTerm)
        {
            ExplainTooLong(review.Find(Codes.TermTooLong), rules, expiry, review.Term.GetValueOrDefault());
        }
    }

    /// <summary>Why the contract is not traded on the day, if it has ended or never was.</summary>
    public static string? DescribeEnd(Specification rules, Expiry expiry, DateOnly day) =>
        rules.Expiries.Lacks(expiry) ? $"{rules.Id} has no {expiry} contract: that month has no {rules.Expiries.Rule?.Day}."
        : rules.Expiries.LastTradingDay(expiry) is { } last && last < day
            ? $"The {expiry} contract was last traded on {last.Iso()}."
        : null;

    public static string DescribeTooLong(Specification rules, Expiry expiry, int term) =>
        $"The {expiry} contract has a term of {term} months, and {rules.Id} is listed for at most {rules.MaxTermMonths}.";

    private static void ExplainEndedToday(
        Explanation? explanation,
        Specification rules,
        Expiry expiry,
        DateOnly day,
        TimeOnly end
    ) =>
        explanation?.Add(
            Codes.ContractExpired,
            $"The {expiry} contract ended at {end.Iso()} on {day.Iso()}, its last trading day.",
            rules.SourceOf(Field.Hours)
        );

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ExplainEnd(Explanation? explanation, Codes code, Specification rules, Expiry expiry, DateOnly day) =>
        explanation?.Add(code, DescribeEnd(rules, expiry, day) ?? "", rules.ExpirySource(expiry));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ExplainTooLong(Explanation? explanation, Specification rules, Expiry expiry, int term) =>
        explanation?.Add(Codes.TermTooLong, DescribeTooLong(rules, expiry, term), rules.SourceOf(Field.MaxTermMonths));
}
