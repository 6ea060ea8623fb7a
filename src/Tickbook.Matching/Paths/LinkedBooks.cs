namespace Tickbook.Matching;

/// <summary>Which of several paths at one price trades first.</summary>
public enum PathOrder
{
    /// <summary>The order's own book, then the paths through two books, then those through three.</summary>
    ShortestFirst,

    /// <summary>The reverse.</summary>
    LongestFirst,

    /// <summary>All at once, in proportion to their quantities.</summary>
    ProRata,
}

/// <summary>
/// The single contracts and calendar spreads of one product, which match with each other. A month is any number that is
/// higher for a later expiry. Prices in linked books have at most 60 bits, so that the sum over a path cannot overflow.
/// </summary>
/// <param name="order">Which of several paths at one price trades first.</param>
/// <param name="linksSpreads">Whether a match may hold more than one spread.</param>
public sealed class LinkedBooks(PathOrder order, bool linksSpreads)
{
    private readonly Dictionary<long, PathNode> months = [];
    private readonly List<OrderBook> books = [];
    private readonly PathNode cash = new(index: 0, month: null);

    /// <summary>Whether any path can exist.</summary>
    public bool HasSpreads { get; private set; }

    internal PathOrder Order => order;

    internal bool LinksSpreads => linksSpreads;

    /// <summary>Links the book of a single contract, or with <paramref name="far"/> that of a spread.</summary>
    public void Add(OrderBook book, long near, long? far)
    {
        ArgumentNullException.ThrowIfNull(book);
        var bought = NodeOf(near);
        var sold = far is { } month ? NodeOf(month) : cash;
        bought.Connect(sold, book.Asks);
        sold.Connect(bought, book.Bids);
        books.Add(book);
        if (HasSpreads)
        {
            book.Links = this;
        }
        else if (far is not null)
        {
            HasSpreads = true;
            books.ForEach(linked => linked.Links = this);
        }
    }

    /// <summary>Ends the links of all its books. It must not be used again.</summary>
    public void Dissolve() => books.ForEach(book => book.Links = null);

    /// <summary>The best bid or ask that other books add up to in a series, whether or not that has a book itself.</summary>
    public (long Price, Int128 Quantity)? FindSynthetic(long near, long? far, bool isBid)
    {
        var nearNode = months.GetValueOrDefault(near);
        var farNode = far is { } month ? months.GetValueOrDefault(month) : cash;
        if (nearNode is null || farNode is null)
        {
            return null;
        }

        var best = new BestPaths();
        best.Start(reach: long.MaxValue);
        best.AddSynthetic(this, isBid ? farNode : nearNode, isBid ? nearNode : farNode);
        best.Sort(order);
        return best.Paths.IsEmpty ? null : (isBid ? -best.Cost : best.Cost, best.Measure());
    }

    private PathNode NodeOf(long month)
    {
        if (!months.TryGetValue(month, out var node))
        {
            node = new PathNode(months.Count + 1, month);
            months.Add(month, node);
        }

        return node;
    }
}
