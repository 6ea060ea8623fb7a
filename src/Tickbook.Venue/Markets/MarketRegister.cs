using System.Runtime.CompilerServices;

namespace Tickbook.Venue;

/// <summary>Finds a product's market and a series' book, as they stand at the venue's time.</summary>
internal sealed class MarketRegister(Rulebook rulebook, VenueOptions options, Timetable timetable)
{
    private const int RecentBooks = 256;

    private readonly Dictionary<string, ProductMarket> markets = new(StringComparer.OrdinalIgnoreCase);

    // Callers pass the same few Series objects again and again. Finding those by reference saves hashing their values.
    private readonly (Series Asked, SeriesBook Book, MarketDay Day)[] recent = new (Series, SeriesBook, MarketDay)[RecentBooks];

    /// <summary>By product.</summary>
    public IEnumerable<ProductMarket> All =>
        markets.Values.Distinct().OrderBy(market => market.Product, StringComparer.Ordinal).Select(Current);

    /// <summary>Null if the rulebook never knows the product.</summary>
    public ProductMarket? Find(string product)
    {
        if (!markets.TryGetValue(product, out var market))
        {
            if (rulebook.FindHistory(product) is not { } history)
            {
                return null;
            }

            market = markets.GetValueOrDefault(history.Id) ?? new ProductMarket(history, options);
            markets[product] = markets[history.Id] = market;
        }

        return Current(market);
    }

    /// <summary>Null if the series has no book.</summary>
    public SeriesBook? FindBook(Series series)
    {
        ref var known = ref recent[RuntimeHelpers.GetHashCode(series) & (RecentBooks - 1)];
        var isKnown = ReferenceEquals(known.Asked, series) && known.Book.Market.Today == known.Day;
        return isKnown && timetable.IsCurrent(known.Book.Market) ? known.Book : FindByValue(series, ref known);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SeriesBook? FindByValue(Series series, ref (Series Asked, SeriesBook Book, MarketDay Day) known)
    {
        var book = Find(series.Product)?.FindBook(series);
        if (book is not null)
        {
            known = (series, book, book.Market.Today);
        }

        return book;
    }

    private ProductMarket Current(ProductMarket market)
    {
        if (!timetable.IsCurrent(market))
        {
            timetable.Review(market);
        }

        return market;
    }
}
