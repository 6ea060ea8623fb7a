namespace Tickbook.Matching.Tests;

/// <summary>The matcher and its naive twin take the same random commands. The seed is in the name of a failing case.</summary>
public sealed class TwinTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_matcher_agrees_with_its_naive_twin(int seed)
    {
        var run = new Run(seed);
        for (var step = 0; step < 1500; step++)
        {
            run.Step();
        }
    }

    private sealed class Run
    {
        private readonly Random _random;
        private readonly Tape _ours = new();
        private readonly Tape _theirs = new();
        private readonly Matcher _matcher;
        private readonly (OrderBook Book, NaiveBook Twin)[] _books;
        private readonly int _prices;
        private readonly long _priceGap;
        private readonly long _largest;
        private long _lastId;

        // The seed also picks the shape: few or many books and prices, prices far apart, lots from tiny to 63 bits.
        public Run(int seed)
        {
            _random = new Random(seed);
            _matcher = new Matcher(_ours);
            _books = [.. Enumerable.Range(0, Pick(1, 1, 3, 200)).Select(_ => (new OrderBook(), new NaiveBook(_theirs)))];
            _prices = Pick(2, 6, 40);
            _priceGap = Pick(1, 5_000_000, 1L << 40);
            _largest = Pick(3, 100, 100, 1L << 31, long.MaxValue);
        }

        public void Step()
        {
            var dice = _random.Next(100);
            var id = dice < 55 ? ++_lastId : Math.Max(0, _lastId - _random.Next(40));
            var (book, twin) = _books[id % _books.Length];
            var (side, quantity) = (Pick(BookSide.Bid, BookSide.Ask), 1 + _random.NextInt64(_largest));
            long? limit = _random.Next(15) == 0 ? null : (_random.Next(_prices) + ((int)side * _prices / 2) - 1) * _priceGap;
            var restriction = _random.Next(4) == 0 ? Pick(Restriction.ImmediateOrCancel, Restriction.BookOrCancel) : default;
            switch (dice)
            {
                case < 58:
                    Assert.Equal(
                        twin.Enter(id, side, limit, quantity, restriction),
                        _matcher.Enter(book, id, side, limit, quantity, restriction));
                    break;
                case < 75:
                    limit = Pick(limit, twin.Resting.FirstOrDefault(order => order.Id == id)?.Limit);
                    Assert.Equal(twin.Modify(id, limit, quantity, restriction), _matcher.Modify(id, limit, quantity, restriction));
                    break;
                case < 93:
                    Assert.Equal(twin.Cancel(id), _matcher.Cancel(id));
                    break;
                case < 95:
                    book.ProRata = twin.ProRata = !twin.ProRata;
                    break;
                case < 97:
                    book.InAuction = twin.InAuction = true;
                    break;
                default:
                    twin.Uncross(limit);
                    _matcher.Uncross(book, limit);
                    break;
            }

            Assert.Equal(_theirs.Take(), _ours.Take());
            Assert.Equal(twin.Resting.Select(order => order.Id), _matcher.Resting(book));
        }

        private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];
    }
}
