using System.Globalization;
using System.IO.Compression;

namespace Tickbook.Tests;

/// <summary>A series in Eurex Clearing's settlement file, with the day on which it settles.</summary>
internal sealed record ListedSeries(Order Order, DateOnly Settles)
{
    public static readonly DateOnly ListedOn = Day("2015-11-27");

    private static readonly Lazy<List<ListedSeries>> Loaded = new(() => [.. Read()]);

    public static IReadOnlyList<ListedSeries> All => Loaded.Value;

    /// <summary>A flexible contract has no contract month, and is traded as a block only.</summary>
    public bool IsFlexible => Order.Channel == Channel.Tes;

    private static IEnumerable<ListedSeries> Read()
    {
        using var archive = ZipFile.OpenRead(Directory.GetFiles(Corpus.PathOf("data/series")).Single());
        using var reader = new StreamReader(archive.Entries.Single().Open());
        var product = "";
        ListedSeries? contract = null;
        while (reader.ReadLine()?.Split(';', StringSplitOptions.TrimEntries) is { } cells)
        {
            if (cells[0] == "P")
            {
                product = cells[1];
            }
            else if (cells[0] == "E")
            {
                contract = Contract(product, cells);
            }
            else if (cells[0] == "S" && contract is not null)
            {
                var strike = cells[1] == "" ? (decimal?)null : Number(cells[2]);
                yield return contract with { Order = contract.Order with { Strike = strike, Version = Whole(cells[3]) } };
            }
        }
    }

    private static ListedSeries Contract(string product, string[] cells)
    {
        var settles = new DateOnly(Year(cells[3]), Whole(cells[4]), Whole(cells[5]));
        var order =
            cells[2] == ""
                ? new Order(product, ListedOn) { Expiry = new Expiry(settles), Channel = Channel.Tes }
                : new Order(product, ListedOn) { Expiry = new Expiry(Year(cells[1]), Whole(cells[2])) };
        return new ListedSeries(order, settles);
    }

    private static int Whole(string cell) => cell == "" ? 0 : int.Parse(cell, CultureInfo.InvariantCulture);

    private static int Year(string cell) => 2000 + (Whole(cell) % 100);
}
