using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>One product's rules on every day. Look it up once, then check any number of orders without allocating.</summary>
internal sealed class ProductHistory
{
    private readonly Epoch[] epochs;

    // What a check needs of each epoch, side by side, because each further object on the way would miss the processor's cache.
    private readonly Shortcut[] shortcuts;

    public ProductHistory(string id, Timeline timeline)
    {
        Id = id;
        Key = RecentProducts.KeyOf(id);
        Coverage = timeline.Coverage;
        var firstDays = timeline.FirstDays();
        shortcuts = new Shortcut[firstDays.Length];
        epochs = new Epoch[firstDays.Length];
        for (var i = 0; i < epochs.Length; i++)
        {
            shortcuts[i].FirstDay = firstDays[i];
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
    public DateOnly? NextChangeAfter(DateOnly day) =>
        IndexOf(day) + 1 is var next && next < epochs.Length ? epochs[next].First : null;

    /// <summary>The fast path of a day; null until an order has been checked under the same rules.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public UsualCheck? UsualOn(DateOnly day) => shortcuts[IndexOf(day)].Check;

    /// <summary>The verdict without its words. Nothing is allocated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CheckResult Check(in OrderTerms order) =>
        UsualOn(order.Day) is { } usual && usual.Passes(in order, out var result)
            ? result
            : CheckInFull(in order, wantsWords: false).Result;

    /// <summary>The verdict with its words. Only an order with findings allocates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Verdict Explain(in OrderTerms order) =>
        UsualOn(order.Day) is { } usual && usual.Passes(in order, out var result)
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
            shortcuts[index].Check ??= rules.Usual;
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
        var days = shortcuts;
        var index = 0;
        for (var left = days.Length; left > 1; left -= left >> 1)
        {
            var allOnesIfBegun = (days[index + (left >> 1)].FirstDay - day.DayNumber - 1) >> 31;
            index += (left >> 1) & allOnesIfBegun;
        }

        return index;
    }

    private struct Shortcut
    {
        public int FirstDay;

        /// <summary>Null until an order of the epoch has been checked, and in an epoch whose rules are in doubt.</summary>
        public UsualCheck? Check;
    }
}
