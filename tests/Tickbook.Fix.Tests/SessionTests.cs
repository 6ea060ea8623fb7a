using System.Net.Sockets;
using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class SessionTests : IAsyncLifetime
{
    private const string Logon = "A|98=0|108=30";

    private TestVenue venue = null!;

    public async Task InitializeAsync() => venue = await TestVenue.Start();

    public async Task DisposeAsync() => await venue.DisposeAsync();

    [Fact]
    public async Task A_client_that_was_away_over_a_restart_gets_its_fills_by_resend()
    {
        using (var before = await venue.LogOn("A"))
        {
            await before.Ask(Order("a", 1, 5, 10), "8|34=2");
            await before.Ask(Replace("b", "a", 1, 5, 9), "8|34=3");
            await before.Ask("5", "5|34=4");
        }

        await venue.Restart();
        await venue.Http.Order("h", "sell", 5, 4);
        await venue.Restart();
        using var after = await WireClient.Connect(venue.Server.Fix, "A", nextSeq: 5);

        await after.Ask(Logon, "A|34=6");
        await after.Ask("2|7=1|16=0", "4|34=1|123=Y|36=2");
        await after.Expect("8|34=2|43=Y|11=a");
        await after.Expect("8|34=3|43=Y|11=b");
        await after.Expect("4|34=4|36=5");
        Assert.NotNull((await after.Expect("8|34=5|43=Y|11=b|150=F|32=4|151=5"))[122]);
        await after.Expect("4|34=6|36=7");
        await after.Ask("2|7=3|16=3", "8|34=3");
        await after.Send("2|7=900|16=0");
        await after.Ask(Cancel("c", "b"), "8|34=7|41=b|150=4");
    }

    [Fact]
    public async Task A_session_outlives_a_garbage_collection()
    {
        using var client = await venue.LogOn("Collected");
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.False(QuickFix.Session.LookupSession(new("FIX.4.4", "TICKBOOK", "Collected"))?.Disposed);
    }

    [Fact]
    public async Task A_reset_starts_the_numbers_afresh_and_keeps_the_orders()
    {
        using (var before = await venue.LogOn("A"))
        {
            await before.Ask(Order("a", 1, 5, 10), "8|150=0");
            await before.Ask("5", "5");
        }

        using var forgetful = await WireClient.Connect(venue.Server.Fix, "A");
        Assert.StartsWith("MsgSeqNum too low", (await forgetful.Ask(Logon, "5"))[58]);
        using var after = await WireClient.Connect(venue.Server.Fix, "A");

        await after.Ask(Logon + "|141=Y", "A|34=1|141=Y");
        await after.Ask(Order("a", 1, 5, 10), "8|34=2|150=8|103=6");
        await after.Ask("2|7=2|16=0", "8|34=2|150=8");
    }

    [Fact]
    public async Task Messages_behind_a_gap_wait_for_it_and_a_duplicate_is_dropped()
    {
        using var client = await venue.LogOn("A");
        await client.Send(Order("second", 1, 5, 1), seq: 3);
        await client.Expect("2|7=2|16=0");
        await client.Send(WireClient.Again(Order("first", 1, 5, 1)), seq: 2);
        await client.Send(WireClient.Again(Order("second", 1, 5, 1)), seq: 3);
        client.NextSeq = 4;

        await client.Expect("8|37=1|11=first");
        await client.Expect("8|37=2|11=second");
        await client.ExpectNothing();
    }

    [Fact]
    public async Task Garbled_messages_are_ignored_and_the_session_goes_on()
    {
        using var client = await venue.LogOn("A");
        var order = client.Frame(Order("bad", 1, 5, 1), 2);
        string[] garbled =
        [
            order.Replace("38=1", "38=2"),
            order.Replace("38=1", "38=11"),
            order.Replace("\u00019=1", "\u00019=99999999999"),
            order[..40],
            "GET / HTTP/1.1\r\n\r\n",
            new string('x', 100_000),
            client.Frame("D|nonsense", 2),
            client.Frame("D|x=1", 2),
            client.Frame(Order("long", 1, 5, 1, "|58=" + new string('x', FixLimits.MessageBytes)), 2),
        ];
        await client.SendBytes(string.Concat(garbled));

        await client.Ask(Order("good", 1, 5, 1), "8|37=1|11=good|150=0");
    }

    [Theory]
    [InlineData("56=TICKBOOK", "56=EUREXXXX", "TargetCompID must be TICKBOOK.")]
    [InlineData("49=ABC", "49=A/C", "SenderCompID must be")]
    [InlineData("49=ABC", "49=OWN", "This SenderCompID is logged on already.")]
    [InlineData("|108=30", "", "The Logon is not valid FIX 4.4.")]
    [InlineData("52=20", "52=19", "SendingTime must be the real time")]
    [InlineData("35=A", "35=0", null)]
    public async Task A_wrong_logon_is_told_why_and_disturbs_nobody(string field, string wrong, string? reason)
    {
        using var owner = await venue.LogOn("OWN");
        using var other = await WireClient.Connect(venue.Server.Fix, "ABC");
        await other.SendBytes(
            WireClient.Frame($"35=A|34=1|49=ABC|52={WireClient.Now}|56=TICKBOOK|98=0|108=30|141=Y|".Replace(field, wrong))
        );

        if (reason is not null)
        {
            Assert.StartsWith(reason, (await other.Expect("5"))[58]);
        }

        Assert.Null(await other.Receive());
        await owner.Ask(Order("a", 1, 5, 1), "8|34=2|150=0");
    }

    [Fact]
    public async Task A_client_may_hang_up_and_come_back_at_once()
    {
        for (var seq = 1; seq < 50; seq++)
        {
            using var client = await WireClient.Connect(venue.Server.Fix, "A", seq);
            await client.Ask(Logon, $"A|34={seq}");
        }
    }

    [Fact]
    public async Task A_gap_that_is_never_filled_ends_the_session()
    {
        using var client = await venue.LogOn("A");
        await client.SendBytes(
            string.Concat(Enumerable.Range(3, FixLimits.MessagesBehindGap + 1).Select(seq => client.Frame("0", seq)))
        );

        await client.Expect("2|7=2");
        await client.Expect("5|58=The gap in the sequence numbers was not filled.");
        Assert.Null(await client.Receive());
    }

    [Theory]
    [InlineData("49=A", "49=B", "3|45=2|373=9")]
    [InlineData("52=20", "52=19", "3|45=2|373=10")]
    public async Task An_order_under_another_name_or_from_another_time_is_rejected(string field, string wrong, string answer)
    {
        using var client = await venue.LogOn("A");
        await client.SendBytes(
            WireClient.Frame(
                $"35=D|34=2|49=A|52={WireClient.Now}|56=TICKBOOK".Replace(field, wrong) + $"{Order("a", 1, 5, 1)[1..]}|"
            )
        );

        await client.Expect(answer + "|56=A");
        await client.Expect("5");
        Assert.Empty((await venue.Http.Get("api/orders")).Rows("orders", "id"));
    }

    [Fact]
    public async Task A_silent_client_is_tested_and_then_dropped()
    {
        using var client = await WireClient.Connect(venue.Server.Fix, "A");
        await client.Ask("A|98=0|108=1", "A|108=1");

        while (await client.Receive() is { } message)
        {
            Assert.Contains(message.Type, new[] { "0", "1" });
        }
    }

    [Fact]
    public async Task A_client_that_does_not_read_is_dropped_and_holds_up_nobody()
    {
        using var other = await venue.LogOn("B");
        using var deaf = await venue.LogOn("A");
        var bulky = "1|112=" + new string('x', 15_000);

        // Each request comes back as a heartbeat of its size. Four times the bound is more than any socket's buffers hide.
        await Assert.ThrowsAsync<SocketException>(async () =>
        {
            for (var sent = 0; sent < 4 * FixLimits.UnsentBytes / bulky.Length; sent++)
            {
                await deaf.Send(bulky);
                await (sent % 200 == 0 ? other.Ask(Order($"b{sent}", 1, 5, 1), "8|150=0") : Task.CompletedTask);
            }
        });
        await other.ExpectNothing();
    }
}
