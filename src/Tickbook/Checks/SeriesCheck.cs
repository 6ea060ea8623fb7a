namespace Tickbook;

/// <summary>The series is one that can exist. A value that is left out is never held against it.</summary>
internal static class SeriesCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        if (rules.IsFuture && (order.Strike is not null || order.HasRight))
        {
            var what = order.Strike is null ? "is neither a call nor a put" : "has no strike";
            state
                .Find(Codes.SeriesInvalid)
                ?.Add($"{rules.Id} is a future, which {what}.", rules.SourceOf(Field.InstrumentKind), false);
        }
        else if (order.Strike is { } strike && (strike < Price.Zero || (strike == Price.Zero && !order.StrikeHasFraction)))
        {
            state.Find(Codes.SeriesInvalid)?.Add($"A strike must be above zero, not {strike}.", null);
        }
        else if (order is { Expiry: { } near, FarExpiry: { } far } && !IsBefore(rules.Expiries, near, far))
        {
            state
                .Find(Codes.SeriesInvalid)
                ?.Add($"A calendar spread names two contracts, the nearer first, not {near}/{far}.", null);
        }
    }

    private static bool IsBefore(ExpirySchedule schedule, Expiry near, Expiry far) =>
        schedule.LastTradingDay(near) is { } first && schedule.LastTradingDay(far) is { } second ? first < second : near < far;
}
