using System.Numerics;

namespace Tickbook.Matching.Tests;

/// <summary>The three schemes as their rules state them, on a list that is given oldest first.</summary>
internal static class NaiveAllocation
{
    public static List<(T Item, long Share)> Share<T>(
        AllocationScheme scheme,
        IEnumerable<T> oldestFirst,
        Func<T, long> sizeOf,
        BigInteger wanted
    )
    {
        var queue = oldestFirst.OrderByDescending(item => scheme == AllocationScheme.ProRata ? sizeOf(item) : 0).ToList();
        var behind = queue.Aggregate(BigInteger.Zero, (sum, item) => sum + sizeOf(item));
        var shares = new List<(T, long)>();
        foreach (var item in queue.TakeWhile(_ => wanted > 0))
        {
            var size = sizeOf(item);
            var (square, squareOfYounger) = (BigInteger.Pow(behind, 2), BigInteger.Pow(behind - size, 2));
            var (quotient, rest) = scheme switch
            {
                AllocationScheme.ProRata => BigInteger.DivRem(wanted * size, behind),
                AllocationScheme.TimeProRata => BigInteger.DivRem(wanted * (square - squareOfYounger), square),
                _ => (wanted, 0),
            };
            var share = (long)BigInteger.Min(size, quotient + rest.Sign);
            shares.Add((item, share));
            wanted -= share;
            behind -= size;
        }

        return shares;
    }
}
