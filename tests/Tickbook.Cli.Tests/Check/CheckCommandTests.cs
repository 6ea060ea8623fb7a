using System.Text;
using System.Text.Json;
using Microsoft.Extensions.Time.Testing;

namespace Tickbook.Cli.Tests;

public sealed class CheckCommandTests
{
    private const string Header = "id,time,product,expiry,strike,price\n";
    private const string Passes = "P,2019-05-20,ASM,,,5.05\n";
    private const string Rejected = "R,2019-05-20,ASM,,,5.03\n";

    [Fact]
    public void The_example_shows_each_kind_of_verdict()
    {
        var ran = Tool.Run("check", Repository.PathOf("examples/orders.csv"), "--format", "csv");

        Assert.Equal(
            "line,id,product,verdict,codes,unchecked,price_below,price_above,strike_below,strike_above,clause,message",
            ran.Lines[0]
        );
        Assert.Equal(
            ["pass", "reject", "reject", "pass", "pass", "pass", "reject", "warn", "unknown"],
            ran.Lines[1..].Select(line => line.Split(',')[3])
        );
        Assert.StartsWith("9 rows: 4 pass, 1 warn, 1 unknown, 3 reject, 0 error\n", ran.Error, StringComparison.Ordinal);
        Assert.Contains("ODAX? To add it, run 'tickbook update'", ran.Lines[9], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Passes, 0, 0)]
    [InlineData(Rejected, 1, 1)]
    [InlineData("E,never,ASM,,,5\n", 1, 1)]
    [InlineData("U,2019-05-20,NOPE,,,5\n", 0, 1)]
    [InlineData("W,2019-04-18,INN,2019-06,10.20,0.15\n", 0, 1)]
    [InlineData("", 0, 0)]
    public void The_exit_status_follows_the_worst_verdict(string row, int usual, int strict)
    {
        Assert.Equal(usual, Tool.Pipe(Header + row, "check", "-").Status);
        Assert.Equal(strict, Tool.Pipe(Header + row, "check", "--strict", "-").Status);
        Assert.Equal(0, Tool.Pipe(Header + row, "check", "-", "--strict", "--exit-zero").Status);
    }

    [Fact]
    public void The_table_shows_the_first_fifty_problems_and_how_to_get_the_rest()
    {
        var ran = Tool.Pipe(Header + Passes + string.Concat(Enumerable.Repeat(Rejected, 60)), "check", "-");

        Assert.StartsWith(
            "stdin:3   R  ASM  reject  PRICE_OFF_TICK: 5.03 is off the 0.05 tick",
            ran.Lines[0],
            StringComparison.Ordinal
        );
        Assert.Contains("§2.6.11", ran.Lines[1], StringComparison.Ordinal);
        Assert.Equal(50, ran.Lines.Count(line => line.StartsWith("stdin:", StringComparison.Ordinal)));
        Assert.Contains("For the other 10 too, add --format csv --only-problems.", ran.Error, StringComparison.Ordinal);
        Assert.Matches(@"Codes +PRICE_OFF_TICK \(60\)\n +Problems by product +ASM \(60\)\n +Unchecked +hours \(61\)", ran.Error);
    }

    [Fact]
    public void The_summary_leads_with_what_was_not_checked_and_names_ten_unknown_products()
    {
        var ran = Tool.Pipe(
            Header + string.Concat(Enumerable.Range(10, 12).Select(n => $"U,2019-05-20,ZZ{n},,,5\n")),
            "check",
            "-"
        );

        Assert.StartsWith("No row of stdin was judged.", ran.Error, StringComparison.Ordinal);
        Assert.Matches(@"Judged +0% of the rows, 0% checked in full", ran.Error);
        Assert.Matches(@"ZZ19 \(1\),\s+and 2 more\n", ran.Error);
    }

    [Fact]
    public void A_folder_is_checked_and_strict_fails_where_a_price_column_was_missed()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.csv", Header + Passes);
        folder.Write("b.csv", "time,product,Px Level\n2019-05-20,ASM,5.03");

        var ran = Tool.Run("check", folder.Root, "--strict");

        Assert.Equal((1, 0), (ran.Status, Tool.Run("check", folder.Root).Status));
        Assert.Matches("^No price of .*b.csv was checked.*\n2 rows in 2 files: 2 pass", ran.Error);
    }

    [Fact]
    public void Only_problems_leaves_out_the_rows_that_pass() =>
        Assert.Equal(
            3,
            Tool.Pipe(Header + Passes + Rejected, "check", "-", "--format", "json", "--only-problems")
                .Json.GetProperty("line")
                .GetInt32()
        );

    [Theory]
    [InlineData("table", @"=[red]\u001b[2J")]
    [InlineData("csv", @"'=[red]\u001b[2J")]
    public void Users_text_stays_text(string format, string expected)
    {
        var ran = Tool.Pipe(Header + "=[red]\u001b[2J,2019-05-20,\u001b[1m,,,5", "check", "-", "--format", format);

        Assert.Contains(expected, ran.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', ran.Output + ran.Error);
    }

    [Theory]
    [InlineData("2018-01-22", 0)]
    [InlineData("2040-01-02", 1)]
    public void Several_files_make_one_report_and_say_once_that_the_rules_are_incomplete(string day, int notices)
    {
        using var folder = new ScratchFolder();
        string[] files =
        [
            folder.Write("a.csv", $"time,product,price\n{day},ASM,5"),
            folder.Write("b.csv", $"Produkt;Datum;Preis\nODAX;{day};5"),
        ];

        var ran = Tool.Run(["check", .. files, "--format", "json", "--with-file"]);

        Assert.Equal(files, ran.Lines.Select(line => JsonElement.Parse(line).GetProperty("file").GetString()));
        Assert.Equal(notices, ran.Error.AsSpan().Count("rules are incomplete"));
    }

    [Fact]
    public void An_unreadable_file_is_named_and_the_others_are_still_checked()
    {
        var ran = Tool.Pipe(Header + Passes, "check", "missing.csv", "-", "--format", "csv", "--exit-zero");

        Assert.Equal((2, 2), (ran.Status, ran.Lines.Length));
        Assert.EndsWith("tickbook: missing.csv: no such file\n", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_ambiguous_file_gives_no_verdict_until_its_flag_is_added()
    {
        const string Text = "time,product\n04/05/2019,ASM";
        var stopped = Tool.Pipe(Text, "check", "-", "--format", "csv");

        Assert.Equal((2, ""), (stopped.Status, stopped.Output));
        Assert.Equal(0, Tool.Pipe(Text, "check", "-", "--date-order", "mdy").Status);
        Assert.Equal(1, Tool.Pipe(Text, "check", "-", "--date-order", "dmy").Status);
    }

    [Fact]
    public void Set_column_and_utc_may_stand_before_the_file()
    {
        var ran = Tool.Pipe(
            "When\n2020-03-20 13:30",
            "check",
            "--utc",
            "--set",
            "product=MSTF",
            "--set",
            "expiry=2020-03",
            "--column",
            "time=When",
            "-"
        );

        Assert.Contains("CONTRACT_EXPIRED", ran.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, "\rstdin: 1 row, 100%\r                  \r1 row: 1 pass")]
    [InlineData(false, "1 row: 1 pass")]
    public void A_long_run_shows_progress_to_a_person_and_then_clears_it(bool isWatched, string expected)
    {
        using var error = new StringWriter();
        var clock = new FakeTimeProvider { AutoAdvanceAmount = TimeSpan.FromSeconds(1) };
        var terminal = new Terminal(
            () => new MemoryStream(Encoding.UTF8.GetBytes(Header + Passes)),
            Stream.Null,
            error,
            clock,
            name => name == "NO_COLOR" ? "1" : null
        );

        TickbookCommand.Run(["check", "-"], terminal with { IsWatched = () => isWatched });

        Assert.StartsWith(expected, error.ToString(), StringComparison.Ordinal);
    }
}
