using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>One product's rules on every day. Look it up once, then check any number of orders without allocating.</summary>
internal sealed class ProductHistory
{
    private readonly int[] firstDays;
    private readonly Epoch[] epochs;

    // Epoch.Certain of the epochs that were asked for. A check reads it here, because each object on the way misses the cache.
    private readonly Specification?[] certain;

    public ProductHistory(string id, Timeline timeline)
    {
        Id = id;
        Key = RecentProducts.KeyOf(id);
        Coverage = timeline.Coverage;
        firstDays = timeline.FirstDays();
        certain = new Specification?[firstDays.Length];
        epochs = new Epoch[firstDays.Length];
        for (var i = 0; i < epochs.Length; i++)
        {
            epochs[i] = new Epoch(DateOnly.FromDayNumber(firstDays[i]), timeline);
        }
    }

    /// <summary>The product's own ID, in upper case.</summary>
    public string Id { get; }

    /// <summary>The ID as <see cref="RecentProducts"/> compares it.</summary>
    public ulong Key { get; }

    public Coverage Coverage { get; }

    /// <summary>Oldest first, from the first day of the calendar.</summary>
    public IReadOnlyList<Epoch> Epochs => epochs;

    public Epoch On(DateOnly day) => epochs[IndexOf(day)];

    /// <summary>The next day on which the rules may change.</summary>
    public DateOnly? NextChangeAfter(DateOnly day) => IndexOf(day) + 1 is var next && next < epochs.Length ? epochs[next].First : null;

    public bool MayBeOutdatedOn(DateOnly day) => On(day).Shown is { } rules ? rules.Outdated != RuleKinds.None : day > Coverage.Usual;

    /// <summary>The verdict without its words. Nothing is allocated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CheckResult Check(in OrderTerms order)
    {
        var state = default(CheckState);
        Run(in order, ref state);
        return state.Result;
    }

    /// <summary>The verdict with its words, from one run of the checks. Only an order with findings allocates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Verdict Explain(in OrderTerms order)
    {
        var state = new CheckState(wantsWords: true);
        Run(in order, ref state);
        return state.ToVerdict();
    }

    /// <summary>Why the product has no rules on a day.</summary>
    public string DescribeUnknown(DateOnly day)
    {
        var next = Array.Find(epochs, epoch => epoch.First > day && epoch.Shown is not null);
        return $"{Id} is not in the rulebook on {day.Iso()}."
            + (next is null ? $" {Catalog.NextStep}" : $" It is known from {next.First.Iso()}.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Run(in OrderTerms order, ref CheckState state)
    {
        var index = IndexOf(order.Day);
        if ((certain[index] ?? Resolve(index)) is { } rules)
        {
            OrderCheck.Run(rules, in order, ref state);
        }
        else
        {
            UndatedCheck.Run(this, epochs[index], in order, ref state);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Specification? Resolve(int index) => certain[index] = epochs[index].Certain;

    // A binary search without a branch on the day, since the days of a file come in any order and would be mispredicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int IndexOf(DateOnly day)
    {
        var days = firstDays;
        var index = 0;
        for (var left = days.Length; left > 1; left -= left >> 1)
        {
            var allOnesIfBegun = (days[index + (left >> 1)] - day.DayNumber - 1) >> 31;
            index += (left >> 1) & allOnesIfBegun;
        }

        return index;
    }
}
