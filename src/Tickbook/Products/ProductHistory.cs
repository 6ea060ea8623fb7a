using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>One product's rules on every day. Look it up once, then check any number of orders without allocating.</summary>
internal sealed class ProductHistory
{
    // Most products have fewer epochs. A search that always takes the same number of steps is not mispredicted.
    private const int UsualEpochs = 16;
    private const int Channels = (int)Channel.EnLight + 1;

    private readonly Epoch[] epochs;

    // The number of each epoch's first day, and then days that never come. Products with the same days share the array.
    private readonly int[] firstDays;

    // By channel and then by epoch. Null until such an order has been checked, and in an epoch whose rules are in doubt.
    private readonly UsualCheck?[] usualChecks;
    private readonly int epochCount;

    public ProductHistory(string id, Timeline timeline, SharedTables shared)
    {
        Id = id;
        Key = RecentProducts.KeyOf(id);
        Coverage = timeline.Coverage;
        var days = timeline.FirstDays();
        epochCount = days.Length;
        epochs = new Epoch[epochCount];
        usualChecks = new UsualCheck?[Channels * epochCount];
        var padded = new int[Math.Max(epochCount, UsualEpochs)];
        for (var i = 0; i < padded.Length; i++)
        {
            padded[i] = i < epochCount ? days[i] : int.MaxValue;
        }

        firstDays = shared.Share(padded);
        for (var i = 0; i < epochCount; i++)
        {
            epochs[i] = new Epoch(DateOnly.FromDayNumber(days[i]), timeline);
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
    public DateOnly? NextChangeAfter(DateOnly day) =>
        IndexOf(day) + 1 is var next && next < epochs.Length ? epochs[next].First : null;

    /// <summary>The fast path of an order's day and channel; null until an order has been checked under the same rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UsualCheck? UsualFor(in OrderTerms order) => UsualAt(IndexOf(order.Day), order.Channel);

    /// <summary>The verdict without its words. Nothing is allocated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CheckResult Check(in OrderTerms order) =>
        UsualFor(in order) is { } usual && usual.Passes(in order, out var result)
            ? result
            : CheckInFull(in order, wantsWords: false).Result;

    /// <summary>The verdict with its words. Only an order with findings allocates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Verdict Explain(in OrderTerms order) =>
        UsualFor(in order) is { } usual && usual.Passes(in order, out var result)
            ? Verdict.Pass(result)
            : CheckInFull(in order, wantsWords: true).ToVerdict();

    /// <summary>One run of every check.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public CheckState CheckInFull(in OrderTerms order, bool wantsWords)
    {
        var state = new CheckState(wantsWords);
        var index = IndexOf(order.Day);
        if (epochs[index].Certain is { } rules)
        {
            UsualAt(index, order.Channel) ??= rules.Usual(order.Channel);
            OrderCheck.Run(rules, in order, ref state);
        }
        else
        {
            UndatedCheck.Run(this, epochs[index], in order, ref state);
        }

        return state;
    }

    /// <summary>Why the product has no rules on a day.</summary>
    public string DescribeUnknown(DateOnly day)
    {
        var unknown = $"{Id} is not in the rulebook on {day.Iso()}.";
        if (Array.Find(epochs, epoch => epoch.First > day && epoch.Shown is not null) is { } next)
        {
            return $"{unknown} It is known from {next.First.Iso()}. {Catalog.NextStepForOtherDays}";
        }

        var last = Array.FindLastIndex(epochs, epoch => epoch.Shown is not null);
        return last < 0 || last == epochs.Length - 1
            ? $"{unknown} {Catalog.NextStep}"
            : $"{unknown} It is known until {epochs[last + 1].First.AddDays(-1).Iso()}. {Catalog.NextStepForOtherDays}";
    }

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

    // A value that is no channel takes the last one's place. A usual check declines the orders of any channel but its own.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref UsualCheck? UsualAt(int epoch, Channel channel) =>
        ref usualChecks[((int)Math.Min((uint)channel, Channels - 1) * epochCount) + epoch];
}
