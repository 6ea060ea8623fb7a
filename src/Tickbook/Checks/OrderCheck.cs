namespace Tickbook;

/// <summary>Every check, under one version of the rules. A new check is a file and a line here.</summary>
/// <remarks><see cref="UsualCheck"/> must not pass an order in which the new check can find a fault.</remarks>
internal static class OrderCheck
{
    /// <summary>
    /// Eurex changes block minimums, quantity limits and listing cycles without a trace. An observation of one rejects orders
    /// within this many days of it, unless its folder gives another number.
    /// </summary>
    public const int UsualFirmDays = 90;

    public static void Run(Specification rules, in OrderTerms order, ref CheckState state)
    {
        SeriesCheck.Apply(rules, in order, ref state);
        TickCheck.Apply(rules, in order, ref state);
        EntryIntervalCheck.Apply(rules, in order, ref state);
        QuantityCheck.Apply(rules, in order, ref state);
        CalendarCheck.Apply(rules, in order, ref state);
        ExpiryCheck.Apply(rules, in order, ref state);
        StrikeCheck.Apply(rules, in order, ref state);
        state.Outdated = rules.Outdated & order.KindsOfRuleUsed;
    }
}
