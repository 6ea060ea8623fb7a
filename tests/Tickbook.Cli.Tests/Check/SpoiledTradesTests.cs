using System.Globalization;
using Xunit.Abstractions;

namespace Tickbook.Cli.Tests;

/// <summary>Real trades, each spoiled in one way. A row is caught if it gets the finding of that fault.</summary>
public sealed class SpoiledTradesTests(ITestOutputHelper output)
{
    private static readonly Lazy<List<Trade>> Trades = new(ReadTrades);

    // Eurex's own list gives the ticks and minimums, so that the bundled rules do not choose what they are tested with.
    private static readonly Lazy<Dictionary<string, string[]>> Definitions = new(() =>
        File.ReadLines(Corpus.PathOf("data/reference/EurexProductDefinitions-2016.csv"))
            .Skip(1)
            .Select(line => line.Split(';'))
            .DistinctBy(cells => cells[0])
            .ToDictionary(cells => cells[0])
    );

    [CorpusFact]
    public void Half_a_tick_off_is_caught() =>
        AssertCaught(
            "PRICE_OFF_TICK",
            Trades.Value.Select(trade => trade with { Price = trade.Price + ((Defined(trade, column: 7) ?? 0.01m) / 2) })
        );

    [CorpusFact]
    public void A_trade_at_three_in_the_morning_is_caught() =>
        AssertCaught("MARKET_CLOSED", Trades.Value.Select(trade => trade with { Time = "2017-07-28T03:00:00+02:00" }));

    [CorpusFact]
    public void An_expiry_five_days_later_is_caught() =>
        AssertCaught("NO_SUCH_EXPIRY", Trades.Value.Select(trade => trade with { Expiry = trade.Expiry.AddDays(5) }));

    [CorpusFact]
    public void A_block_of_one_lot_is_caught() =>
        AssertCaught(
            "BLOCK_TOO_SMALL",
            Trades.Value.Where(trade => Defined(trade, column: 10) >= 25).Select(trade => trade with { Channel = "tes" })
        );

    // One per mille is less than every strike interval, and keeps the strike inside its band.
    [CorpusFact]
    public void A_strike_off_the_grid_is_caught() =>
        AssertCaught(
            "STRIKE_OFF_GRID",
            Trades.Value.Where(trade => trade.Strike is not null).Select(trade => trade with { Strike = trade.Strike * 1.001m })
        );

    private void AssertCaught(string code, IEnumerable<Trade> spoiled)
    {
        var rows = spoiled.Select(trade => trade.Row).ToList();
        var ran = Tool.Pipe(string.Join('\n', rows.Prepend(Trade.Header)), "check", "-", "--format", "csv");
        var caught = ran.Lines[1..].Where(line => line.Contains(code, StringComparison.Ordinal)).ToList();
        var rejected = caught.Count(line => line.Split(',')[3] == "reject");

        output.WriteLine($"{code}: {caught.Count} of {rows.Count} rows are caught, and {rejected} of them rejected.");
        Assert.InRange(rows.Count, 10_000, int.MaxValue);
        Assert.InRange(caught.Count, rows.Count * 95 / 100, rows.Count);
    }

    private static decimal? Defined(Trade trade, int column) =>
        Definitions.Value.TryGetValue(trade.Product, out var cells) ? Number(cells[column]) : null;

    private static decimal? Number(string cell) => cell == "" ? null : decimal.Parse(cell, CultureInfo.InvariantCulture);

    private static List<Trade> ReadTrades() =>
        [
            .. RealTradesTests
                .Files.SelectMany(File.ReadLines)
                .Select(line => line.Replace("\"", "", StringComparison.Ordinal).Split(','))
                .Where(cells => cells[5] is "FUT" or "OPT")
                .Select(cells => new Trade(
                    Product: cells[1],
                    Time: $"{cells[12]}T{cells[13]}:00Z",
                    Expiry: DateOnly.ParseExact(cells[6], "yyyyMMdd", CultureInfo.InvariantCulture),
                    Strike: Number(cells[7]),
                    Right: cells[8],
                    Price: Number(cells[14])
                )),
        ];

    private sealed record Trade(string Product, string Time, DateOnly Expiry, decimal? Strike, string Right, decimal? Price)
    {
        public const string Header = "product,time,expiry,strike,put_call,price,quantity,channel,kind";

        public string Channel { get; init; } = "book";

        public string Row =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"{Product},{Time},{Expiry:yyyy-MM-dd},{Strike},{Right},{Price},1,{Channel},trade"
            );
    }
}
