using System.Globalization;

namespace Tickbook.Import.Tests.Updates;

/// <summary>An empty store and a mock that lists two invented products. Waits are recorded, and take no time.</summary>
internal sealed class MockedUpdates : TimeProvider, IDisposable
{
    public const string Key = "k3y-of-the-tests-0123456789";
    public const string Products =
        "Product Name ProductLine ProductType Currency ContractSize TickSize TickValue ProductISIN MaxOrderQty";
    public const string Option = "QNLW OPT_ON_NORDLICHT OPTION EQUITY_OPTIONS EUR 100 0.01 0.01 DE000QNLW001 5000";
    public const string Future = "QNLB FUT_ON_NORDLICHT_BONDS FUTURE WEATHER_FUTURES EUR 1 0.01 10 DE000QNLB001 2000";
    public const string Ticks = "Product TradeType InstrumentType StartPrice EndPrice PriceStep";

    private static readonly TimeSpan RequestTimeout = TimeSpan.FromSeconds(30);

    private readonly ScratchFolder scratch = new();

    public MockedUpdates()
    {
        Store = new StoredRules(scratch.PathOf("home"));
        Api.Set("ProductInfos", Products, Option, Future);
        Api.Set("TickRules", Ticks, "QNLW BOOK SIMPLE 0 2 0.01", "QNLW BOOK SIMPLE 2 null 0.02", "QNLB BOOK SIMPLE 0 null 0.01");
    }

    public MockApi Api { get; } = new();

    public StoredRules Store { get; }

    public List<double> Waits { get; } = [];

    /// <summary>Makes the time limit of each request pass at once.</summary>
    public bool TimesOut { get; set; }

    public string[] Folders => [.. Directory.GetDirectories(Store.Folder).Select(Path.GetFileName).OfType<string>().Order()];

    /// <summary>The name and content of every stored file.</summary>
    public string Everything =>
        string.Join(
            '\n',
            Directory
                .GetFiles(scratch.Root, "*", SearchOption.AllDirectories)
                .Order()
                .Select(path => path + File.ReadAllText(path))
        );

    public ImportReview Run(string? date = null, string? url = null)
    {
        Api.Date = date ?? Api.Date;
        return Updater.Run(new UpdateRequest(Store, Key, this) { Url = url ?? Api.Url });
    }

    public string Failure(string? url = null) => Assert.Throws<InputException>(() => Run(url: url)).Message;

    public ProductRules? Find(string id, string day) =>
        Store.Over(Rulebook.Bundled).FindProduct(id, DateOnly.Parse(day, CultureInfo.InvariantCulture));

    public override DateTimeOffset GetUtcNow() => new(2027, 1, 4, 6, 0, 0, TimeSpan.Zero);

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new QuickTimer(this, System.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, period));
        timer.Change(dueTime, period);
        return timer;
    }

    public void Dispose()
    {
        Api.Dispose();
        scratch.Dispose();
    }

    private sealed class QuickTimer(MockedUpdates updates, ITimer timer) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            var isWait = dueTime > TimeSpan.Zero && dueTime != RequestTimeout;
            updates.Waits.AddRange(isWait ? [dueTime.TotalSeconds] : []);
            var isDue = isWait || (dueTime == RequestTimeout && updates.TimesOut);
            return timer.Change(isDue ? TimeSpan.Zero : Timeout.InfiniteTimeSpan, period);
        }

        public void Dispose() => timer.Dispose();

        public ValueTask DisposeAsync() => timer.DisposeAsync();
    }
}
