using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>One product's rules on every day. Look it up once, then check any number of orders without allocating.</summary>
internal sealed class ProductHistory
{
    private const int Near = 8;

    private readonly Epoch[] epochs;
    private readonly int outdatedFrom;
    private readonly uint outdatedDays;

    // The latest epochs once more, newest first, inside this object. A file's days come in any order, so a search with
    // branches would mispredict, and each further object on the way to the rules would miss the cache.
    private readonly Latest<int> firstDays;
    private readonly Latest<Specification?> certain;

    /// <param name="id">The product's own ID, in upper case.</param>
    /// <param name="epochs">Oldest first, from the first day of the calendar.</param>
    /// <param name="updated">The day from which newer rules cover the product again.</param>
    /// <param name="completeUntil">The day after which the rulebook lacks amendments.</param>
    public ProductHistory(string id, Epoch[] epochs, DateOnly? updated, DateOnly? completeUntil)
    {
        (Id, this.epochs) = (id, epochs);
        outdatedFrom = (completeUntil ?? DateOnly.MaxValue).DayNumber + 1;
        outdatedDays = (uint)((updated?.DayNumber ?? DateOnly.MaxValue.DayNumber + 1) - outdatedFrom);
        for (var age = 0; age < Math.Min(Near, epochs.Length); age++)
        {
            (firstDays[age], certain[age]) = (epochs[^(age + 1)].First.DayNumber, epochs[^(age + 1)].Certain);
        }
    }

    public string Id { get; }

    public IReadOnlyList<Epoch> Epochs => epochs;

    public Epoch On(DateOnly day)
    {
        var index = epochs.Length - 1 - AgeOf(day);
        while (epochs[index].First > day)
        {
            index--;
        }

        return epochs[index];
    }

    /// <summary>The next day on which the rules may change.</summary>
    public DateOnly? NextChangeAfter(DateOnly day) => Array.Find(epochs, epoch => epoch.First > day)?.First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayBeOutdatedOn(DateOnly day) => (uint)(day.DayNumber - outdatedFrom) < outdatedDays;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CheckResult Check(in OrderTerms order)
    {
        var result = Certain(order.Day) is { } rules
            ? OrderCheck.Run(rules, in order)
            : UndatedCheck.Run(On(order.Day), in order);
        return new CheckResult(result.Codes, result.Unchecked, MayBeOutdatedOn(order.Day));
    }

    // The rules of the day, if it lies in one of the latest epochs and there is no doubt about them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Specification? Certain(DateOnly day) => AgeOf(day) is < Near and var age ? certain[age] : null;

    // How many of the latest epochs begin after the day. A negative difference has its top bit set.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AgeOf(DateOnly day)
    {
        var number = day.DayNumber;
        return ((number - firstDays[0]) >>> 31)
            + ((number - firstDays[1]) >>> 31)
            + ((number - firstDays[2]) >>> 31)
            + ((number - firstDays[3]) >>> 31)
            + ((number - firstDays[4]) >>> 31)
            + ((number - firstDays[5]) >>> 31)
            + ((number - firstDays[6]) >>> 31)
            + ((number - firstDays[7]) >>> 31);
    }

    [InlineArray(Near)]
    private struct Latest<T>
    {
        private T first;
    }
}
