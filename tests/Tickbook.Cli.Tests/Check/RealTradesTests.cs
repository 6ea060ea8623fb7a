using System.Globalization;
using Xunit.Abstractions;

namespace Tickbook.Cli.Tests;

/// <summary>Deutsche Börse's public trades of 2017-07-28. The exchange accepted every one of them.</summary>
public sealed class RealTradesTests(ITestOutputHelper output)
{
    internal static string[] Files => Directory.GetFiles(Corpus.PathOf("data/trades"), "*.csv");

    [CorpusFact]
    public void No_real_trade_is_rejected_and_nearly_all_are_checked_in_full()
    {
        var ran = Tool.Run(["check", .. Files, "--format", "csv"]);
        var rows = ran.Lines[1..].Select(line => line.Split(',')).Select(row => (Verdict: row[3], Unchecked: row[5])).ToList();
        var judged = rows.Count(row => row.Verdict is "pass" or "warn");
        var inFull = rows.Count(row => row is { Verdict: "pass" or "warn", Unchecked: "" });
        var warned = rows.Count(row => row.Verdict == "warn");

        output.WriteLine($"Of {rows.Count} rows, {judged} are judged, {inFull} checked in full and {warned} warned.");
        Assert.Equal((0, 19_004), (ran.Status, rows.Count));
        Assert.DoesNotContain(rows, row => row.Verdict is "reject" or "error");
        Assert.InRange(judged, rows.Count * 99 / 100, rows.Count);
        Assert.InRange(inFull, rows.Count * 85 / 100, rows.Count);
        Assert.InRange(warned, 0, rows.Count * 3 / 100);
    }

    [CorpusFact]
    public void Two_years_later_the_DAX_options_are_off_tick_wherever_the_new_ladder_says()
    {
        var header = File.ReadLines(Files[0]).First();
        var rows = Files
            .SelectMany(File.ReadLines)
            .Select(line => line.Split(','))
            .Where(row => row[1] == "\"ODAX\"" && row[5] == "\"OPT\"")
            .ToList();
        var expected = rows.Select(row =>
                row[14..18]
                    .Select(price => decimal.Parse(price, CultureInfo.InvariantCulture))
                    .Any(price =>
                        price
                            % (
                                price >= 250 ? 1
                                : price >= 25 ? 0.5m
                                : 0.1m
                            )
                        != 0
                    )
            )
            .ToList();

        var text = string.Join('\n', rows.Select(row => string.Join(',', row)).Prepend(header));
        var ran = Tool.Pipe(text, "check", "-", "--format", "csv", "--column", "date=", "--set", "date=2019-07-26");

        Assert.Contains(true, expected);
        Assert.Equal(expected, ran.Lines[1..].Select(line => line.Contains(",reject,PRICE_OFF_TICK", StringComparison.Ordinal)));
    }
}
