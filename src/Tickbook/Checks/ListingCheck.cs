namespace Tickbook;

/// <summary>A contract that has not ended is one that the product's cycle lists on the day.</summary>
internal static class ListingCheck
{
    /// <summary>
    /// The last trading day of the contract that ends or settles on a date. Any other date is taken as that day.
    /// </summary>
    public static DateOnly LastTradingDay(Specification rules, DateOnly date)
    {
        var schedule = rules.Expiries;
        var ofShort = rules.Listing is { } listing ? schedule.FindShort(listing.Widest ?? listing.Cycle, date) : null;
        return ofShort ?? (schedule.FindMonth(date) is { } month ? schedule.LastTradingDay(month) : null) ?? date;
    }

    /// <summary>Whether the month lies beyond every reading of the cycle.</summary>
    public static bool IsBeyondWidest(Specification rules, int month, DateOnly day) =>
        rules.Listing?.Widest is { } widest && rules.Expiries.FrontMonth(day) is { } front && month > widest.LastMonth(front);

    public static void Apply(Specification rules, Expiry expiry, in OrderTerms order, ref CheckState state)
    {
        var schedule = rules.Expiries;
        var day = order.Day;
        var isFlexible = order.Channel != Channel.Book && expiry.Date is { } date && IsFlexibleDate(rules, date);
        if (
            rules.Listing is not { } listing
            || IsListed(schedule, listing.Cycle, expiry, day, isFlexible)
            || IsPublished(schedule, expiry)
        )
        {
            return;
        }

        var source = rules.SourceOf(Field.Cycle)!;
        var isPossible = isFlexible || IsEverListed(schedule, listing.Cycle, expiry);
        var isOutsideEveryReading = listing.Widest is { } widest
            ? !IsListed(schedule, widest, expiry, day, isFlexible)
            : !isPossible && source.Basis != Basis.Assumed;
        var isFirm = isOutsideEveryReading || source.IsFirmOn(day, OrderCheck.UsualFirmDays);
        if (expiry.Date is { } named && schedule.FindMonth(named) is null && !isPossible)
        {
            FindNoSuchDate(rules, expiry, day, isFirm, ref state);
            return;
        }

        var month = schedule.MonthOf(expiry);
        var isTooFar = isPossible && (schedule.IsWeekly || month > listing.Cycle.LastMonth(schedule.FrontMonth(day) ?? month));
        state
            .Find(isTooFar ? Codes.TermTooLong : Codes.NoSuchExpiry, isFirm)
            ?.Add($"{rules.Id} lists no {expiry} contract on {day.Iso()}.{Nearest(rules, expiry, day)}", source);
    }

    private static bool IsFlexibleDate(Specification rules, DateOnly date) =>
        rules.Facts.Flag(Field.Flexible) != false && rules.Calendar.IsOpen(date);

    private static bool IsPublished(ExpirySchedule schedule, Expiry expiry) =>
        (schedule.FindPublished(expiry) ?? schedule.FindPublished(Expiry.OfMonth(schedule.MonthOf(expiry))))
            is { Scope.Kind: ScopeKind.Product, Value: ListedExpiry listed }
        && (
            expiry.Date is not { } date || date == listed.LastTradingDay || date == schedule.SettlementDay(listed.LastTradingDay)
        );

    // A flexible contract may end on any exchange day up to the month of the furthest listed contract.
    private static bool IsListed(ExpirySchedule schedule, ListingCycle cycle, Expiry expiry, DateOnly day, bool isFlexible)
    {
        if (expiry.Date is not { } date)
        {
            return schedule.ListsMonth(cycle, expiry.MonthNumber, day) || schedule.HasShortIn(cycle, expiry.MonthNumber, day);
        }

        var isMonthly = schedule.FindMonth(date) is { } month && schedule.ListsMonth(cycle, month, day);
        var isWithinTerm = schedule.FrontMonth(day) is { } front && schedule.UsualMonth(date) <= cycle.LastMonth(front);
        return isMonthly
            || schedule.FindShort(cycle, date, day) is not null
            || (isFlexible && !schedule.IsWeekly && isWithinTerm);
    }

    // Whether the contract will be listed when its turn comes.
    private static bool IsEverListed(ExpirySchedule schedule, ListingCycle cycle, Expiry expiry)
    {
        if (expiry.Date is not { } date)
        {
            return cycle.HasShortContracts || cycle.EverLists(expiry.MonthNumber);
        }

        return (schedule.FindMonth(date) is { } month && (schedule.IsWeekly || cycle.EverLists(month)))
            || schedule.FindShort(cycle, date) is not null;
    }

    private static void FindNoSuchDate(Specification rules, Expiry expiry, DateOnly day, bool isFirm, ref CheckState state)
    {
        // If the rule for the last day is assumed, the date may be the true last day, unless the exchange is closed on it.
        var ruleSource = rules.ExpirySource(expiry);
        var doubtsRule = ruleSource?.IsFirmOn(day) == false && rules.Calendar.IsOpen(expiry.Date!.Value);
        state
            .Find(Codes.NoSuchExpiry, isFirm && !doubtsRule)
            ?.Add(
                $"No contract of {rules.Id} ends or settles on {expiry}.{Nearest(rules, expiry, day)}",
                isFirm ? ruleSource : rules.SourceOf(Field.Cycle)
            );
    }

    private static string Nearest(Specification rules, Expiry expiry, DateOnly day)
    {
        var schedule = rules.Expiries;
        var wanted = schedule.LastTradingDay(expiry);
        var listed = schedule.On(rules.Cycle!, day).FindAll(other => expiry.Date is not null || other.Date is null);
        var next = listed.FindIndex(other => schedule.LastTradingDay(other) > wanted) is >= 0 and var found
            ? found
            : listed.Count;
        var nearest = listed[Math.Max(0, next - 1)..Math.Min(listed.Count, next + 1)]
            .ConvertAll(other => expiry.Date is null ? other.ToString() : schedule.LastTradingDay(other)?.Iso());
        return nearest.Count == 0 ? "" : $" Nearest: {string.Join(", ", nearest)}.";
    }
}
