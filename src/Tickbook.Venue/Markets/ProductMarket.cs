namespace Tickbook.Venue;

/// <summary>One product at the venue: its phase, its books and its open orders.</summary>
internal sealed class ProductMarket(ProductHistory history)
{
    private readonly Dictionary<Series, SeriesBook> books = [];
    private readonly List<OrderEntry> openOrders = [];
    private (Series? Asked, SeriesBook? Book) lastFound;

    public ProductHistory History { get; } = history;

    public string Product => History.Id;

    public MarketDay Today { get; private set; } = new(DateOnly.MinValue, null);

    public Phase Phase { get; set; }

    public Phase? Forced { get; set; }

    /// <summary>The instant up to which <see cref="Today"/> and <see cref="Phase"/> hold.</summary>
    public DateTimeOffset NextChange { get; set; }

    /// <summary>Whether the <see cref="Timetable"/> is waiting for <see cref="NextChange"/>.</summary>
    public bool IsScheduled { get; set; }

    /// <summary>Otherwise time can pass without a word about it.</summary>
    public bool IsActive => openOrders.Count > 0 || Forced is not null;

    /// <summary>In no particular order.</summary>
    public IReadOnlyList<OrderEntry> OpenOrders => openOrders;

    public IEnumerable<SeriesBook> Books => InOrder(books.Values);

    public IEnumerable<SeriesBook> BooksInAuction => InOrder(books.Values.Where(book => book.Orders.InAuction));

    /// <summary>Takes the day's rules, and drops the books that are of no more use.</summary>
    public void BeginDay(DateOnly day, Action<SeriesBook> dropped)
    {
        (Today, Forced, lastFound) = (new MarketDay(day, History.On(day).Shown), null, default);
        foreach (var book in books.Values)
        {
            (book.High, book.Low) = (null, null);
            if (!book.IsInUse)
            {
                books.Remove(book.Series);
                dropped(book);
            }
        }
    }

    public MarketState State() => new(Product, Phase, Forced);

    public void Restore(MarketState state)
    {
        Phase = state.Phase;
        Forced = state.Forced;
    }

    public SeriesBook? FindBook(Series series)
    {
        if (!ReferenceEquals(series, lastFound.Asked) || lastFound.Book is null)
        {
            lastFound = (series, books.GetValueOrDefault(series) ?? books.GetValueOrDefault(Canonical(series)));
        }

        return lastFound.Book;
    }

    public SeriesBook OpenBook(Series series)
    {
        if (FindBook(series) is not { } book)
        {
            book = new SeriesBook(this, Canonical(series));
            books.Add(book.Series, book);
        }

        return book;
    }

    public void Add(OrderEntry order)
    {
        order.OpenIndex = openOrders.Count;
        openOrders.Add(order);
        order.Book.OpenOrders++;
    }

    public void Remove(OrderEntry order)
    {
        var last = openOrders[order.OpenIndex] = openOrders[^1];
        last.OpenIndex = order.OpenIndex;
        openOrders.RemoveAt(openOrders.Count - 1);
        order.Book.OpenOrders--;
    }

    // By series, because the order of events must not depend on when each book was opened.
    private static IEnumerable<SeriesBook> InOrder(IEnumerable<SeriesBook> books) =>
        books
            .Where(book => book.IsInUse)
            .OrderBy(book => (book.Series.Expiry?.MonthNumber, book.Series.Expiry?.Date))
            .ThenBy(book => (book.Series.Strike, book.Series.PutCall, book.Series.Version));

    // One spelling for each series: the product's own ID, a strike without trailing zeros, and the month where a date names it.
    private Series Canonical(Series series) =>
        series with
        {
            Product = Product,
            Strike = series.Strike is { } strike && Price.TryFrom(strike, out var exact) ? exact.ToDecimal() : series.Strike,
            Expiry =
                series.Expiry?.Date is { } day
                && new Expiry(day.Year, day.Month) is var month
                && Today.Rules?.Expiries.LastTradingDay(month) == day
                    ? month
                    : series.Expiry,
        };
}
