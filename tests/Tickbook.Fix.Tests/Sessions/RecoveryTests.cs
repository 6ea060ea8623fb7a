using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class RecoveryTests(GatewayFixture shared) : GatewayTests(shared)
{
    [Fact]
    public async Task Messages_behind_a_gap_wait_for_it_and_a_duplicate_is_dropped()
    {
        await A.Send(Order("second", 1, 5, 1), seq: 3);
        await A.Send("1|112=third", seq: 4);
        await A.Expect("2|7=2|16=0");
        await A.Send(WireClient.Again(Order("first", 1, 5, 1)), seq: 2);
        await A.Send(WireClient.Again(Order("second", 1, 5, 1)), seq: 3);
        A.NextSeq = 5;

        await A.Expect("8|37=1|11=first");
        await A.Expect("8|37=2|11=second");
        await A.Expect("0|112=third");
        await A.ExpectNothing();
    }

    [Theory]
    [InlineData(null)]
    [InlineData("4|123=Y|36=4")]
    [InlineData("4|36=4")]
    public async Task A_withdrawn_order_stays_withdrawn_after_a_sequence_reset(string? withdrawal)
    {
        await A.Send(Order("ghost", 1, 5, 1), seq: 3);
        await A.Expect("2|7=2");
        if (withdrawal is not null)
        {
            await A.Send(WireClient.Again(withdrawal), seq: 2);
        }

        A.NextSeq = 1;
        await A.Ask(LogonText + "|141=Y", "A|34=1|141=Y");
        await A.Send("0");

        await A.Ask(Order("real", 1, 5, 1), "8|34=2|11=real|150=0");
        Assert.Equal(["A/real"], await OpenOrders());
        await Log.Line("A skipped or reset", "Discarded: 1");
    }

    [Fact]
    public async Task The_number_of_an_early_Logon_is_not_counted_after_a_reset()
    {
        var client = await Connect("C", nextSeq: 3);
        await client.Ask(LogonText, "A");
        await client.Expect("2|7=1");
        client.NextSeq = 1;

        await client.Ask(LogonText + "|141=Y", "A|34=1");
        await client.Send("0");
        await client.ExpectNothing();
    }

    [Fact]
    public async Task A_second_gap_is_asked_for_when_a_gap_fill_has_closed_the_first()
    {
        await A.Send("0", seq: 3);
        await A.Expect("2|7=2");
        await A.Send(GapFill(4), seq: 2);
        await A.Send("0", seq: 6);

        await A.Expect("2|7=4");
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(20)]
    public async Task An_old_gap_fill_is_ignored(int newSeq)
    {
        await A.Send("0");
        await A.Send("0");
        await A.Send(GapFill(newSeq), seq: 2);

        await A.ExpectNothing();
    }

    [Fact]
    public async Task An_old_gap_fill_that_is_no_duplicate_ends_the_session()
    {
        await A.Send("0");
        await A.Send("0");
        await A.Send("4|123=Y|36=3", seq: 2);

        await A.Expect("5|58=MsgSeqNum too low, expecting 4 but received 2");
    }

    [Fact]
    public async Task A_client_that_lost_a_message_before_it_reconnected_recovers_without_a_Reject()
    {
        await A.HangUp();
        var client = await Connect("A", nextSeq: 3);
        await client.Ask(LogonText, "A");
        await client.Expect("2|7=2|16=0");
        await client.Send(Order("later", 1, 5, 1));
        await client.Send(WireClient.Again(Order("lost", 1, 5, 1)), seq: 2);
        await client.Send(GapFill(4), seq: 3);
        await client.Send(WireClient.Again(Order("later", 1, 5, 1)), seq: 4);

        await client.Expect("8|11=lost|150=0");
        await client.Expect("8|11=later|150=0");
        await client.ExpectNothing();
    }

    [Fact]
    public async Task A_gap_fill_may_start_at_a_message_that_waited_and_reach_beyond_it()
    {
        await A.Send("0", seq: 3);
        await A.Expect("2|7=2");
        await A.Send(WireClient.Again(Order("a", 1, 5, 1)), seq: 2);
        await A.Expect("8|11=a");
        await A.Send(GapFill(6), seq: 3);
        A.NextSeq = 6;

        await A.ExpectNothing();
    }

    [Fact]
    public async Task A_gap_before_a_Logout_is_asked_for_at_the_next_Logon()
    {
        await A.Send("5", seq: 3);
        await A.Expect("5");
        await A.HangUp();
        var client = await Connect("A", nextSeq: 4);

        await client.Ask(LogonText, "A");
        await client.Expect("2|7=2");
    }

    [Fact]
    public async Task An_early_ResendRequest_is_answered_before_the_venue_asks_in_turn()
    {
        await A.Ask(Order("a", 1, 5, 1), "8|34=2");
        await A.Send("2|7=2|16=0", seq: 4);
        await A.Expect("8|34=2|43=Y");
        await A.Expect("2|7=3");
        await A.Send(WireClient.Again("0|112=x"), seq: 3);
        A.NextSeq = 5;

        await A.ExpectNothing();
    }

    [Fact]
    public async Task A_report_is_resent_with_its_repeating_groups_as_it_was_sent()
    {
        await A.Ask(Block("t", 5), "AR|939=0");
        var first = await B.Expect("AE|34=2");
        var again = await B.Ask("2|7=2|16=2", $"AE|34=2|43=Y|122={first[52]}");

        Assert.Equal(Body(first), Body(again));

        static string Body(FixText message) => message.ToString().Split("|56=B|")[1][..^"10=000|".Length];
    }

    [Theory]
    [InlineData(FixLimits.MessageBytes)]
    [InlineData(100_000)]
    public async Task An_oversized_message_is_rejected_with_the_limit_and_the_session_goes_on(int length)
    {
        var reject = await A.Ask(Order("long", 1, 5, 1, "|58=" + new string('x', length)), "3|45=2|371=9|372=D");

        Assert.Contains("at most 16384 bytes", reject[58]);
        await A.Ask(Order("short", 1, 5, 1), "8|37=1|150=0");
    }

    [Theory]
    [InlineData("D|nonsense", "3|45=2|373=0")]
    [InlineData("D|x=1", "3|45=2|373=0")]
    [InlineData("2|7=one|16=0", "3|45=2|371=7")]
    [InlineData("4|123=Y|36=99999999999999999999", "3|45=2|371=36")]
    [InlineData("4|123=Y", "3|45=2|371=36|373=1")]
    public async Task An_unreadable_message_that_fills_a_gap_is_rejected_and_frees_the_queue(string message, string answer)
    {
        await A.Send(Order("waiting", 1, 5, 1), seq: 3);
        await A.Expect("2|7=2");
        await A.Send(message, seq: 2);

        await A.Expect(answer);
        await A.Expect("8|11=waiting|150=0");
    }

    [Fact]
    public async Task Garbled_messages_are_ignored_and_the_session_goes_on()
    {
        var order = A.Frame(Order("bad", 1, 5, 1), 2);
        string[] garbled =
        [
            order[..40],
            "GET / HTTP/1.1\r\n\r\n",
            new string('x', 100_000),
            order.Replace("38=1", "38=2"),
            order.Replace("38=1", "38=11"),
            order.Replace("\u00019=1", "\u00019=99999999999"),
            order.Replace("\u00019=1", "\u00019=991"),
        ];
        await A.SendBytes(string.Concat(garbled));

        await A.Ask(Order("good", 1, 5, 1), "8|37=1|11=good|150=0");
    }

    [Fact]
    public async Task A_message_that_announces_too_many_bytes_takes_the_next_one_with_it()
    {
        await A.SendBytes(A.Frame(Order("a", 1, 5, 1), 2).Replace("|55=ASM".Replace('|', '\u0001'), ""));
        await A.Send(Order("b", 1, 5, 1), seq: 3);

        await A.Ask(Order("a", 1, 5, 1), "8|11=a|150=0");
        await A.Ask(Order("b", 1, 5, 1), "8|11=b|150=0");
    }

    [Fact]
    public async Task A_gap_that_is_never_filled_ends_the_session()
    {
        await A.SendBytes(string.Concat(Enumerable.Range(3, FixLimits.MessagesBehindGap + 1).Select(seq => A.Frame("0", seq))));

        await A.Expect("2|7=2");
        await A.Expect("5|58=The gap in the sequence numbers was not filled.");
        Assert.Null(await A.Receive());
    }

    private static string GapFill(int newSeq) => WireClient.Again($"4|123=Y|36={newSeq}");
}
