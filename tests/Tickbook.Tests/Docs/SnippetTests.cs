using System.Globalization;

namespace Tickbook.Tests;

/// <summary>The snippets of the README and the library's page, letter for letter, with what their comments claim.</summary>
public sealed class SnippetTests
{
    [Fact]
    public void Rounding_and_a_first_check()
    {
        var asml = Rulebook.Bundled.Product("ASM", on: new DateOnly(2019, 5, 20));
        decimal? limit = asml.Ticks?.RoundDown(5.03m); // 5.00

        Verdict verdict = Rulebook.Bundled.Check(new Order("ASM", asml.Day) { Price = 5.03m }); // reject PRICE_OFF_TICK

        Assert.Equal(("5.00", "reject PRICE_OFF_TICK"), (limit?.Text(), verdict.ToString()));
    }

    [Fact]
    public void The_rules_of_a_product()
    {
        var asml = Rulebook.Bundled.Product("ASM", on: new DateOnly(2019, 5, 20));
        decimal? limit = asml.Ticks?.RoundDown(5.03m); // 5.00
        var june = new Expiry(2019, 6);
        DateOnly? last = asml.LastTradingDay(june); // 2019-06-21
        var strikes = asml.Strikes(june, from: 160, to: 166); // 160, 162, 164, 166
        Source source = asml.Sources[RuleNames.Ticks]; // §2.6.11 and Annex B, in force since 2018-01-22 (circular 137/17)

        Assert.Equal((5.00m, Day("2019-06-21"), "137/17"), (limit, last, source.Amendment.Circular));
        Assert.Equal([160m, 162m, 164m, 166m], strikes);
    }

    [Fact]
    public void Time_and_changes()
    {
        var open = Frankfurt.FromLocal(new DateOnly(2024, 1, 15), new TimeOnly(9, 0)); // 08:00 UTC
        bool isNearer = Expiry.Parse("2024-03") < Expiry.Parse("2024-06"); // true
        var history = Rulebook.Bundled.History("FESX");
        Change change = history.First(one => one.Rule == RuleNames.Ticks); // 2021-06-21 FESX ticks: 1 to 0.5

        Assert.Equal((8, true, "2021-06-21 FESX ticks: 1 to 0.5"), (open.UtcDateTime.Hour, isNearer, change.ToString()));
    }

    [Fact]
    public void The_back_testers_example()
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Example.Backtest.Run(output, Repository.PathOf("examples/library"));
        Assert.Equal(File.ReadAllText(Repository.PathOf("examples/library/expected.txt")), output.ToString());
    }

    [Fact]
    public void The_check_of_a_block_trade()
    {
        var order = new Order("MSTF", new DateTimeOffset(2019, 12, 2, 15, 0, 0, TimeSpan.Zero))
        {
            Expiry = new Expiry(2020, 3),
            Price = 162m,
            Quantity = 10,
            Channel = Channel.Tes,
            Market = new MarketValues(Settlement: 150m, Margin.Percent(10)) { High = 154m },
        };
        Verdict verdict = Rulebook.Bundled.Check(order); // reject PRICE_OUTSIDE_ENTRY_INTERVAL
        decimal? highest = verdict.PriceBelow; // 161.7000

        Assert.Equal(("reject PRICE_OUTSIDE_ENTRY_INTERVAL", "161.7000"), (verdict.ToString(), highest?.Text()));
    }

    [Fact]
    public void The_folder_of_the_formats_page()
    {
        using var scratch = new ScratchFolder();
        var page = File.ReadAllText(Repository.PathOf("docs/rule-folders.md"));
        scratch.Write("amendment.toml", page.Between("```toml\n", "```\n")["```toml\n".Length..]);
        scratch.Write("ticks.csv", page.Between("```csv\n", "```\n")["```csv\n".Length..]);
        var folder = scratch.Root;

        Rulebook mine = Rulebook.Bundled.With(folder);

        Assert.Equal([new(0, 0.01m), new(10, 0.05m)], mine.Product("ASM", Day("2027-01-04")).Ticks?.Steps);
    }

    [Fact]
    public void The_formats_page_names_every_table_and_column()
    {
        var rows = File.ReadAllLines(Repository.PathOf("docs/rule-folders.md"));
        Assert.All(RuleTables.All, table =>
        {
            var row = Assert.Single(rows, row => row.StartsWith($"| `{table.Name}.csv` |", StringComparison.Ordinal));
            Assert.Equal(table.OwnColumns.Order(), row.Split('|')[2].Split(',').Select(cell => cell.Trim(' ', '`')).Order());
        });
    }
}
