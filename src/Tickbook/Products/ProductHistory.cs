namespace Tickbook;

/// <summary>One product's rules on every day. Look it up once, then check any number of orders without allocating.</summary>
internal sealed class ProductHistory
{
    private readonly Epoch[] epochs;
    private readonly int[] firstDays;
    private readonly DateOnly completeUntil;

    public ProductHistory(string id, Epoch[] epochs, DateOnly? completeUntil)
    {
        (Id, this.epochs, this.completeUntil) = (id, epochs, completeUntil ?? DateOnly.MaxValue);
        firstDays = new int[epochs.Length];
        for (var i = 0; i < epochs.Length; i++)
        {
            firstDays[i] = epochs[i].First.DayNumber;
        }
    }

    /// <summary>The product's own ID, in upper case.</summary>
    public string Id { get; }

    public IReadOnlyList<Epoch> Epochs => epochs;

    public Epoch On(DateOnly day)
    {
        // Counting has no branch to mispredict when a file's days come in random order.
        var days = firstDays;
        var index = 0;
        for (var i = 1; i < days.Length; i++)
        {
            index += day.DayNumber >= days[i] ? 1 : 0;
        }

        return epochs[index];
    }

    /// <summary>The next day on which the rules may change.</summary>
    public DateOnly? NextChangeAfter(DateOnly day) => Array.Find(epochs, epoch => epoch.First > day)?.First;

    public bool MayBeOutdatedOn(DateOnly day) => day > completeUntil && !On(day).IsCurrent;

    public CheckResult Check(in OrderTerms order)
    {
        var epoch = On(order.Day);
        var result = epoch.Certain is { } rules ? OrderCheck.Run(rules, in order) : UndatedCheck.Run(epoch, in order);
        return new CheckResult(result.Codes, result.Unchecked, order.Day > completeUntil & !epoch.IsCurrent);
    }
}
