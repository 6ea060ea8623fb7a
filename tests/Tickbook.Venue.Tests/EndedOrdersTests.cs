namespace Tickbook.Venue.Tests;

public sealed class EndedOrdersTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(100)]
    public void The_ring_agrees_with_a_list_of_the_latest_orders(int capacity)
    {
        var (ring, list, random) = (new EndedOrders(capacity), new List<OrderData>(), new Random(capacity));
        for (var number = 1; number <= 3000; number++)
        {
            list.Add(default(OrderData) with { Id = $"{random.Next(300)}", Number = number });
            ring.Add(new EndedOrder(list[^1], default));
            var (latest, asked) = (list.TakeLast(capacity), $"{random.Next(300)}");
            Assert.Equal(latest.Select(order => order.Number), ring.All.Select(order => order.Data.Number));
            Assert.Equal(latest.LastOrDefault(order => order.Id == asked), ring.Find(asked)?.Data ?? default);
        }
    }
}
