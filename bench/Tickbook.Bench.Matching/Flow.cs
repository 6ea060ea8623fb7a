using System.Globalization;
using Tickbook.Matching;

namespace Tickbook.Bench.Matching;

/// <summary>A new order, or with no quantity a cancel. Prices are in cents.</summary>
internal readonly record struct Step(long Id, long Price, long Quantity, bool IsBid, Restriction Restriction)
{
    /// <summary>Its place in the flow.</summary>
    public int Index { get; init; }

    /// <summary>Which series it is for, in a flow of several.</summary>
    public byte Book { get; init; }

    public bool IsCancel => Quantity == 0;
}

/// <summary>The commands of one book.</summary>
internal static class Flow
{
    /// <summary>Reads the columns <c>action,id,side,price,quantity,tif</c>, in that order and with numbers for IDs.</summary>
    public static Step[] Read(string path) => Numbered(File.ReadLines(path).Skip(1).Select(line => Parse(line.Split(','))));

    /// <summary>A book of about 4,000 orders around 100.00, where one command in sixteen takes from it.</summary>
    public static Step[] Generate(int count)
    {
        var random = new Random(1);
        var steps = new Step[count];
        var entered = new List<long>();
        for (var i = 0; i < count; i++)
        {
            var isBid = random.Next(2) == 0;
            var outward = isBid ? -5 : 5;
            if (random.Next(16) == 0)
            {
                steps[i] = new Step(i, 10_000 - (3 * outward), random.Next(1, 600), isBid, Restriction.ImmediateOrCancel);
            }
            else if (random.Next(8_000) < entered.Count)
            {
                var at = random.Next(entered.Count);
                steps[i] = new Step { Id = entered[at] };
                entered[at] = entered[^1];
                entered.RemoveAt(entered.Count - 1);
            }
            else
            {
                var ticksAway = 1 + random.Next(1 << random.Next(9));
                steps[i] = new Step(i, 10_000 + (outward * ticksAway), 10 * random.Next(1, 50), isBid, Restriction.None);
                entered.Add(i);
            }
        }

        return Numbered(steps);
    }

    public static Step[] Numbered(IEnumerable<Step> steps) => [.. steps.Select((step, index) => step with { Index = index })];

    private static Step Parse(string[] cells) =>
        cells[0] == "cancel"
            ? new Step { Id = long.Parse(cells[1], CultureInfo.InvariantCulture) }
            : new Step(
                long.Parse(cells[1], CultureInfo.InvariantCulture),
                (long)(decimal.Parse(cells[3], CultureInfo.InvariantCulture) * 100),
                long.Parse(cells[4], CultureInfo.InvariantCulture),
                cells[2] == "buy",
                cells[5] == "ioc" ? Restriction.ImmediateOrCancel : Restriction.None
            );
}
