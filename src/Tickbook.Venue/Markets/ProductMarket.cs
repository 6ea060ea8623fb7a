using Tickbook.Matching;

namespace Tickbook.Venue;

/// <summary>One product at the venue: its phase, its books and its open orders.</summary>
internal sealed class ProductMarket(ProductHistory history, VenueOptions options)
{
    private readonly Dictionary<Series, SeriesBook> books = [];
    private readonly List<OrderEntry> openOrders = [];
    private readonly List<SeriesBook> interrupted = [];
    private readonly List<SeriesBook> linkedContracts = [];
    private LinkedBooks? links;

    public ProductHistory History => history;

    public string Product => history.Id;

    /// <summary>In price units, if the options give the product a market order range.</summary>
    public long? MarketRange { get; } = PriceUnits.From(options.MarketOrderRangeOf(history.Id)?.Points);

    public VolatilityInterruption? Volatility { get; } = options.VolatilityInterruptionOf(history.Id);

    public MarketDay Today { get; private set; } = new(DateOnly.MinValue, null, options);

    public Phase Phase { get; set; }

    /// <summary>The auction or halt that overrides the timetable.</summary>
    public Phase? Forced { get; set; }

    /// <summary>Set if <see cref="Forced"/> is a volatility auction, which ends by itself.</summary>
    public DateTimeOffset? AuctionEnds { get; set; }

    /// <summary>The instant up to which <see cref="Today"/> and the phases hold.</summary>
    public DateTimeOffset NextChange { get; set; }

    /// <summary>Whether the <see cref="MarketSchedule"/> is waiting for <see cref="NextChange"/>.</summary>
    public bool IsScheduled { get; set; }

    /// <summary>Whether the passing of time can cause an event here.</summary>
    public bool IsActive => openOrders.Count > 0 || Forced is not null || interrupted.Count > 0;

    /// <summary>In no particular order.</summary>
    public IReadOnlyList<OrderEntry> OpenOrders => openOrders;

    /// <summary>Every book, in use or not, in no particular order.</summary>
    public IEnumerable<SeriesBook> AllBooks => books.Values;

    /// <summary>The books in use, by series.</summary>
    public IEnumerable<SeriesBook> Books => books.Values.Where(book => book.IsInUse).Order(SeriesBook.BySeries);

    /// <summary>The contracts that are in a volatility auction of their own, by series.</summary>
    public IReadOnlyList<SeriesBook> Interrupted => interrupted;

    /// <summary>The single contracts that paths can lead to, by series.</summary>
    public IReadOnlyList<SeriesBook> LinkedContracts => links is { HasSpreads: true } ? linkedContracts : [];

    public MarketDay On(DateOnly day) => day == Today.Day ? Today : new MarketDay(day, history.On(day).Shown, options);

    /// <summary>Takes the day's rules, and drops the books that are of no more use.</summary>
    public void BeginDay(DateOnly day, Action<SeriesBook> dropped)
    {
        Today = On(day);
        Forced = null;
        AuctionEnds = null;
        links?.Dissolve();
        links = Today.Matching.NewLinks();
        linkedContracts.Clear();
        var kept = books.Values.Where(book => book.IsInUse).SelectMany(book => new[] { book, book.Near, book.Far }).ToHashSet();
        foreach (var book in books.Values)
        {
            if (kept.Contains(book))
            {
                book.BeginDay();
                Link(book);
            }
            else
            {
                books.Remove(book.Series);
                dropped(book);
            }
        }
    }

    public void SetInterruption(SeriesBook book, DateTimeOffset? until)
    {
        book.AuctionEnds = until;
        interrupted.Remove(book);
        if (until is not null)
        {
            interrupted.Add(book);
            interrupted.Sort(SeriesBook.BySeries);
        }
    }

    public SeriesBook? FindBook(Series series) => books.GetValueOrDefault(series) ?? books.GetValueOrDefault(Canonical(series));

    /// <summary>A spread's book is opened together with those of its legs.</summary>
    public SeriesBook OpenBook(Series series)
    {
        if (FindBook(series) is { } existing)
        {
            return existing;
        }

        series = Canonical(series);
        var book = series.IsSpread
            ? new SeriesBook(this, series) { Near = OpenBook(series.NearLeg), Far = OpenBook(series.FarLeg) }
            : new SeriesBook(this, series);
        book.FollowMarket();
        books.Add(series, book);
        Link(book);
        return book;
    }

    public Phase PhaseOf(Series series)
    {
        var hasOwnAuction = FindBook(series.NearLeg)?.AuctionEnds is not null;
        hasOwnAuction |= series.IsSpread && FindBook(series.FarLeg)?.AuctionEnds is not null;
        return hasOwnAuction ? Phase.Auction : Phase;
    }

    public BookDepth Depth(Series series, int levels)
    {
        var book = FindBook(series);
        var depth = book is { IsInUse: true } ? book.Depth(levels) : new BookDepth(series);
        if (levels > 0 && links is not null && PhaseOf(series) == Phase.Continuous)
        {
            depth.SyntheticBid = FindSynthetic(Canonical(series), isBid: true);
            depth.SyntheticAsk = FindSynthetic(Canonical(series), isBid: false);
        }

        return depth;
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

    public MarketState State() => new(Product, Phase, Forced) { AuctionEnds = AuctionEnds };

    public void Restore(MarketState state)
    {
        Phase = state.Phase;
        Forced = state.Forced;
        AuctionEnds = state.AuctionEnds;
    }

    // The months of a plain future or of its spread, as numbers that rise with the expiry.
    private static (long Near, long? Far)? MonthsOf(Series series) =>
        series is { Expiry: { } near, Strike: null, PutCall: null, Version: 0 }
            ? (Number(near), series.FarExpiry is { } far ? Number(far) : null)
            : null;

    private static long Number(Expiry expiry) => (32L * expiry.MonthNumber) + (expiry.Date?.Day ?? 0);

    private BookLevel? FindSynthetic(Series series, bool isBid) =>
        MonthsOf(series) is var (near, far) && links?.FindSynthetic(near, far, isBid) is var (price, quantity)
            ? new BookLevel(PriceUnits.ToDecimal(price), (decimal)quantity, Orders: 0)
            : null;

    private void Link(SeriesBook book)
    {
        if (links is null || MonthsOf(book.Series) is not var (near, far))
        {
            return;
        }

        links.Add(book.Orders, near, far);
        if (far is null)
        {
            linkedContracts.Add(book);
            linkedContracts.Sort(SeriesBook.BySeries);
        }
    }

    // One spelling for each series: the product's own ID, a strike without trailing zeros, and the month where a date names it.
    private Series Canonical(Series series) =>
        series with
        {
            Product = Product,
            Strike = series.Strike is { } strike && Price.TryFrom(strike, out var exact) ? exact.ToDecimal() : series.Strike,
            Expiry = Today.ContractOf(series.Expiry),
            FarExpiry = Today.ContractOf(series.FarExpiry),
        };
}
