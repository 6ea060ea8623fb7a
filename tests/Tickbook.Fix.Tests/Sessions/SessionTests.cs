using System.Net.Sockets;
using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class SessionTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Fact]
    public async Task A_client_that_was_away_over_a_restart_gets_its_fills_by_resend()
    {
        await using var venue = await TestVenue.Start();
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

        await after.Ask(LogonText, "A|34=6");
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
    public async Task A_reset_starts_the_numbers_afresh_and_keeps_the_orders()
    {
        using (var before = await LogOn("C"))
        {
            await before.Ask(Order("a", 1, 5, 10), "8|150=0");
            await before.Ask("5", "5");
        }

        using var forgetful = await Connect("C");
        Assert.StartsWith("MsgSeqNum too low", (await forgetful.Ask(LogonText, "5"))[58]);
        using var after = await Connect("C");

        await after.Ask(LogonText + "|141=Y", "A|34=1|141=Y");
        await after.Ask(Order("a", 1, 5, 10), "8|34=2|150=8|103=6");
        await after.Ask("2|7=2|16=0", "8|34=2|150=8");
    }

    [Theory]
    [InlineData("56=TICKBOOK", "56=EUREXXXX", "TargetCompID must be TICKBOOK.")]
    [InlineData("49=ABC", "49=A/C", "SenderCompID must be")]
    [InlineData("49=ABC", "49=OWN", "This SenderCompID is logged on already.")]
    [InlineData("|108=30", "", "The Logon is not valid FIX 4.4.")]
    [InlineData("52=20", "52=19", "SendingTime must be the real time")]
    [InlineData("108=30", "108=30|8013=S", "Tag 8013, cancel on disconnect, must be Y or N.")]
    [InlineData("35=A", "35=0", null)]
    public async Task A_wrong_logon_is_told_why_and_disturbs_nobody(string field, string wrong, string? reason)
    {
        using var owner = await LogOn("OWN");
        using var other = await Connect("ABC");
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
    public async Task A_garbled_Logon_closes_the_connection()
    {
        var client = await Connect("C");
        await client.SendBytes(client.Frame(LogonText, 1).Replace("108=30", "108=300"));

        Assert.Null(await client.Receive());
        await Log.Line("is closed. The first message was garbled.");
    }

    [Fact]
    public async Task An_oversized_Logon_is_told_the_limit()
    {
        var client = await Connect("C");

        Assert.Contains("at most 16384 bytes", (await client.Ask($"{LogonText}|554={new string('x', 20_000)}", "5"))[58]);
    }

    [Fact]
    public async Task A_client_may_hang_up_and_come_back_at_once()
    {
        for (var seq = 1; seq < 50; seq++)
        {
            using var client = await Connect("C", seq);
            await client.Ask(LogonText, $"A|34={seq}");
        }
    }

    [Fact]
    public async Task A_silent_client_is_tested_and_then_dropped()
    {
        using var client = await Connect("C");
        await client.Ask("A|98=0|108=1", "A|108=1");

        while (await client.Receive() is { } message)
        {
            Assert.Contains(message.Type, new[] { "0", "1" });
        }

        await Log.Line("(C) is closed. The client did not answer a TestRequest in time.");
    }

    [Fact]
    public async Task A_client_that_does_not_read_is_dropped_and_holds_up_nobody()
    {
        // A server of its own spares the shared one from logging every bulky message.
        var log = new KeptLog(Microsoft.Extensions.Logging.LogLevel.Information);
        await using var venue = await TestVenue.Start(options => options with { Logs = log });
        using var other = await venue.LogOn("D");
        using var deaf = await venue.LogOn("C");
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
        await log.Line("(C) is closed. The client left more than 16777216 bytes unread.");
    }
}
