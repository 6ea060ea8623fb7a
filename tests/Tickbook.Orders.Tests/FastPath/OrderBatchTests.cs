using System.Globalization;
using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders.Tests;

public sealed class OrderBatchTests
{
    private static readonly string[] Oddities =
    [
        "",
        " ",
        "0",
        "-1",
        "NULL",
        "x",
        "1e2",
        "100.0",
        "5.050000001",
        "\"",
        "\"a\"\"b\"",
        "\"a\nb\"",
        "a\rb",
        "1,2;3",
        "2019-03-31 02:30:00",
        "7 ",
    ];

    [Theory]
    [InlineData(',', "\n", false, "{0:yyyy-MM-dd HH:mm:ss}")]
    [InlineData(';', "\r\n", false, "{0:yyyy-MM-ddTHH:mm:ss.fff}Z")]
    [InlineData(',', "\r\n", true, "{0:HH:mm:ss}")]
    [InlineData('\t', "\n", true, "{0:yyyy-MM-dd}")]
    public void Batches_give_the_report_and_summary_of_the_plain_reader(
        char delimiter,
        string lineEnd,
        bool hasQuotes,
        string timePattern
    )
    {
        var file = RandomFile(delimiter, lineEnd, hasQuotes, timePattern);
        var reading = new ReadOptions { DecimalComma = delimiter == ';', Set = ["high=160"] };
        var options = new CheckOptions
        {
            Format = ReportFormat.Csv,
            OnlyProblems = hasQuotes,
            Reading = reading,
            Threads = 2,
        };

        var (plain, fast) = (new Checked(file, options with { UsesFastPath = false }), new Checked(file, options));

        Assert.Equal(plain.Report, fast.Report);
        Assert.Equal(plain.Notes, fast.Notes);
        Assert.Equal(plain.Summary.Unchecked, fast.Summary.Unchecked);
        Assert.Equal(plain.Summary.Rows, fast.Summary.Rows);
        Assert.Equal(0, plain.Summary.FastRows);
        Assert.InRange(fast.Summary.FastRows, 6000, 7900);
        Assert.InRange(plain.Summary.RowsWith(Outcome.Pass), 4000, 7900);
    }

    [Fact]
    public void A_batch_takes_the_regular_rows_up_to_the_first_other()
    {
        var chunk = new Chunk();
        chunk.Fill("a,\"b,c\"\r\n\"d\",\r\ne,f,g\r\nh,i\r\n"u8, 1);
        var batch = new RowBatch(2, (byte)',');

        batch.Split(chunk, 0);

        var cells = Enumerable.Range(0, 2 * batch.Count).Select(i => CellText.Decode(batch.Column(i % 2)[i / 2].Padded));
        Assert.Equal(["a", "b,c", "d", ""], cells);
    }

    // Most rows are written in the usual way, or the fast path would step aside.
    private static byte[] RandomFile(char delimiter, string lineEnd, bool hasQuotes, string timePattern)
    {
        var random = new Random(delimiter);
        var text = new StringBuilder(
            "id,date,time,product,expiry,strike,put_call,version,side,quantity,channel,settlement,margin,price".Replace(
                ',',
                delimiter
            )
        );
        for (var row = 0; row < 8000; row++)
        {
            var time = new DateTime(2019, 12, 2 + random.Next(5), 9 + random.Next(7), random.Next(60), random.Next(60));
            var product = OneOf("ASM", "odax", "PRX", "MSTF");
            string[] cells =
            [
                $"A{row}",
                time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                string.Format(CultureInfo.InvariantCulture, timePattern, time),
                product,
                OneOf("2020-03", "20200320", ""),
                product == "ODAX" ? "12000" : OneOf("", "", "", "200"),
                OneOf("C", "Put", ""),
                OneOf("0", "0", "1", ""),
                OneOf("buy", "S"),
                OneOf("500", "1000", ""),
                OneOf("book", "", "book", "TES"),
                "150",
                OneOf("15", "10%", ""),
                random.Next(20) == 0 ? OneOf("25.03", "139", "170") : OneOf("150", "150.5", "161.00", ""),
            ];
            cells[^1] = delimiter == ';' ? cells[^1].Replace('.', ',') : cells[^1];
            cells = [.. cells.Select(cell => hasQuotes && random.Next(2) == 0 ? $"\"{cell}\"" : cell)];
            if (random.Next(15) == 0)
            {
                cells[random.Next(cells.Length)] = OneOf(Oddities);
            }

            text.Append(random.Next(100) == 0 ? OneOf("\n", "\r", "\n\n", $"\n{new string(delimiter, 13)}\n") : lineEnd)
                .AppendJoin(delimiter, cells);
        }

        return Saved.Utf8(text.ToString());

        string OneOf(params string[] choices) => choices[random.Next(choices.Length)];
    }
}
