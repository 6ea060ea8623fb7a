namespace Tickbook.Matching.Tests;

/// <summary>One book, whose orders take the IDs 1, 2, 3 and so on. Each step gives the events that it caused.</summary>
public abstract class BookTests
{
    private long lastId;

    private protected BookTests() => Matcher = new Matcher(Tape);

    private protected Tape Tape { get; } = new();

    private protected Matcher Matcher { get; }

    private protected OrderBook Book { get; } = new();

    private protected string[] Buy(long quantity, long? at, Restriction restriction = default) =>
        Enter(isBid: true, quantity, at, restriction);

    private protected string[] Sell(long quantity, long? at, Restriction restriction = default) =>
        Enter(isBid: false, quantity, at, restriction);

    private string[] Enter(bool isBid, long quantity, long? limit, Restriction restriction)
    {
        Assert.True(Matcher.Enter(isBid ? Book.Bids : Book.Asks, ++lastId, limit, quantity, restriction));
        return Tape.Take();
    }
}
