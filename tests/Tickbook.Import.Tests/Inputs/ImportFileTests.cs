using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using CsCheck;
using Tickbook.Tables.Tests;

namespace Tickbook.Import.Tests.Inputs;

public sealed class ImportFileTests : IDisposable
{
    private static readonly string List = LayeredImports.List("NEWP,OPT ON MÜLLER,SINGLE STOCK OPTIONS,EUR,1000,0.005,0.005,");
    private static readonly string Reply = File.ReadAllText(Repository.PathOf("examples/reference-reply.json"));
    private static readonly string Amendment = File.ReadAllText(Repository.PathOf("examples/amendment.md"));

    private readonly LayeredImports imports = new();

    public void Dispose() => imports.Dispose();

    [Theory]
    [InlineData("german")]
    [InlineData("utf-16")]
    [InlineData("gzip")]
    [InlineData("workbook")]
    public void A_list_is_read_in_every_form_whatever_its_name(string form)
    {
        var content = form switch
        {
            "german" => Encoding.Latin1.GetBytes(
                "Produktliste\r\n\r\n" + List.Replace(',', ';').Replace('.', ',').Replace("1000", "1.000")
            ),
            "utf-16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(List.Replace(',', '\t'))],
            "gzip" => Gzip(Encoding.UTF8.GetBytes(List)),
            _ => Workbook.Of(
                [
                    ["Read me"],
                ],
                [
                    [.. LayeredImports.ListHeader.Split(',')],
                    ["NEWP", "OPT ON MÜLLER", "SINGLE STOCK OPTIONS", "EUR", 1000.0, 0.005, 0.005],
                ]
            ),
        };
        imports.ImportFiles(imports.Scratch.Write("download.pdf", content));
        Assert.Equal(
            ("OPT ON MÜLLER", 1000m, "0.005"),
            (imports["NEWP"].Name, imports["NEWP"].ContractSize, $"{imports["NEWP"].Ticks}")
        );
    }

    [Fact]
    public void A_number_that_can_be_read_in_two_ways_is_not_guessed() =>
        Assert.Contains(
            "ContractSize is '1.000'",
            imports.Refusal("Product;Product Type;Contract Size\nNEWP;INDEX FUTURES;1.000")
        );

    [Fact]
    public void Replies_may_follow_each_other_in_one_file()
    {
        var first = LayeredImports.Reply("Holidays", "Product Holiday", "ASM 2027-04-27");
        imports.Import($"{first}\n{first.Replace("04-27", "05-05")}");
        Assert.Equal(2, imports.Review.Amendment.Facts.Count);
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("Dear all,\nlunch is at noon.", "is nothing that can be imported")]
    [InlineData("time,product,price,contract size\n2027-01-04,ASM,5,100", "is nothing that can be imported")]
    [InlineData("""{"name": "a package"}""", "is nothing that can be imported")]
    [InlineData("\0\u0002\u0003binary", "is nothing that can be imported")]
    [InlineData(LayeredImports.ListHeader, "has no usable row of product list")]
    [InlineData(LayeredImports.ListHeader + "\nNEWP,ANY,SINGLE STOCK OPTIONS,EUR,10", "seems cut off")]
    [InlineData("Product,Tick Size,TICK_SIZE\nASM,1,2", "the column 'Tick Size' stands twice")]
    public void Anything_else_is_refused_and_nothing_is_written(string text, string cause)
    {
        Assert.Contains(cause, imports.Refusal(Reply, text));
        Assert.Empty(Directory.GetDirectories(imports.Scratch.Root));
    }

    [Fact]
    public void A_long_file_of_another_kind_is_not_called_a_long_amendment() =>
        Assert.Contains(
            "is nothing that can be imported",
            imports.Refusal(string.Concat(Enumerable.Repeat("a;b;c;d;e\n", 200_001)))
        );

    [Theory]
    [InlineData(20_001, 20_001, "more than the limit of 20,000 products")]
    [InlineData(500_001, 1, "more than the limit of 500,000 rows")]
    public void A_list_past_a_limit_is_refused(int rows, int products, string cause)
    {
        var lines = Enumerable.Range(0, rows).Select(row => $"P{row % products},1");

        Assert.Contains(cause, imports.Refusal(string.Join('\n', lines.Prepend("Product,Tick Size"))));
    }

    [Fact]
    public void A_small_archive_cannot_unpack_past_the_limit()
    {
        var mebibyte = Gzip(Encoding.ASCII.GetBytes(new string('a', 1 << 20)));
        var bomb = imports.Scratch.Write(
            "bomb",
            [.. Enumerable.Repeat(mebibyte, ImportFile.MostMegabytes + 1).SelectMany(part => part)]
        );
        Assert.Contains("64 MiB", Assert.Throws<InputException>(() => imports.ImportFiles(bomb)).Message);
    }

    [Fact]
    public void An_amendment_beats_a_reply_that_differs()
    {
        imports.Import(Amendment, Reply.Replace("\"MinLotSize\": 75", "\"MinLotSize\": 80"));
        Assert.Equal(75, imports["NLW"].BlockMinimum(Channel.Tes));
        Assert.Contains("NLW (75, not 80)", imports.Remarks(RemarkKind.Doubt));
    }

    [Fact]
    public void One_wrong_value_in_a_reply_still_gives_a_sound_folder()
    {
        string[] values =
        [
            "null",
            "0",
            "-1",
            "1e30",
            "1e-9",
            "0.5",
            "99999999999",
            "true",
            "[]",
            "\"\"",
            "\"unknown\"",
            "\"=A1\"",
        ];
        var spots = Regex.Matches(Reply, """(?<=": )("[^"]*"|[\w.]+)""");
        Gen.Select(Gen.Int[0, spots.Count - 1], Gen.Int[0, values.Length - 1])
            .Sample(
                (spot, value) =>
                {
                    using var own = new LayeredImports();
                    own.Import(Reply.Remove(spots[spot].Index, spots[spot].Length).Insert(spots[spot].Index, values[value]));
                    Assert.NotNull(own.Rules.FindProduct("NLW", own.Day));
                },
                iter: 12,
                threads: 1
            );
    }

    private static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }
}
