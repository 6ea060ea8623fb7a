using System.Text.RegularExpressions;

namespace Tickbook.Tests;

/// <summary>Every strike table and gradation of the texts, at both ends of each range of terms.</summary>
public sealed partial class StrikeTableTests
{
    // The first of a month, so that a term of n is the contract n - 1 months on.
    private const string Later = "2019-07-01",
        Earlier = "2019-03-01";

    private static readonly int[][] ThreeTerms =
    [
        [1, 3],
        [4, 12],
        [13, 60],
    ];

    [Theory]
    [InlineData("OSTX OEDV OMWO", "12:50 60:100")]
    [InlineData("ODAX OSMI", "12:50 24:100 60:200")]
    [InlineData("OSLI OMAS OMEN OMEM OMEA OMEE OMEL OES* OST*", "3:5 12:10 24:20 60:50")]
    [InlineData("OESB OSTB", "3:2.5 12:5 24:10 60:20")]
    [InlineData("OESX", "6:25 36:50 60:100")]
    [InlineData("ODIV OMEU OMEP OMEG OMEV OMWN", "12:5 60:10")]
    [InlineData("OGTI OMRU OSMM OXXP OLCP OMCP OSCP OXXE OLCE OMCE OSCE", "3:5 12:10 60:20")]
    [InlineData("OFOX", "60:25")]
    [InlineData("OSEN", "12:200 60:400")]
    [InlineData("ORDX ORDE OCEE OATX OATF OMEF OMWP", "6:25 12:50 60:100")]
    [InlineData("OEXF", "6:25 24:50")]
    [InlineData("O2MX", "3:100 12:200 60:400")]
    [InlineData("OTDX", "3:10 12:20 60:40")]
    [InlineData("ODX1/2/4/5 OSM1/2/4/5", "1:50")]
    [InlineData("OEB1/2/4/5", "1:2.5")]
    [InlineData("OES1/2/4/5", "1:25")]
    [InlineData("O2MX", "12:50 60:100", "2015-06-01")]
    [InlineData("OTDX", "3:5 12:10 60:20", "2015-06-01")]
    public void Index_options_step_as_their_paragraph_says(string products, string stepsUpToTerm, string day = Later)
    {
        var ids = products
            .Split(' ')
            .SelectMany(id => id[^1] == '*' ? "ACEFGHILMNORSTUVYZ".Select(sector => id[..^1] + sector) : SpecText.Ids(id));
        foreach (var id in ids)
        {
            var first = 1;
            foreach (var pair in stepsUpToTerm.Split(' ').Select(range => range.Split(':').Select(Number).ToArray()))
            {
                AssertBand(id, day, [first, (int)pair[0]], "More than 0", pair[1].Text());
                first = (int)pair[0] + 1;
            }
        }
    }

    [CorpusFact]
    public void Fund_options_agree_with_both_tables()
    {
        var rows = SpecText.Of("index-and-etf-strikes").Rows().FindAll(row => row is [_, [>= '0' and <= '9', ..], _, _]);
        Assert.Equal(3 + 9, rows.Count);
        for (var column = 0; column < 3; column++)
        {
            foreach (var (id, row) in ((string[])["EXS1", "EUN2", "XMT"]).Zip(rows))
            {
                AssertBand(id, Later, ThreeTerms[column], "More than 0", row[column + 1]);
            }

            foreach (var id in (string[])["DBX1", "DBXA", "DBXW"])
            {
                rows[3..].ForEach(row => AssertBand(id, Later, ThreeTerms[column], row[0], row[column + 1]));
            }
        }
    }

    [CorpusTheory]
    [InlineData("AAI", Later)]
    [InlineData("AXAE", Later)]
    [InlineData("INNE", Later)]
    [InlineData("INN", Earlier)]
    public void Paragraph_3_agrees_in_every_band(string id, string day)
    {
        var rows = Bands(SpecText.Of("stock-option-strikes").Between("(3)", "(10)"));
        foreach (var row in rows[..8])
        {
            AssertBand(id, day, [1], row[0], row[1]);
            AssertBand(id, day, [2, 3], row[0], row[2]);
            AssertBand(id, day, [4, 12], row[3], row[4]);
        }

        rows[8..].ForEach(row => AssertBand(id, day, [13, 60], row[0], row[1]));
    }

    [CorpusFact]
    public void Paragraph_10_agrees_in_every_band()
    {
        var rows = Bands(SpecText.Of("stock-option-strikes").Between("(10)"));
        foreach (var row in rows[..8])
        {
            AssertBand("INN", Later, [1, 3], row[0], row[1]);
            AssertBand("INN", Later, [4, 12], row[2], row[3]);
        }

        rows[8..].ForEach(row => AssertBand("INN", Later, [13, 60], row[0], row[1]));
    }

    private static List<string[]> Bands(string paragraph)
    {
        var rows = paragraph.Rows().FindAll(row => row[0].Contains('≤') || row[0].Contains('<'));
        Assert.Equal(8 + 10, rows.Count);
        return rows;
    }

    private static void AssertBand(string id, string day, int[] terms, string band, string interval)
    {
        var step = Number(interval);
        var (bottom, top) = Figure().Matches(band).Select(match => Number(match.Value)).ToArray() switch
        {
            [var low, var high] => (low, high),
            [var only] when band.StartsWith("EP", StringComparison.Ordinal) || band.StartsWith("Up", StringComparison.Ordinal) =>
                (0, only),
            var open => (open[0], open[0] + (5 * step)),
        };
        var expected = Enumerable.Range(1, (int)((top - bottom) / step)).Select(i => bottom + (i * step)).ToList();
        Assert.Equal(top, expected[^1]);
        foreach (var month in terms.Select(term => Day(day).AddMonths(term - 1)))
        {
            // A fifth Friday is rare, so a weekly is asked for by a full date.
            var expiry =
                char.IsDigit(id[^1]) && terms[^1] == 1 ? new Expiry(month.AddDays(4)) : new Expiry(month.Year, month.Month);
            Assert.Equal(expected, Product(id, day).Strikes(expiry, bottom + 0.001m, top));
        }
    }

    [GeneratedRegex(@"\d[\d.]*")]
    private static partial Regex Figure();
}
