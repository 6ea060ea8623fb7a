using System.Xml.Linq;
using Tickbook.Venue;

namespace Tickbook.Orders.Tests;

public sealed class PackageTests
{
    [Fact]
    public void The_READMEs_example_checks_a_file_and_replays_another()
    {
        var (orders, tradingDay) = (Repository.PathOf("examples/orders.csv"), Repository.PathOf("examples/trading-day.csv"));

        var check = new FileCheck(Rulebook.Bundled, new CheckOptions { OnlyProblems = true });
        var problems = check.Verdicts(orders).Select(row => $"{row.Id} {row.Verdict}").ToList(); // A-1002 reject …

        var replay = new FileReplay(Rulebook.Bundled);
        var trades = replay.Play(tradingDay).Select(happened => happened.Event).OfType<Traded>();
        var volume = trades.Sum(trade => trade.Quantity); // 13

        Assert.Equal(("A-1002 reject PRICE_OFF_TICK", 9), (problems[0], check.Summary.Rows));
        Assert.Equal(6 + 6 + 1, volume);
    }

    [Fact]
    public void The_package_names_every_package_that_the_Tables_assembly_inside_it_needs() =>
        Assert.Equal(PackagesOf("Tickbook.Tables"), PackagesOf("Tickbook.Orders"));

    private static string?[] PackagesOf(string part) =>
        [
            .. XDocument
                .Load(Repository.PathOf($"src/{part}/{part}.csproj"))
                .Descendants("PackageReference")
                .Select(package => package.Attribute("Include")?.Value)
                .Order(),
        ];
}
