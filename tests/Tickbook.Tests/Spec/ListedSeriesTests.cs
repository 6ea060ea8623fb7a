using System.Globalization;
using System.IO.Compression;
using Xunit.Abstractions;

namespace Tickbook.Tests;

/// <summary>The rulebook against every series that Eurex listed on one day.</summary>
public sealed class ListedSeriesTests(ITestOutputHelper output)
{
    private static readonly DateOnly Listed = Day("2015-11-27");

    [CorpusFact]
    public void No_series_is_rejected_and_few_are_off_their_grid()
    {
        var verdicts = Series().Select(series => (series.Order, Verdict: Rulebook.Bundled.Check(series.Order))).ToList();
        Assert.Equal(221_451, verdicts.Count);
        Assert.Empty(
            verdicts
                .Where(series => series.Verdict.Outcome == Outcome.Reject)
                .Select(series => $"{series.Order} {series.Verdict}")
        );

        var ruled = verdicts.FindAll(series =>
            series is { Order.Strike: not null, Verdict.Outcome: not Outcome.Unknown }
            && !series.Verdict.Unchecked.Contains("strike")
            && Rulebook.Bundled.Product(series.Order.Product, Listed).Specification.Grid is not null
        );
        var warned = ruled.Count(series => series.Verdict.Outcome == Outcome.Warn);
        output.WriteLine($"{warned} of {ruled.Count} series with a strike rule get a warning.");
        Assert.InRange(ruled.Count, 30_000, verdicts.Count);
        Assert.InRange(warned, 1, ruled.Count * 3 / 100);
    }

    [CorpusFact]
    public void Last_trading_days_agree_with_the_days_of_final_settlement()
    {
        var compared = 0;
        foreach (var (order, settles) in Series().DistinctBy(series => (series.Order.Product, series.Order.Expiry)))
        {
            // Finnish options follow Helsinki's holidays, which no text gives.
            if (
                Rulebook.Bundled.FindProduct(order.Product, Listed) is { Group: not ['F', 'I', ..] } product
                && order.Expiry is { Date: null } expiry
                && product.LastTradingDay(expiry) is { } last
            )
            {
                var settlesNextDay =
                    product is { Class: "index-option", Currency: "CHF" }
                    || product.Name!.Contains("MSCI", StringComparison.Ordinal);
                Assert.Equal(
                    (product.Id, settles),
                    (product.Id, settlesNextDay ? product.Specification.Calendar.After(last) : last)
                );
                compared++;
            }
        }

        Assert.InRange(compared, 1000, int.MaxValue);
    }

    private static IEnumerable<(Order Order, DateOnly Settles)> Series()
    {
        using var archive = ZipFile.OpenRead(Directory.GetFiles(Corpus.PathOf("data/series")).Single());
        using var reader = new StreamReader(archive.Entries.Single().Open());
        var (product, expiry, settles) = ("", default(Expiry), default(DateOnly));
        while (reader.ReadLine()?.Split(';', StringSplitOptions.TrimEntries) is { } cells)
        {
            if (cells[0] == "P")
            {
                product = cells[1];
            }
            else if (cells[0] == "E")
            {
                settles = new DateOnly(Year(cells[3]), Whole(cells[4]), Whole(cells[5]));
                expiry = cells[2] == "" ? new Expiry(settles) : new Expiry(Year(cells[1]), Whole(cells[2]));
            }
            else if (cells[0] == "S")
            {
                var strike = cells[1] == "" ? (decimal?)null : Number(cells[2]);
                yield return (
                    new Order(product, Listed)
                    {
                        Expiry = expiry,
                        Strike = strike,
                        Version = Whole(cells[3]),
                    },
                    settles
                );
            }
        }

        static int Whole(string cell) => cell == "" ? 0 : int.Parse(cell, CultureInfo.InvariantCulture);

        static int Year(string cell) => 2000 + (Whole(cell) % 100);
    }
}
