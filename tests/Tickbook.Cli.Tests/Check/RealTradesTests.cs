using System.Globalization;

namespace Tickbook.Cli.Tests;

/// <summary>Deutsche Börse's public trades of 2017-07-28. The exchange accepted every one of them.</summary>
public sealed class RealTradesTests
{
    private static string[] Files => Directory.GetFiles(Corpus.PathOf("data/trades"), "*.csv");

    [CorpusFact]
    public void No_real_trade_is_rejected()
    {
        var ran = Tool.Run(["check", .. Files, "--format", "csv"]);
        var verdicts = ran.Lines[1..].CountBy(line => line.Split(',')[3]).ToDictionary();

        Assert.Equal((0, 19_004), (ran.Status, verdicts.Values.Sum()));
        Assert.DoesNotContain(verdicts.Keys, verdict => verdict is "reject" or "error");
        Assert.InRange(verdicts["pass"], 5_340, 19_004);
        Assert.Matches(@"Unknown products .* FGBL \(", ran.Error);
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
