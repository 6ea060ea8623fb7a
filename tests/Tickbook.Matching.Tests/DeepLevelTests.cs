namespace Tickbook.Matching.Tests;

/// <summary>
/// Two pro-rata levels that swell and drain again, beside the naive twin. Their rankings then have to take in bursts, pass
/// over orders that left, start afresh and change hands. The seed is in the name of a failing case.
/// </summary>
public sealed class DeepLevelTests
{
    private readonly Tape ours = new();
    private readonly Tape theirs = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_deep_level_is_shared_as_its_naive_twin_shares_it(int seed)
    {
        var random = new Random(seed);
        var (matcher, book, twin) = (new Matcher(ours), new OrderBook(), new NaiveBook(theirs));
        var largest = Pick(3, 12, 400, 100_000);
        var id = 0L;
        for (var round = 0; round < 150; round++)
        {
            var arrivals = round % 50 == 10 ? 1200 : Pick(0, 1, 5, 30);
            for (var i = 0; i < arrivals; i++)
            {
                Enter(isBid: false, Pick(100, 101), 1 + random.Next(largest));
            }

            var cancelledOfHundred = Pick(0, 2, 2, 10, 10, 90);
            foreach (var order in twin.Resting.ToList())
            {
                var (dice, fewer) = (random.Next(100), 1 + random.NextInt64(order.Leaves));
                if (dice < cancelledOfHundred)
                {
                    Assert.Equal(twin.Cancel(order.Id), matcher.Cancel(order.Id));
                }
                else if (dice >= 97)
                {
                    Assert.Equal(twin.Modify(order.Id, order.Limit, fewer), matcher.Modify(order.Id, order.Limit, fewer));
                }
            }

            var offered = twin.Resting.Sum(order => order.Leaves);
            book.Scheme = twin.Scheme =
                random.Next(20) > 0 ? AllocationScheme.ProRata : Enum.GetValues<AllocationScheme>()[random.Next(3)];
            Enter(isBid: true, 101, 1 + random.NextInt64(offered / Pick(1, 10, 100, 1000)), Restriction.ImmediateOrCancel);
            Assert.Equal(theirs.Take(), ours.Take());
        }

        void Enter(bool isBid, long limit, long quantity, Restriction restriction = default) =>
            Assert.Equal(
                twin.Enter(++id, isBid, limit, quantity, restriction),
                matcher.Enter(isBid ? book.Bids : book.Asks, id, limit, quantity, restriction)
            );

        int Pick(params int[] choices) => choices[random.Next(choices.Length)];
    }
}
