using System.Globalization;
using System.IO.Compression;
using Tickbook.Tables;

namespace Tickbook.Import.Tests.Reference;

/// <summary>Eurex's real lists, held against what the exchange listed and traded.</summary>
public sealed class EurexFilesTests : IDisposable
{
    private static readonly string ProductList = Corpus.PathOf("data/reference/eurex_product_specification.csv");
    private static readonly string Parameters = Corpus.PathOf("data/reference/20220930_tradingParameters.csv");

    private readonly LayeredImports imports = new();

    public void Dispose() => imports.Dispose();

    [CorpusFact]
    public void Every_listed_product_loads_and_the_bundled_rules_survive()
    {
        imports.Day = new DateOnly(2022, 9, 30);
        imports.ImportFiles(ProductList, Parameters);
        var ids = File.ReadLines(ProductList).Skip(1).Select(line => line.Split(',')[0]).ToList();
        Assert.Equal(
            2729,
            ids.Count(id => imports[id] is { Name: not null, Class: not null, Ticks: not null, ContractSize: > 0 })
        );
        Assert.Equal((Allocation.ProRata, "1"), (imports["DAI"].Allocation, $"{imports["FESX"].Ticks}"));
        Assert.Empty(imports.Remarks(RemarkKind.NotUnderstood));

        // Apple split its shares by four in 2020.
        var overwritten = imports.Review.Changes.Where(change => change.BeforeInWords is not null);
        Assert.Equal(
            ["A2AP contract_size 4000"],
            overwritten.Select(change => $"{change.Product} {change.Field.Name} {change.AfterInWords}")
        );
    }

    [CorpusTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_real_trade_is_rejected(bool overAllBundled)
    {
        imports.BaseRules = overAllBundled ? Rulebook.Bundled : Baseline.Rules;
        imports.Day = new DateOnly(2017, 7, 28);
        imports.ImportFiles(ProductList, Parameters);
        var verdicts = Directory.GetFiles(Corpus.PathOf("data/trades")).SelectMany(Trades).Select(imports.Rules.Check).ToList();
        Assert.DoesNotContain(verdicts, verdict => verdict.Outcome == Outcome.Reject);
        Assert.InRange(verdicts.Count(verdict => verdict.Outcome == Outcome.Unknown), 0, verdicts.Count / 1000);
    }

    // The file gives the final settlement day, which for some products is the exchange day after the last trading day.
    [CorpusFact]
    public void No_listed_contract_is_ended_too_early()
    {
        imports.Day = new DateOnly(2015, 11, 27);
        imports.ImportFiles(ProductList);
        var held = 0;
        foreach (var (id, month, settles) in Contracts())
        {
            if (imports.Rules.FindProduct(id, imports.Day) is { } product && product.LastTradingDay(month) is { } last)
            {
                Assert.True(product.Calendar.Next(last) >= settles, $"{id} {month} ends on {last.Iso()}");
                held++;
            }
        }

        Assert.InRange(held, 14_000, int.MaxValue);
    }

    private static IEnumerable<Order> Trades(string path)
    {
        using var table = Table.Open(path);
        var rows = table.Rows().Select(row => table.Header.Zip(row.Cells).ToDictionary());
        foreach (var row in rows.Where(row => row["SecurityType"] != "MLEG"))
        {
            var time = DateTimeOffset.Parse($"{row["Date"]}T{row["Time"]}Z", CultureInfo.InvariantCulture);
            foreach (var column in (string[])["StartPrice", "MaxPrice", "MinPrice", "EndPrice"])
            {
                var price = decimal.Parse(row[column], NumberStyles.Float, CultureInfo.InvariantCulture);
                yield return new Order(row["MarketSegment"], time) { Price = price, Expiry = Expiry.Find(row["MaturityDate"]) };
            }
        }
    }

    private static IEnumerable<(string Id, Expiry Month, DateOnly Settles)> Contracts()
    {
        using var archive = ZipFile.OpenRead(Directory.GetFiles(Corpus.PathOf("data/series")).Single());
        using var text = new StreamReader(archive.Entries.Single().Open());
        for (var id = ""; text.ReadLine()?.Split(';') is { } cells;)
        {
            id = cells[0] == "P" ? cells[1] : id;
            var date = cells[0] == "E" ? Array.ConvertAll(cells[1..6], cell => int.TryParse(cell, out var n) ? n : 0) : [];
            if (date is [_, > 0, ..])
            {
                yield return (id, new Expiry(2000 + date[0], date[1]), new DateOnly(2000 + date[2], date[3], date[4]));
            }
        }
    }
}
