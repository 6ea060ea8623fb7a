using System.Globalization;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>A row of books.csv: a series to trade, its usual price, and the least distance between two of its quotes.</summary>
internal sealed record DemoBook(string Product, decimal? Strike, PutCall? PutCall, decimal Price, decimal Step)
{
    private const string File = "demo/books.csv";

    public static IReadOnlyList<DemoBook> All { get; } = Read();

    /// <summary>A morning on which every book trades, from the last day that the bundled rules vouch for.</summary>
    public static DateTimeOffset Opening(Rulebook rulebook)
    {
        var day = Rulebook.Bundled.CompleteUntil ?? rulebook.Amendments[^1].Effective;
        var morning = Enumerable
            .Range(0, 14)
            .Select(day.AddDays)
            .FirstOrDefault(next => All.All(book => rulebook.FindProduct(book.Product, next)?.Hours().IsOpen != false), day);
        return Frankfurt.FromLocal(morning.ToDateTime(new TimeOnly(10, 0)));
    }

    /// <summary>Next month's contract is alive on every day of this one.</summary>
    public Series SeriesOn(DateOnly day) =>
        new(Product, new Expiry(day.AddMonths(1).Year, day.AddMonths(1).Month), Strike, PutCall);

    /// <summary>Valid prices around the usual one, ascending, with as many on each side as there are above zero.</summary>
    public List<decimal> Prices(TickLadder ticks, int eachSide)
    {
        List<decimal> prices = [ticks.RoundUp(Price)];
        for (var i = 0; i < eachSide && ticks.RoundDown(prices[0] - Step) is > 0 and var below; i++)
        {
            prices.Insert(0, below);
            prices.Add(ticks.RoundUp(prices[^1] + Step));
        }

        return prices;
    }

    private static List<DemoBook> Read()
    {
        using var stream = typeof(DemoBook).Assembly.GetManifestResourceStream(File)!;
        using var table = Table.Open(stream, File);
        return
        [
            .. table
                .Rows()
                .Select(row => row.Cells)
                .Select(cells => new DemoBook(
                    cells[0],
                    cells[1].Length == 0 ? null : Number(cells[1]),
                    cells[2] switch
                    {
                        "C" => Tickbook.PutCall.Call,
                        "P" => Tickbook.PutCall.Put,
                        _ => null,
                    },
                    Number(cells[3]),
                    Number(cells[4])
                )),
        ];

        static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
    }
}
