using System.Globalization;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>A row of books.csv.</summary>
/// <param name="Product">The product to trade.</param>
/// <param name="Strike">An option's strike. If it is not listed, the next listed one takes its place.</param>
/// <param name="PutCall">An option's right.</param>
/// <param name="Price">The usual price.</param>
/// <param name="Step">The least distance between two quotes.</param>
/// <param name="Spread">A calendar spread's usual price. If given, the spread and the second month are traded too.</param>
internal sealed record DemoBook(string Product, decimal? Strike, PutCall? PutCall, decimal Price, decimal Step, decimal? Spread)
{
    private const string File = "demo/books.csv";

    public static IReadOnlyList<DemoBook> All { get; } = Read();

    /// <summary>0 for the front month, 1 for the next.</summary>
    public int Month { get; init; }

    /// <summary>The far month of the calendar spread.</summary>
    public DemoBook Far => this with { Month = 1, Price = Price - Spread!.Value };

    /// <summary>Ten o'clock today, or on the latest day before it on which every book trades.</summary>
    public static DateTimeOffset Opening(Rulebook rulebook, TimeProvider real)
    {
        var today = Frankfurt.Today(real);
        var day = Enumerable
            .Range(0, 14)
            .Select(back => today.AddDays(-back))
            .FirstOrDefault(day => All.All(book => rulebook.FindProduct(book.Product, day)?.Hours().IsOpen != false), today);
        return Frankfurt.FromLocal(day.ToDateTime(new TimeOnly(10, 0)));
    }

    /// <summary>A series that is listed on the day of the rules, and does not expire on it.</summary>
    public Series SeriesBy(ProductRules rules)
    {
        // Where the rules know no listing cycle, the coming months are taken.
        var later = rules.Day.AddMonths(1 + Month);
        var listed = rules.Expiries()?.Where(contract => contract.Expiry.Date is null && contract.LastTradingDay > rules.Day);
        var expiry = listed?.ElementAtOrDefault(Month)?.Expiry ?? new Expiry(later.Year, later.Month);
        var strike = Strike is { } wanted ? rules.Strikes(expiry, wanted, 2 * wanted)?.FirstOrDefault(wanted) ?? wanted : Strike;
        return new Series(Product, expiry, strike, PutCall);
    }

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
        return [.. table.Rows().Select(row => Of(row.Cells))];

        static DemoBook Of(IReadOnlyList<string> cells) =>
            new(
                cells[0],
                Number(cells[1]),
                WordText.Right(cells[2]),
                Number(cells[3])!.Value,
                Number(cells[4])!.Value,
                Number(cells[5])
            );

        static decimal? Number(string text) => text.Length == 0 ? null : decimal.Parse(text, CultureInfo.InvariantCulture);
    }
}
