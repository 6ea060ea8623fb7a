using Tickbook.Venue;

namespace Tickbook.Bench.Matching;

/// <summary>Deals a flow's orders out over the eight months of a linked future, and some over its 28 spreads.</summary>
internal static class SpreadFlow
{
    public const string Product = "FVS";
    public const int Months = 8;

    private const long CentreOfFlow = 10_000;
    private const long CentsBetweenMonths = 50;

    // The months first, and then the spreads.
    private static readonly (int Near, int? Far)[] Legs =
    [
        .. Enumerable.Range(0, Months).Select(month => (month, (int?)null)),
        .. Enumerable.Range(0, Months).SelectMany(far => Enumerable.Range(0, far).Select(near => (near, (int?)far))),
    ];

    public static Series[] Books { get; } =
    [.. Legs.Select(legs => new Series(Product, Month(legs.Near)) { FarExpiry = legs.Far is { } far ? Month(far) : null })];

    /// <summary>Each order keeps its distance from the centre of its book, and the centres of all books agree.</summary>
    public static Step[] Of(Step[] flow, int percentSpreads)
    {
        var random = new Random(1);
        return Array.ConvertAll(flow, step =>
        {
            var month = random.Next(Months);
            var spread = random.Next(Months, Legs.Length);
            var book = random.Next(100) < percentSpreads ? spread : month;
            var (near, far) = Legs[book];
            var shift = (near * CentsBetweenMonths) - (CentreOfFlow + (far * CentsBetweenMonths) ?? 0);
            return step with { Book = (byte)book, Price = step.Price + shift };
        });
    }

    // On 2019-06-03, the day of the flow, June is the first of the listed months.
    private static Expiry Month(int index) => new(2019 + ((5 + index) / 12), 1 + ((5 + index) % 12));
}
