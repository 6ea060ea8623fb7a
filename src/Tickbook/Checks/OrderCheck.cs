using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>Every check, under one version of the rules. A new check is a file and a line here.</summary>
internal static class OrderCheck
{
    /// <summary>
    /// Eurex changes block minimums, quantity limits and listing cycles without a trace. An observation of one rejects orders
    /// within this many days of it, unless its folder gives another number.
    /// </summary>
    public const int UsualFirmDays = 90;

    public static CheckResult Run(Specification rules, in OrderTerms order)
    {
        var state = default(CheckState);
        Run(rules, in order, ref state);
        return state.Result;
    }

    // The checks are inlined into this method. If it were inlined too, its callers would exceed the JIT's budget for inlining.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Run(Specification rules, in OrderTerms order, ref CheckState state)
    {
        SeriesCheck.Apply(rules, in order, ref state);
        TickCheck.Apply(rules, in order, ref state);
        EntryIntervalCheck.Apply(rules, in order, ref state);
        QuantityCheck.Apply(rules, in order, ref state);
        CalendarCheck.Apply(rules, in order, ref state);
        ExpiryCheck.Apply(rules, in order, ref state);
        StrikeCheck.Apply(rules, in order, ref state);

        // An order that gives nothing to check asks about the product as a whole.
        var used = KindsUsedBy(in order);
        state.Outdated = rules.Outdated & (used == RuleKinds.None ? RuleKinds.All : used);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RuleKinds KindsUsedBy(in OrderTerms order) =>
        If(order.Price.HasValue, RuleKinds.Ticks)
        | If(order.Strike.HasValue, RuleKinds.Strikes)
        | If(order.Expiry.HasValue, RuleKinds.Expiries)
        | If(order.Time.HasValue, RuleKinds.Hours)
        | If(order.Channel != Channel.Book, RuleKinds.Blocks);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static RuleKinds If(bool isUsed, RuleKinds kind) => (RuleKinds)((int)kind * (isUsed ? 1 : 0));
}
