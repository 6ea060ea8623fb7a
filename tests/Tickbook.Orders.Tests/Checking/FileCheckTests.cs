using System.Globalization;
using System.Text;
using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Orders.Tests;

public sealed class FileCheckTests
{
    private static readonly List<Order> Orders = RandomOrders(20_000);
    private static readonly byte[] File = Saved.Utf8(
        "id,time,product,expiry,strike,price,quantity,channel\n"
            + string.Join(
                '\n',
                Orders.Select(
                    (order, i) =>
                        FormattableString.Invariant(
                            $"{i},{order.Day:O} {order.Time:HH:mm:ss},{order.Product},{order.Expiry},{order.Strike},"
                        ) + FormattableString.Invariant($"{order.Price},{order.Quantity},{order.Channel}")
                )
            )
    );

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_file_gives_in_order_what_the_library_gives_one_order_at_a_time(int threads)
    {
        var verdicts = Orders.Select(Rulebook.Bundled.Check).ToList();
        var file = new Checked(
            File,
            new CheckOptions
            {
                Format = ReportFormat.Csv,
                Threads = threads,
                ProblemsKept = 5000,
            }
        );

        Assert.Equal(
            verdicts.Select((verdict, i) => string.Join(' ', [$"{i + 2} {i} {verdict}", .. verdict.Unchecked])),
            file.Cells("line", "id", "verdict", "codes", "unchecked")
        );
        Assert.Equal(
            verdicts.Index().Where(row => row.Item.Outcome != Outcome.Pass).Take(5000).Select(row => row.Index + 2L),
            file.Summary.FirstProblems.Select(problem => problem.Line)
        );
        Assert.All(Enum.GetValues<Outcome>(), outcome =>
            Assert.Equal(verdicts.Count(verdict => verdict.Outcome == outcome), file.Summary.RowsWith(outcome))
        );
        Assert.InRange(file.Summary.RowsWith(Outcome.Pass), 1000, 19_000);
    }

    [Fact]
    public void JSON_has_the_keys_and_values_of_CSV()
    {
        var text = Saved.Utf8(
            "id,time,product,price\nA,2019-05-20,ASM,5.03\nB,2019-05-20,ASM,5\n,2019-05-20,ASM,5\nü<b>,2019-05-20,ASM,5"
        );
        var lines = new Checked(text, new CheckOptions { Format = ReportFormat.JsonLines }).Report.TrimEnd().Split('\n');
        var objects = lines.Select(line => JsonElement.Parse(line).EnumerateObject().ToList()).ToList();

        Assert.All(objects, row => Assert.Equal(VerdictWriter.Columns, row.Select(cell => cell.Name)));
        Assert.Equal(
            new Checked(text).Cells([.. VerdictWriter.Columns]),
            objects.Select(row => string.Join(' ', row.Select(cell => cell.Value.ToString()).Where(cell => cell.Length > 0)))
        );
        Assert.Contains("\"price_below\":5.00,\"price_above\":5.05,\"strike_below\":null", lines[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("time,product,price,id\n", "2019-05-20 10:00:00,ASM,5.05,A-1", false)]
    [InlineData("Datum;Zeit;Produkt;Preis;Verfall\n", "20.05.2019;10:00;\"asm\"; 1.005,0500000001;Jun 19", true)]
    [InlineData("", """{"time":"2019-05-20T08:00:00Z","product":"ASM","price":5.05}""", true)]
    [InlineData("", "8=FIX.4.4|35=D|11=A|55=ASM|44=5.05|60=20190520-08:00:00|10=001|", false)]
    public void A_row_that_passes_allocates_nothing(string header, string row, bool asJson)
    {
        var text = Saved.Utf8(header + string.Join('\n', Enumerable.Repeat(row, 1000)));
        var options = new CheckOptions { Report = Stream.Null, Format = asJson ? ReportFormat.JsonLines : ReportFormat.Csv };
        using var input = OrderInput.Open(new MemoryStream(text), "t", options.Reading, Rulebook.Bundled);
        var file = input.Tables().First();
        using var report = new ChunkReport(options, "t");
        var check = new ChunkCheck(file, Rulebook.Bundled, options);
        var chunk = new Chunk();
        file.Table.Read(chunk);
        chunk.IsLast = false;
        check.Check(chunk, report);

        var before = GC.GetAllocatedBytesForCurrentThread();
        check.Check(chunk, report);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 999);
        Assert.Equal(2000, check.Tally[Outcome.Pass]);
    }

    [Fact]
    public void A_fault_late_in_the_file_comes_after_the_rows_before_it()
    {
        using var output = new MemoryStream();
        var check = new FileCheck(Rulebook.Bundled, new CheckOptions { Report = output, Threads = 4 });
        byte[] file = [.. File, (byte)'\n', .. Enumerable.Repeat((byte)'x', 2 * TableLimits.LineBytes)];

        Assert.Equal(
            Orders.Count + 2,
            Assert.Throws<InputException>(() => check.Check(new MemoryStream(file), "t")).Faults[0].Line
        );
        Assert.Equal(Orders.Count + 1, Encoding.UTF8.GetString(output.ToArray()).Count('\n'));
    }

    [Fact]
    public void An_output_that_fails_ends_the_run()
    {
        using var full = new MemoryStream(new byte[200_000]);
        var check = new FileCheck(Rulebook.Bundled, new CheckOptions { Report = full, Threads = 4 });

        Assert.Throws<NotSupportedException>(() => check.Check(new MemoryStream(File), "t"));
    }

    private static List<Order> RandomOrders(int count)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    var day = new DateOnly(2015, 1, 1).AddDays(random.Next(2200));
                    var month = day.AddMonths(random.Next(-1, 14));
                    var product = random.GetItems(["ASM", "ODAX", "OESX", "FESX", "PRX", "MSTF", "ENL5", "NOPE"], 1)[0];
                    return new Order(product, day, new TimeOnly(random.Next(6, 20), random.Next(60)))
                    {
                        Expiry = new Expiry(month.Year, month.Month),
                        Strike = random.Next(3) == 0 ? 50 * random.Next(1, 100) : null,
                        Price = decimal.Parse(
                            $"{random.Next(300)}e-{random.Next(3)}",
                            NumberStyles.Float,
                            CultureInfo.InvariantCulture
                        ),
                        Quantity = random.Next(300),
                        Channel = (Channel)random.Next(3),
                    };
                }),
        ];
    }
}
