namespace Tickbook.Orders.Tests;

/// <summary>MSTF has a tick of 0.01, and trades from 08:56 to 22:00.</summary>
public sealed class PriceHistoryTests
{
    private static readonly ReadOptions Product = new() { Set = ["product=MSTF"] };

    [Theory]
    [InlineData("150,151,149,150,0", "pass")]
    [InlineData("150.00001,151,149,150,5", "reject PRICE_OFF_TICK")]
    [InlineData("150,151.00001,149,150,5", "reject PRICE_OFF_TICK")]
    [InlineData("150,151,149.00001,150,5", "reject PRICE_OFF_TICK")]
    [InlineData("150,151,149,150.00001,5", "reject PRICE_OFF_TICK")]
    [InlineData("0,0,0,150,0", "pass")]
    [InlineData("0,151,149,150,5", "reject PRICE_NOT_POSITIVE")]
    [InlineData("150,151,149,150,1.2K", "pass")]
    public void All_four_prices_are_checked_and_the_volume_is_not(string cells, string expected) =>
        Assert.Equal([expected], new Checked($"Date,Open,High,Low,Close,Volume\n2019-12-02,{cells}", Product).Verdicts);

    [Theory]
    [InlineData("Date,Open,High,Low,Last,Open,High,Low,Close", "150,151,149,150,0.00001,-1,-2,0.00003", "pass")]
    [InlineData("<DATE>,<OPEN>,<HIGH>,<LOW>,<CLOSE>", "150,151,149,150.00001", "reject PRICE_OFF_TICK")]
    [InlineData("Datum,Zuletzt,Eröffn.,Hoch,Tief", "150.00001,150,151,149", "reject PRICE_OFF_TICK")]
    [InlineData("date,close", "150.00001", "reject PRICE_OFF_TICK")]
    [InlineData("date,side,price,open,high,low,high", "buy,150,0.00001,1,1,1", "pass")]
    public void The_bars_own_columns_are_taken(string header, string cells, string expected) =>
        Assert.Equal([expected], new Checked($"{header}\n2019-12-02,{cells}", Product).Verdicts);

    [Theory]
    [InlineData("2019-12-02 00:00:00", "pass")]
    [InlineData("2019-12-02T00:00:00Z", "pass")]
    [InlineData("2019-12-01 00:00:00", "reject MARKET_CLOSED")]
    [InlineData("2019-12-02 03:00:00", "reject MARKET_CLOSED")]
    public void A_bar_at_midnight_stands_for_its_day(string time, string expected) =>
        Assert.Equal([expected], new Checked($"time,open,high,low,close\n{time},150,150,150,150", Product).Verdicts);

    [Fact]
    public void A_bar_passes_if_any_part_of_it_is_in_trading_hours()
    {
        var bars = string.Concat(Enumerable.Range(7, 3).Select(hour => $"\n2019-12-02 0{hour}:00,150,150,150,150"));

        Assert.Equal(["reject MARKET_CLOSED", "pass", "pass"], new Checked($"time,open,high,low,close{bars}", Product).Verdicts);
    }
}
