using System.Globalization;
using Parquet;
using Parquet.Schema;
using static Tickbook.Tables.Tests.Shown;

namespace Tickbook.Tables.Tests;

public sealed class ParquetTableTests
{
    // These files were written by pyarrow with several row groups and pages, and hold the rows of Expected.
    // dictionary: dictionaries that overflow, with Snappy, zstd, gzip, Brotli and LZ4. delta: version 2 pages, the delta and
    // split encodings, and decimals as integers. int96: Spark's old timestamps and texts by length.
    [Theory]
    [InlineData("dictionary")]
    [InlineData("delta")]
    [InlineData("int96")]
    public void Every_encoding_and_compression_gives_the_same_rows(string name)
    {
        using var table = Table.Open(Saved.Piped(Fixture(name)), "t");

        Assert.Equal(["id", "time", "price", "strike", "quantity", "day", "flag"], table.Header);
        Assert.Equal(
            Enumerable.Range(0, 300).Select(Expected),
            table.Rows().Select(row => $"{row.Line} {string.Join(' ', row.Cells)}")
        );
        Assert.Equal(["The column 'legs' holds lists or records, and was not read."], table.Notes);
    }

    [Fact]
    public async Task A_double_is_the_shortest_number_that_gives_it()
    {
        double[] numbers = [5.03, 0.1 + 0.2, -0.005, 100, 0, 1e-7, 123456789.125, 1e22, double.NaN];

        Assert.Equal(
            "a 1:5.03 2:0.30000000000000004 3:-0.005 4:100 5:0 6:1E-07 7:123456789.125 8:1E+22 9:NaN",
            Read(await Write(new DataField<double>("a"), numbers))
        );
        Assert.Equal("a 1:5.03", Read(await Write(new DataField<float>("a"), [5.03f])));
    }

    [Fact]
    public async Task A_decimal_is_exact_at_any_scale()
    {
        var field = new DecimalDataField("a", precision: 38, scale: 18);

        Assert.Equal("a 1:16812.5 2:-0.01 3:0 4:1000", Read(await Write(field, [16812.5m, -0.01m, 0m, 1000m])));
    }

    [Theory]
    [InlineData(true, "a 1:2019-12-02T08:00:00.25Z 2:1969-12-31T00:00:00Z")]
    [InlineData(false, "a 1:2019-12-02T08:00:00.25 2:1969-12-31")]
    public async Task A_timestamp_with_a_zone_is_in_UTC_and_one_without_stays_as_it_is(bool hasZone, string expected)
    {
        var field = new DateTimeDataField("a", DateTimeFormat.Timestamp, hasZone, DateTimeTimeUnit.Millis);
        DateTime[] times = [new(2019, 12, 2, 8, 0, 0, 250, DateTimeKind.Utc), new(1969, 12, 31, 0, 0, 0, DateTimeKind.Utc)];

        Assert.Equal(expected, Read(await Write(field, times)));
    }

    [Fact]
    public async Task A_text_may_hold_any_character_and_the_rows_keep_their_numbers()
    {
        var field = new DataField<string>("a");
        string[] texts = ["x,y", "two\r\nlines", "5\" \"\"", "Müller"];

        Assert.Equal(
            "a 1:x,y 2:two\r\nlines 3:5\" \"\" 4:Müller",
            Read(await Write(field, group => group.WriteAsync(field, texts)))
        );
        AssertRefused(
            "t:1: the row is longer than the limit of 1 MiB",
            await Write(field, group => group.WriteAsync(field, new[] { new string('x', 3 << 20) }))
        );
    }

    [Fact]
    public void Typed_cells_are_marked_and_unknown_columns_may_stay_unread()
    {
        var shape = new TableShape(name => name is "id" or "price") { OnlyKnownColumns = true };
        using var table = Table.Open(new MemoryStream(Fixture("delta")), "t", shape);
        var cursor = table.NewCursor();
        cursor.Start(table.LookAhead().First());

        Assert.True(cursor.MoveNext() && cursor.MoveNext());
        Assert.Equal(("order-1", "", "100.25"), (cursor.Text(0), cursor.Text(1), cursor.Text(2)));
        Assert.Equal((false, true), (cursor.IsNumber(0), cursor.IsNumber(2)));
    }

    [Fact]
    public void A_file_that_is_cut_off_or_passes_a_limit_is_refused()
    {
        var file = Fixture("delta");

        AssertRefused("t: is a damaged or cut-off Parquet file: its end is missing", file[..^100]);
        AssertRefused("t: has a Parquet footer larger than the limit of 16 MiB", [.. file[..^8], 0, 0, 0, 2, .. "PAR1"u8]);

        // The first page's header is made to say that it unpacks to 1 GiB.
        byte[] header = [0x15, 0, 0x15, 0x80, 0x80, 0x80, 0x80, 0x08, 0x15, 2, 0];
        header.CopyTo(file, "PAR1".Length);
        AssertRefused("t: has Parquet pages that together are larger than the limit of 512 MiB", file);
    }

    [Theory]
    [InlineData("dictionary")]
    [InlineData("delta")]
    public void Damage_anywhere_gives_rows_or_a_message(string name)
    {
        var refused = 0;
        for (var seed = 0; seed < 100; seed++)
        {
            var (file, random) = (Fixture(name), new Random(seed));
            file[random.Next(file.Length)] = (byte)random.Next(256);
            var fault = Record.Exception(() => ReadAll(file));

            Assert.True(fault is null or InputException, $"Seed {seed}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 5, 99);
    }

    private static string Expected(int row)
    {
        var time = new DateTime(2019, 12, 2, 8, 0, 0).AddMilliseconds(1500 * row);
        var price = row % 7 == 0 ? null : (decimal?)(100 + (row / 4m));
        var strike = (row - 9) / 20m;
        var flag = row % 3 == 0 ? "true" : "false";
        var day = new DateOnly(2020, 1, 1).AddDays(row % 5);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{row + 1} order-{row} {time:yyyy-MM-ddTHH:mm:ss.F}Z {price:0.##} {strike:0.##} {(row * row) - 50} {day:O} {flag}"
        );
    }

    private static byte[] Fixture(string name) =>
        File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "Parquet", $"{name}.parquet"));

    private static Task<byte[]> Write<T>(DataField field, T[] values)
        where T : struct => Write(field, group => group.WriteAsync<T>(field, values.AsMemory()));

    private static async Task<byte[]> Write(DataField field, Func<ParquetRowGroupWriter, Task> write)
    {
        using var file = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(field), file))
        {
            using var group = writer.CreateRowGroup();
            await write(group);
        }

        return file.ToArray();
    }
}
