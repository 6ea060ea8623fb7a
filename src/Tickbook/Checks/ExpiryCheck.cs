namespace Tickbook;

/// <summary>A contract exists, has not ended, and lies within the product's longest term.</summary>
internal static class ExpiryCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (order.IsSpreadOrStrategy)
        {
            CheckLegs(rules, in order, ref state);
        }
        else if (order.Expiry is { } expiry)
        {
            Check(rules, expiry, in order, ref state);
        }
    }

    /// <summary>Why the contract is not traded on the day, if it has ended or never was.</summary>
    public static string? DescribeEnd(Specification rules, Expiry expiry, DateOnly day)
    {
        if (rules.Expiries.Lacks(expiry))
        {
            return $"{rules.Id} has no {expiry} contract: that month has no {rules.Expiries.Rule?.Day}.";
        }

        return rules.FindContract(expiry)?.LastTradingDay is { } last && last < day ? DescribeEnded(expiry, last) : null;
    }

    public static string DescribeTooLong(Specification rules, Expiry expiry, int term) =>
        $"The {expiry} contract has a term of {term} months, and {rules.Id} is listed for at most {rules.MaxTermMonths}.";

    private static string DescribeEnded(Expiry expiry, DateOnly last) =>
        $"The {expiry} contract was last traded on {last.Iso()}.";

    private static void CheckLegs(Specification rules, in OrderTerms order, ref CheckState state)
    {
        state.SkipIf(order.FarExpiry is null || order.Expiry is null, Unchecked.Legs);
        if (order is { Expiry: { } near, FarExpiry: { } far })
        {
            Check(rules, far, in order, ref state);
            Check(rules, near, in order, ref state);
        }
    }

    private static void Check(Specification rules, Expiry expiry, in OrderTerms order, ref CheckState state)
    {
        var schedule = rules.Expiries;
        var month = schedule.MonthOf(expiry);
        var last = expiry.Date is { } date ? ListingCheck.LastTradingDay(rules, date) : schedule.LastTradingDay(month);
        if (last is null)
        {
            FindWithoutLastDay(rules, expiry, order.Day, ref state);
        }
        else if (HasEnded(rules, expiry, last.Value, in order, ref state))
        {
            FindEnded(rules, expiry, last.Value, in order, ref state);
            return;
        }

        state.Month = month;
        state.Term = schedule.Term(month, order.Day) ?? 0;
        state.SkipIf(state.Term == 0 || (rules.Cycle is null && rules.MaxTermMonths is null), Unchecked.MaxTerm);
        var source = state.Term > rules.MaxTermMonths ? rules.SourceOf(Field.MaxTermMonths) : null;
        if (source is not null)
        {
            var isFirm =
                source.IsFirmOn(order.Day, OrderCheck.UsualFirmDays) || ListingCheck.IsBeyondWidest(rules, month, order.Day);
            state.Find(Codes.TermTooLong, isFirm)?.Add(DescribeTooLong(rules, expiry, state.Term), source);
        }
        else if (last is not null && state.Term > 0)
        {
            ListingCheck.Apply(rules, expiry, in order, ref state);
        }
    }

    private static void FindWithoutLastDay(Specification rules, Expiry expiry, DateOnly day, ref CheckState state)
    {
        if (rules.Expiries.Lacks(expiry))
        {
            state.Find(Codes.NoSuchExpiry)?.Add(DescribeEnd(rules, expiry, day)!, rules.ExpirySource(expiry));
        }
        else
        {
            state.Skip(Unchecked.Expiry);
        }
    }

    private static bool HasEnded(Specification rules, Expiry expiry, DateOnly last, in OrderTerms order, ref CheckState state)
    {
        if (order.Day != last)
        {
            return order.Day > last;
        }

        if (order.Time is not { } time || rules.LastTime(order.Channel, expiry.Month, last) is not { } end)
        {
            state.Skip(Unchecked.Hours);
            return false;
        }

        if (!order.IsTrade)
        {
            return time >= end;
        }

        if (TradingHours.IsBy(time, end))
        {
            return false;
        }

        // It is not known whether a contract's last day ends with a closing auction like other days.
        var auction = rules.HoursOn(last) is { } hours ? hours.TradingUntil - hours.ContinuousUntil : TimeSpan.Zero;
        var mayBeAuction = TradingHours.IsBy(time, end.Add(auction));
        state.SkipIf(mayBeAuction, Unchecked.Hours);
        return !mayBeAuction;
    }

    private static void FindEnded(Specification rules, Expiry expiry, DateOnly last, in OrderTerms order, ref CheckState state)
    {
        if (MayMeanShortContract(rules, rules.Cycle, expiry, order.Day))
        {
            state.Skip(Unchecked.Expiry);
            state.Month = rules.Expiries.UsualMonth(order.Day);
            state.Term = 1;
            return;
        }

        var isSure = !MayMeanShortContract(rules, rules.Listing?.Widest, expiry, order.Day);
        if (order.Day == last)
        {
            var source = rules.LastTimeSource;
            var end = rules.LastTime(order.Channel, expiry.Month, last);
            state
                .Find(Codes.ContractExpired, isSure && source?.IsFirmOn(last) != false)
                ?.Add($"The {expiry} contract ended at {end?.Iso()} on {last.Iso()}, its last trading day.", source);
        }
        else
        {
            var source = rules.ExpirySource(expiry);
            var isFirm = source?.IsFirmOn(order.Day) != false || IsLongPast(expiry, last, order.Day);
            state.Find(Codes.ContractExpired, isSure && isFirm)?.Add(DescribeEnded(expiry, last), source);
        }
    }

    // Where weeklies trade under the main ID, a month alone may mean one of them that is still alive.
    private static bool MayMeanShortContract(Specification rules, ListingCycle? cycle, Expiry expiry, DateOnly day) =>
        expiry.Date is null && cycle is not null && rules.Expiries.HasShortIn(cycle, expiry.MonthNumber, day);

    // However wrong an assumed rule is, no contract outlives its given date, or both its own month and that of its last day.
    private static bool IsLongPast(Expiry expiry, DateOnly last, DateOnly day) =>
        day > expiry.Date || Expiry.MonthNumberOf(day) > Math.Max(expiry.MonthNumber, Expiry.MonthNumberOf(last));
}
