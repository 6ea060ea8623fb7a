namespace Tickbook.Venue;

/// <summary>
/// An exchange that trades by a rulebook: commands in, events out. The same commands always give the same events.
/// It reads no clock and does no I/O, and only one thread may use it at a time, even to ask.
/// </summary>
public sealed class TradingVenue
{
    private readonly VenueParts parts;
    private readonly EventCollector collector = new();
    private readonly VenueConnection connection;

    /// <summary>An empty venue, whose time starts with the first that it is told.</summary>
    /// <exception cref="ArgumentException">An option is out of range, or names a product that the rulebook lacks.</exception>
    public TradingVenue(Rulebook rulebook, VenueOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        parts = new VenueParts(rulebook, (options ?? new VenueOptions()).Checked(rulebook));
        connection = Connect(collector);
    }

    /// <summary>The latest time that the venue was told, with Frankfurt's offset.</summary>
    public DateTimeOffset? Now => parts.Clock.HasStarted ? parts.Clock.Now : null;

    /// <summary>Before this time <see cref="AdvanceTo"/> gives no event. Null if it never will without another command.</summary>
    public DateTimeOffset? NextChange => parts.Timetable.NextChange;

    /// <summary>How many orders and unconfirmed block trades are open.</summary>
    public int OpenOrderCount => parts.Orders.OpenCount;

    /// <summary>The ID of the latest trade, or 0 before the first.</summary>
    public long LastTradeId => parts.Events.LastTradeId;

    /// <summary>Whether a venue takes this time, which it does for the years 1900 to 2199.</summary>
    public static bool CanShow(DateTimeOffset time) => VenueClock.CanShow(time);

    /// <summary>Lets time pass up to the command, then carries it out or rejects it, and gives the events of both.</summary>
    public IReadOnlyList<VenueEvent> Execute(Command command)
    {
        connection.Execute(command);
        return collector.Take();
    }

    /// <summary>Lets time pass: phases change, books uncross and orders end. A time that has passed does nothing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is not in the years 1900 to 2199.</exception>
    public IReadOnlyList<VenueEvent> AdvanceTo(DateTimeOffset time)
    {
        connection.AdvanceTo(time);
        return collector.Take();
    }

    /// <summary>A way in for long back-tests, which allocates nothing. The listener gets the events of its commands.</summary>
    public VenueConnection Connect(IVenueListener listener)
    {
        ArgumentNullException.ThrowIfNull(listener);
        return new VenueConnection(parts, listener);
    }

    /// <summary>An open order, or one of the <see cref="VenueOptions.EndedOrdersKept"/> that ended last.</summary>
    public OrderState? FindOrder(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return parts.Orders.Find(id);
    }

    /// <summary>The open orders and unconfirmed block trades, by their numbers.</summary>
    public IReadOnlyList<OrderState> OpenOrders() => [.. parts.Orders.Open.Select(order => order.State())];

    /// <summary>What rests before an order at its price. Null if no order with this ID rests in a book.</summary>
    public QueuePosition? PositionOf(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return parts.Orders.FindOpen(id) is { } order ? parts.Executor.PositionOf(order) : null;
    }

    /// <summary>The series that have open orders or a last price, by product, expiry and strike.</summary>
    public IReadOnlyList<Series> Books() => [.. parts.Markets.All.SelectMany(market => market.Books).Select(book => book.Series)];

    /// <summary>The best levels of a series, and its prices. A series that the venue has not seen has an empty book.</summary>
    public BookDepth Depth(Series series, int levels = int.MaxValue) =>
        MarketOf(series)?.Depth(series, levels) ?? new BookDepth(series);

    /// <summary>The orders that <see cref="Depth"/> shows: bids, then asks, each by price and time.</summary>
    public IReadOnlyList<OrderState> Queue(Series series) =>
        MarketOf(series)?.FindBook(series) is { } book ? [.. parts.Executor.Queue(book).Select(order => order.State())] : [];

    /// <summary>The phase of a product's books now. A product that the rulebook does not know is closed.</summary>
    public Phase PhaseOf(string product) => parts.Markets.Find(product)?.Phase ?? Phase.Closed;

    /// <summary>The phase of one book. It is not the product's while the contract or a leg has its own auction.</summary>
    public Phase PhaseOf(Series series) => MarketOf(series)?.PhaseOf(series) ?? Phase.Closed;

    /// <summary>Why every order in this series would be refused today, whatever its price, size and time; else null.</summary>
    public Refusal? CheckSeries(Series series) => parts.Admission.CheckSeries(MarketOf(series), series);

    /// <summary>The time for a command that names only its day: the first from now on at which the channel trades.</summary>
    public DateTimeOffset TradingTime(string product, Channel channel, DateOnly day)
    {
        var midnight = new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero);
        if (!VenueClock.CanShow(midnight))
        {
            return midnight;
        }

        var clock = parts.Clock;
        var isToday = clock.HasStarted && clock.Day == day;
        var earliest = isToday ? clock.TimeOfDay : TimeOnly.MinValue;
        var time = parts.Markets.Find(product)?.On(day).TradingTime(channel, earliest) ?? earliest;
        return isToday && time == earliest ? clock.Now : Frankfurt.FromLocal(day.ToDateTime(time));
    }

    /// <summary>The whole state. It stays as it is while the venue goes on, and any number of new venues can take it.</summary>
    public VenueSnapshot Snapshot() => new(new Snapshotter(parts).Capture());

    /// <summary>Puts a snapshot into a new venue. There are events only if other rules or options change its orders.</summary>
    /// <exception cref="InvalidOperationException">This venue has already been told a time.</exception>
    public IReadOnlyList<VenueEvent> Restore(VenueSnapshot snapshot)
    {
        ArgumentNullException.ThrowIfNull(snapshot);
        if (parts.Clock.HasStarted)
        {
            throw new InvalidOperationException("Only a new venue can take a snapshot.");
        }

        parts.Events.Begin(collector);
        new Snapshotter(parts).Restore(snapshot.State);
        parts.Events.End();
        return collector.Take();
    }

    /// <summary>What a journal must keep of a product.</summary>
    internal MarketState StateOf(string product) => parts.Markets.Find(product)?.State() ?? new(product, Phase.Closed, null);

    /// <summary>What a journal must keep of a book.</summary>
    internal BookState StateOf(Series series) => MarketOf(series)?.FindBook(series)?.State() ?? new(series, null, null, null);

    private ProductMarket? MarketOf(Series series)
    {
        ArgumentNullException.ThrowIfNull(series);
        return parts.Markets.Find(series.Product);
    }
}
