using System.Reflection;
using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

/// <summary>Pins each undocumented behaviour of QuickFIX/n that <see cref="SessionEngine"/> relies on.</summary>
public sealed class SessionEngineTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Fact]
    public async Task A_session_of_an_acceptor_that_never_started_outlives_a_garbage_collection()
    {
        var client = await LogOn("Collected");
        GC.Collect();
        GC.WaitForPendingFinalizers();

        Assert.False(QuickFix.Session.LookupSession(new("FIX.4.4", "TICKBOOK", "Collected"))?.Disposed);
        await client.ExpectNothing();
    }

    [Fact]
    public async Task Repeating_groups_in_a_Logon_and_in_a_header_are_taken()
    {
        var client = await LogOn("C", "|384=2|372=D|385=S|372=8|385=R");

        await client.Ask("1|627=2|628=X|628=Y|112=hops", "0|112=hops");
        await client.Ask(Order("a", 1, 5, 1).Replace("D|", "D|627=1|628=X|"), "8|150=0");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9)]
    public async Task A_Logout_is_answered_whatever_its_number_is(int seq)
    {
        await A.Send("5", seq);

        await A.Expect("5|58=");
        Assert.Null(await A.Receive());
    }

    [Theory]
    [InlineData("49=A", "49=B", "3|45=2|373=9")]
    [InlineData("52=20", "52=19", "3|45=2|373=10")]
    public async Task A_header_alone_is_enough_to_reject_an_order_under_another_name_or_from_another_time(
        string field,
        string wrong,
        string answer
    )
    {
        var header = $"35=D|34=2|49=A|52={WireClient.Now}|56=TICKBOOK".Replace(field, wrong);
        await A.SendBytes(WireClient.Frame($"{header}{Order("a", 1, 5, 1)[1..]}|"));

        await A.Expect(answer + "|56=A");
        await A.Expect("5");
        Assert.Empty(await OpenOrders());
    }

    [Fact]
    public async Task A_verified_header_counts_as_a_sign_of_life()
    {
        // QuickFIX/n offers no way to read when it last heard from a client, and waiting for a time-out would be flaky.
        const BindingFlags Private = BindingFlags.NonPublic | BindingFlags.Instance;
        var client = await LogOn("Alive");
        var session = QuickFix.Session.LookupSession(new("FIX.4.4", "TICKBOOK", "Alive"))!;
        var state = (QuickFix.SessionState)typeof(QuickFix.Session).GetField("_state", Private)!.GetValue(session)!;
        var before = DateTime.UtcNow;

        await client.Ask(Order("a", 1, 5, 1), "8|150=0");

        Assert.True(state.LastReceivedTimeDT >= before);
    }

    [Fact]
    public async Task A_number_that_is_too_low_is_ignored_rejected_or_ends_the_session()
    {
        await A.Send(WireClient.Again(Order("duplicate", 1, 5, 1)), seq: 1);
        await A.Send(Order("no original time", 1, 5, 1).Replace("D|", "D|43=Y|"), seq: 1);
        await A.Expect("3|45=1|371=122|373=1");
        await A.Send(Order("late", 1, 5, 1), seq: 1);

        await A.Expect("5|58=MsgSeqNum too low, expecting 2 but received 1");
        Assert.Null(await A.Receive());
        Assert.Empty(await OpenOrders());
    }

    [Fact]
    public async Task A_Reject_counts_its_message_once_and_is_routed_back()
    {
        await A.Ask(Order("a", 1, 5, 1).Replace("D|", "D|115=DESK|").Replace("40=2", "40=w"), "3|45=2|128=DESK|371=40");
        await A.Ask(Order("a", 1, 5, 1).Replace("201906", "June"), "3|45=3|371=200");

        await A.ExpectNothing();
    }

    [Fact]
    public async Task A_client_that_the_venue_logged_out_can_log_on_again()
    {
        await A.SendBytes(WireClient.Frame($"35=0|49=A|52={WireClient.Now}|56=TICKBOOK|"));
        await A.Expect("5|58=MsgSeqNum (34) is missing, or is no sequence number.");
        var again = await Connect("A", nextSeq: 2);

        await again.Ask(LogonText, "A|34=3");
        await again.ExpectNothing();
    }

    [Fact]
    public async Task The_answer_to_a_reset_has_the_flag_and_the_numbers_go_on_from_it()
    {
        await A.ExpectNothing();
        A.NextSeq = 1;

        await A.Ask(LogonText + "|141=Y", "A|34=1|141=Y");
        await A.Ask("1|112=x", "0|34=2");
    }
}
