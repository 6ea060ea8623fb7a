namespace Tickbook.Venue;

/// <summary>
/// An exchange that trades by a rulebook: commands in, events out. The same commands always give the same events.
/// It reads no clock and does no I/O, and only one thread may use it at a time, even to ask.
/// </summary>
public sealed class TradingVenue
{
    private readonly Rulebook rulebook;
    private readonly VenueClock clock = new();
    private readonly OrderRegister orders;
    private readonly OrderExecutor executor;
    private readonly Timetable timetable;
    private readonly CommandHandler handler;

    /// <summary>An empty venue, whose time starts with the first that it is told.</summary>
    public TradingVenue(Rulebook rulebook, VenueOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        options ??= new VenueOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.EndedOrdersKept);
        this.rulebook = rulebook;
        orders = new OrderRegister(options.EndedOrdersKept);
        executor = new OrderExecutor(clock, orders, options.Allocation);
        timetable = new Timetable(rulebook, clock, executor, options.Allocation);
        handler = new CommandHandler(clock, orders, timetable, new Admission(rulebook, clock, options), executor);
    }

    /// <summary>The latest time that the venue was told, with Frankfurt's offset.</summary>
    public DateTimeOffset? Now => clock.HasStarted ? clock.Now : null;

    /// <summary>Before this time <see cref="AdvanceTo"/> gives no event. Null if it never will without another command.</summary>
    public DateTimeOffset? NextChange => timetable.NextChange;

    /// <summary>How many orders and unconfirmed block trades are open.</summary>
    public int OpenOrderCount => orders.OpenCount;

    /// <summary>The ID of the latest trade, or 0 before the first.</summary>
    public long LastTradeId => executor.LastTradeId;

    /// <summary>Whether a venue takes this time, which it does for the years 1900 to 2199.</summary>
    public static bool CanShow(DateTimeOffset time) => VenueClock.CanShow(time);

    /// <summary>The series that have open orders or a last price, by product, expiry and strike.</summary>
    public IReadOnlyList<Series> Books() => [.. timetable.Markets.SelectMany(market => market.Books).Select(book => book.Series)];

    /// <summary>Lets time pass up to the command, then carries it out or rejects it, and gives the events of both.</summary>
    public IReadOnlyList<VenueEvent> Execute(Command command)
    {
        ArgumentNullException.ThrowIfNull(command);
        if ((Advance(command.Time) ?? handler.Take(command)) is { } refusal)
        {
            executor.Publish(new Rejected(Now ?? command.Time, command, refusal.Code, refusal.Message, refusal.Verdict));
        }

        return executor.TakeEvents();
    }

    /// <summary>Lets time pass: phases change, books uncross and orders end. A time that has passed does nothing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is not in the years 1900 to 2199.</exception>
    public IReadOnlyList<VenueEvent> AdvanceTo(DateTimeOffset time) =>
        Advance(time)?.Code == VenueCodes.OrderUnsupported
            ? throw new ArgumentOutOfRangeException(nameof(time), time, VenueClock.Range)
            : executor.TakeEvents();

    /// <summary>An open order, or one of the <see cref="VenueOptions.EndedOrdersKept"/> that ended last.</summary>
    public OrderState? FindOrder(string id) => orders.Find(id);

    /// <summary>The best levels of a series, and its prices. A series that the venue has not seen has an empty book.</summary>
    public BookDepth Depth(Series series, int levels = int.MaxValue)
    {
        ArgumentNullException.ThrowIfNull(series);
        var book = timetable.Find(series.Product)?.FindBook(series);
        return book is { IsInUse: true } ? book.Depth(levels) : new BookDepth(series);
    }

    /// <summary>The phase of a product's books now. A product that the rulebook does not know is closed.</summary>
    public Phase PhaseOf(string product) => timetable.Find(product)?.Phase ?? Phase.Closed;

    /// <summary>The phase of one book, which differs from its product's during a volatility auction of its own.</summary>
    public Phase PhaseOf(Series series)
    {
        ArgumentNullException.ThrowIfNull(series);
        return PhaseOf(series.Product);
    }

    /// <summary>The open orders and unconfirmed block trades, by their numbers.</summary>
    public IReadOnlyList<OrderState> OpenOrders() => [.. orders.Open.Select(order => order.State())];

    /// <summary>The orders that <see cref="Depth"/> shows: bids, then asks, each by price and time.</summary>
    public IReadOnlyList<OrderState> Queue(Series series)
    {
        ArgumentNullException.ThrowIfNull(series);
        var book = timetable.Find(series.Product)?.FindBook(series);
        return book is null ? [] : [.. executor.Queue(book).Select(order => order.State())];
    }

    /// <summary>What rests before an order at its price. Null if no order with this ID rests in a book.</summary>
    public QueuePosition? PositionOf(string id)
    {
        if (orders.FindOpen(id) is not { IsBlock: false } order)
        {
            return null;
        }

        var ahead = executor.Queue(order.Book).TakeWhile(other => other != order)
            .Where(other => other.Data.Side == order.Data.Side && other.Data.Limit == order.Data.Limit).ToList();
        return new QueuePosition(ahead.Count, ahead.Sum(other => (decimal)other.Rest));
    }

    /// <summary>Why every order in this series would be refused today, whatever its price, size and time; else null.</summary>
    public Refusal? CheckSeries(Series series)
    {
        ArgumentNullException.ThrowIfNull(series);
        var verdict = rulebook.Check(new Order(series.Product, clock.Day) { Expiry = series.Expiry, Strike = series.Strike });
        return verdict.Outcome == Outcome.Pass ? null : Refusal.By(verdict);
    }

    /// <summary>The whole state. It stays as it is while the venue goes on, and any number of new venues can take it.</summary>
    public VenueSnapshot Snapshot() => new(new Snapshotter(clock, orders, timetable, executor).Capture());

    /// <summary>Puts a snapshot into a new venue. Events arise only under other rules or options, and say what those change.</summary>
    /// <exception cref="InvalidOperationException">This venue has already been told a time.</exception>
    public IReadOnlyList<VenueEvent> Restore(VenueSnapshot snapshot)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        if (clock.HasStarted)
        {
            throw new InvalidOperationException("Only a new venue can take a snapshot.");
        }

        new Snapshotter(clock, orders, timetable, executor).Restore(snapshot.State);
        return executor.TakeEvents();
    }

    /// <summary>What a journal must keep of a product.</summary>
    internal MarketState StateOf(string product) => timetable.Find(product)?.State() ?? new(product, Phase.Closed, null);

    /// <summary>What a journal must keep of a book.</summary>
    internal BookState StateOf(Series series) =>
        timetable.Find(series.Product)?.FindBook(series)?.State() ?? new(series, null, null, null);

    /// <summary>The time for a command that names only its day: the first from now on at which the channel trades.</summary>
    public DateTimeOffset TradingTime(string product, Channel channel, DateOnly day)
    {
        var midnight = new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero);
        if (!VenueClock.CanShow(midnight))
        {
            return midnight;
        }

        var isToday = clock.HasStarted && clock.Day == day;
        var hours = isToday ? timetable.Find(product)?.Today : new MarketDay(day, rulebook.FindHistory(product)?.On(day).Shown);
        var earliest = isToday ? clock.TimeOfDay : TimeOnly.MinValue;
        var time = hours?.TradingTime(channel, earliest) ?? earliest;
        return isToday && time == earliest ? clock.Now : Frankfurt.FromLocal(day.ToDateTime(time));
    }

    private Refusal? Advance(DateTimeOffset time)
    {
        if (time == clock.Now && clock.HasStarted)
        {
            return null;
        }

        if (!VenueClock.CanShow(time))
        {
            return Refusal.Unsupported(VenueClock.Range);
        }

        if (time < clock.Now)
        {
            return new Refusal(VenueCodes.TimeBackwards, $"The time is already {clock.Day.Iso()} {clock.TimeOfDay.Iso()}.");
        }

        timetable.AdvanceTo(time);
        return null;
    }
}
