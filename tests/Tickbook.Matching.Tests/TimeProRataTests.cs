namespace Tickbook.Matching.Tests;

public sealed class TimeProRataTests : BookTests
{
    public TimeProRataTests() => Book.Scheme = AllocationScheme.TimeProRata;

    [Theory]
    [InlineData(20, 20, 50, 10, 8, 7)]
    [InlineData(50, 20, 20, 21, 3, 1)]
    public void Older_orders_get_more_than_their_proportion_of_25(int a, int b, int c, int first, int second, int third)
    {
        Sell(a, at: 100);
        Sell(b, at: 100);
        Sell(c, at: 100);
        Assert.Equal([$"4 x 1: {first} at 100", $"4 x 2: {second} at 100", $"4 x 3: {third} at 100"], Buy(25, at: 100));
    }

    [Fact]
    public void No_order_gets_more_than_its_size()
    {
        Sell(10, at: 100);
        Sell(90, at: 100);
        Assert.Equal(["3 x 1: 10 at 100", "3 x 2: 80 at 100"], Buy(90, at: 100));
    }
}
