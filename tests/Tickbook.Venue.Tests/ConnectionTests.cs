namespace Tickbook.Venue.Tests;

public sealed class ConnectionTests : FuturesTests
{
    [Fact]
    public void A_connection_gives_the_events_of_Execute_and_its_views_show_their_values()
    {
        var rulebook = new FuturesRules().ToRulebook();
        var (plain, listener) = (new TradingVenue(rulebook), new Recorder());
        var connection = new TradingVenue(rulebook).Connect(listener);
        var flow = new RandomFutures(1, FuturesRules.Product, months: 3);
        for (var step = 0; step < 2000; step++)
        {
            var command = flow.Next();
            listener.Rows.Clear();
            Send(connection, command);
            Assert.Equal(plain.Execute(command).Select(EventRow.Of), listener.Rows);
        }
    }

    [Fact]
    public void Entering_trading_and_cancelling_allocate_nothing_once_the_venue_is_warm()
    {
        Use(new VenueOptions { EndedOrdersKept = 100 });
        var (counter, spread) = (new TradeCounter(), Spread(Jul, Aug));
        var connection = Venue.Connect(counter);
        var ids = Enumerable.Range(0, 10_000).Select(number => $"{number}").ToArray();
        var before = 0L;
        for (var at = 0; at < ids.Length; at += 5)
        {
            before = at == ids.Length / 2 ? GC.GetAllocatedBytesForCurrentThread() : before;
            connection.Enter(Now, ids[at], Jul, Side.Sell, 10m, 5);
            connection.Enter(Now, ids[at + 1], Jul, Side.Buy, 10m, 1);
            connection.Enter(Now, ids[at + 2], Aug, Side.Buy, 11m, 1);
            connection.Enter(Now, ids[at + 3], spread, Side.Buy, -1m, 1);
            connection.Cancel(Now, ids[at]);
        }

        // The runtime itself may allocate a little when it compiles a method anew. One object a round would be 24,000 bytes.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000);
        Assert.Equal(3 * ids.Length / 5, counter.Trades);
    }

    [Fact]
    public void A_listener_that_gives_a_command_stops_the_venue()
    {
        var connection = Venue.Connect(new Meddler(Venue));
        Assert.Throws<InvalidOperationException>(() => connection.Enter(Now, "a", Jul, Side.Buy, 10m, 1));
        Assert.Throws<InvalidOperationException>(() => Buy("b", 1, 10m));
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("""{"Format":2,"Now":null,"LastNumber":0,"LastTradeId":0,"Markets":[],"Books":[],"Open":[],"Ended":[]}""")]
    public void A_text_that_is_no_snapshot_is_refused(string json) =>
        Assert.Throws<FormatException>(() => VenueSnapshot.FromJson(json));

    private static void Send(VenueConnection connection, Command command)
    {
        switch (command)
        {
            case NewOrder { StopPrice: null, SelfMatchId: null } o:
                connection.Enter(o.Time, o.Id, o.Series, o.Side, o.Price, o.Quantity, o.TimeInForce);
                break;
            case ModifyOrder { StopPrice: null } change:
                connection.Modify(change.Time, change.Id, change.Price, change.Quantity);
                break;
            case CancelOrder cancel:
                connection.Cancel(cancel.Time, cancel.Id);
                break;
            default:
                connection.Execute(command);
                break;
        }
    }

    private sealed class Recorder : IVenueListener
    {
        public List<EventRow> Rows { get; } = [];

        public void OnEvent(in EventView view)
        {
            var row = EventRow.Of(view.ToEvent());
            Rows.Add(row);
            Assert.Equal((view.ToEvent().GetType().Name, row.Time, row.Id), (view.Kind.ToString(), view.Time, view.Id));
            if (view.Kind is not (EventKind.Rejected or EventKind.PhaseChanged))
            {
                Assert.Equal(
                    (row.Series, row.Side, row.Price, row.Leaves, row.ContraId, row.TradeId ?? 0, row.Code),
                    (view.Series, view.Side, view.Price, view.Leaves, view.ContraId, view.TradeId, view.Code)
                );
            }
        }
    }

    private sealed class TradeCounter : IVenueListener
    {
        public int Trades { get; private set; }

        public void OnEvent(in EventView view) => Trades += view.Kind == EventKind.Traded ? 1 : 0;
    }

    private sealed class Meddler(TradingVenue venue) : IVenueListener
    {
        public void OnEvent(in EventView view) => venue.Execute(new CancelOrder(view.Time, view.Id!));
    }
}
