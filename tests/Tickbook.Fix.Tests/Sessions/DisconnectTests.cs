using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class DisconnectTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_client_that_asks_for_it_loses_its_orders_with_its_connection(bool logsOut)
    {
        var client = await LogOn("C", "|8013=Y");
        await client.Ask(Order("gtc", 1, 5, 1, "|59=1"), "8|34=2|150=0");
        await A.Ask(Order("stays", 1, 5, 1), "8|150=0");
        await (logsOut ? client.Ask("5", "5") : client.ExpectNothing());
        await client.HangUp();
        await A.HangUp();

        Assert.Equal(["A/stays"], await OpenOrders());
        var again = await Connect("C", client.NextSeq);
        await again.Ask(LogonText, "A|34=5");
        await again.Ask("2|7=4|16=4", "8|43=Y|11=gtc|150=4|58=CANCEL_ON_DISCONNECT");

        // Each Logon decides anew.
        await again.Ask(Order("next", 1, 5, 1), "8|150=0");
        await again.HangUp();
        Assert.Equal(["A/stays", "C/next"], (await OpenOrders()).Order());
    }

    [Fact]
    public async Task A_refused_second_Logon_cancels_nothing()
    {
        var client = await LogOn("C", "|8013=Y");
        await client.Ask(Order("a", 1, 5, 1), "8|150=0");
        var second = await Connect("C");
        await second.Ask(LogonText, "5");
        await second.HangUp();

        Assert.Equal(["C/a"], await OpenOrders());
    }

    [Fact]
    public async Task The_option_holds_for_every_client()
    {
        await using var venue = await TestVenue.Start(options => options with { Fix = new() { CancelOnDisconnect = true } });
        using var client = await venue.LogOn("A");
        await client.Ask(Order("a", 1, 5, 1), "8|150=0");
        await client.HangUp();

        Assert.Empty((await venue.Http.Get("api/orders")).Rows("orders", "id"));
    }

    [Fact]
    public async Task A_kill_counts_as_a_disconnect()
    {
        await using var venue = new TestVenue();
        using (var killed = await ServerProcess.Start(venue.Options.DataFolder))
        {
            using var cancels = await WireClient.Connect(killed.Fix, "A");
            using var keeps = await WireClient.Connect(killed.Fix, "B");
            await cancels.Ask(LogonText + "|8013=Y", "A");
            await keeps.Ask(LogonText, "A");
            await cancels.Ask(Order("a", 1, 5, 1), "8|150=0");
            await keeps.Ask(Order("b", 1, 5, 1), "8|150=0");
            killed.Kill();
        }

        await venue.Restart(options => options with { Clock = null });

        Assert.Equal(["B/b"], (await venue.Http.Get("api/orders")).Rows("orders", "id"));
    }

    [Fact]
    public async Task After_a_reset_a_connected_client_goes_on_with_its_numbers_and_its_IDs_are_free()
    {
        await A.Ask(Order("a", 1, 5, 1), "8|34=2|37=1");
        await Reset();

        await A.Ask(Status("a"), "8|34=3|39=8");
        await A.Ask(Order("a", 1, 5, 1), "8|34=4|37=1|150=0");
        await A.Ask("2|7=2|16=3", "4|34=2|36=3");
        await A.Expect("8|34=3|43=Y");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task After_a_reset_a_client_may_start_at_1_or_go_on(int seq)
    {
        await A.Ask(Order("a", 1, 5, 1), "8|34=2");
        await A.HangUp();
        await Reset();
        var again = await Connect("A", seq);

        await again.Ask(LogonText, $"A|34={seq}");
        await again.ExpectNothing();
    }
}
