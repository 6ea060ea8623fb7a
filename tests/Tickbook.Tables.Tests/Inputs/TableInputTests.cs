using System.Formats.Tar;
using System.IO.Compression;
using static Tickbook.Tables.Tests.Shown;

namespace Tickbook.Tables.Tests;

public sealed class TableInputTests
{
    [Fact]
    public void A_zip_archive_gives_its_tables_by_name_and_says_what_it_leaves_out()
    {
        var zip = Workbook.Zip(
            ("may/2.json", "[{\"a\":3}]"),
            ("1.csv", "a;b\n1;2"),
            ("terms.pdf", "%PDF-1.4"),
            ("__MACOSX/._1.csv", "\0\u0005"),
            (".DS_Store", "\0\0")
        );

        Assert.Equal(
            [
                "t/1.csv a/b 2:1/2",
                "t/may/2.json a 1:3",
                "t/terms.pdf was left out: it is a PDF: save it as CSV, .xlsx, Parquet or JSON.",
            ],
            ReadAll(zip)
        );
    }

    [Theory]
    [InlineData("folder")]
    [InlineData("zip")]
    [InlineData("tar.gz")]
    public void Files_of_any_form_may_be_in_a_folder_or_an_archive(string container)
    {
        using var scratch = new ScratchFolder();
        var folder = Directory.CreateDirectory(Path.Join(scratch.Root, "t", "below")).Parent!.FullName;
        File.WriteAllBytes(Path.Join(folder, "1.csv.zst"), Saved.As("zstd", "a,b\n1,2"));
        File.WriteAllBytes(Path.Join(folder, "below", "2.xlsx"), Workbook.Of([["a", "b"], [3, 4]]));
        File.WriteAllText(Path.Join(folder, "below", "~$2.xlsx"), "a,b\nlock,file");
        using var archive = new MemoryStream();
        if (container == "zip")
        {
            ZipFile.CreateFromDirectory(folder, archive);
        }
        else
        {
            TarFile.CreateFromDirectory(folder, archive, includeBaseDirectory: false);
        }

        var tables = container switch
        {
            "folder" => ReadAll(TableInput.Open(folder, Abc))
                .Select(table => table[(scratch.Root.Length + 1)..].Replace('\\', '/')),
            "zip" => ReadAll(archive.ToArray()),
            _ => ReadAll(Saved.Gzip(archive.ToArray())),
        };

        Assert.Equal(["t/1.csv.zst a/b 2:1/2", "t/below/2.xlsx a/b 2:3/4"], tables.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void An_input_without_any_table_is_refused_with_the_reasons()
    {
        using var empty = new ScratchFolder();

        Assert.EndsWith(
            ": holds no table.",
            Assert.Throws<InputException>(() => ReadAll(TableInput.Open(empty.Root, Abc))).Message
        );
        AssertRefused("t: holds no table. t/1.pdf was left out: it is a PDF", Workbook.Zip(("1.pdf", "%PDF-"), ("2.csv", "\n")));
    }

    [Fact]
    public void Damage_is_reported_under_the_name_of_the_file_that_has_it() =>
        AssertRefused(
            "t/2.zip: is a damaged or cut-off archive",
            Workbook.Zip(("1.csv", "a,b"), ("2.zip", "PK\u0003\u0004 and no more"))
        );

    [Fact]
    public void A_caller_that_wants_one_table_is_refused_several()
    {
        var zip = Workbook.Zip(("1.csv", "a,b"), ("2.csv", "a,b"));

        Assert.StartsWith("t: is a zip archive of 2 files", Assert.Throws<InputException>(() => Read(zip)).Message);
    }

    [Fact]
    public void Passing_a_limit_names_it()
    {
        var packedThrice = Saved.Gzip(Saved.Zstd(Saved.As("zip", "a,b")));

        Assert.Equal(["t a/b"], ReadAll(packedThrice));
        AssertRefused("t: is packed more often than the limit of 3 times", Saved.Gzip(packedThrice));
        AssertRefused(
            "t: holds more files than the limit of 10,000",
            Workbook.Zip([.. Enumerable.Range(0, 10_001).Select(number => ($"{number}.csv", "a"))])
        );

        // The header of a zstd frame that asks for a window of 1 GiB.
        AssertRefused(
            "t: was packed with a zstd window larger than the limit of 128 MiB",
            [0x28, 0xB5, 0x2F, 0xFD, 0, 0xA0, 1, 0, 0]
        );
    }

    [Theory]
    [InlineData("gzip of utf-16")]
    [InlineData("windows-1252")]
    [InlineData("utf-8 with a mark")]
    [InlineData("zstd")]
    [InlineData("zip")]
    public void A_whole_text_is_unpacked_and_decoded(string form) =>
        Assert.Equal(Saved.Utf8("Fälligkeit"), InputFile.ReadText(Saved.Piped(Saved.As(form, "Fälligkeit")), "t", 100));

    [Fact]
    public void A_whole_text_has_a_limit_and_a_workbook_has_no_text()
    {
        var large = new MemoryStream(Saved.Gzip(Saved.Utf8(new string('x', TableLimits.MiB + 1))));

        Assert.Null(InputFile.ReadText(Saved.Piped(Workbook.Of([["a"]])), "t", TableLimits.MiB));
        Assert.Equal(
            "t: is larger than the limit of 1 MiB",
            Assert.Throws<InputException>(() => InputFile.ReadText(large, "t", TableLimits.MiB)).Message
        );
    }
}
