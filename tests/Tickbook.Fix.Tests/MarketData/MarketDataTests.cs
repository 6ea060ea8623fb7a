using static Tickbook.Testing.FixText;

namespace Tickbook.Fix.Tests;

public sealed class MarketDataTests(GatewayFixture shared) : GatewayTests(shared)
{
    private const string Snapshot = $"V|262=m|263=0|264=2|267=3|269=0|269=1|269=2|146=1|{Series}";

    private static readonly string Subscription = Snapshot.Replace("263=0", "263=1");

    [Fact]
    public async Task A_snapshot_shows_the_levels_and_the_last_price()
    {
        await A.Ask(Snapshot, $"W|262=m|{Series}|268=0");
        await Venue.Http.Order("1", "buy", 4, 10);
        await Venue.Http.Order("2", "buy", 4.5m, 10);
        await Venue.Http.Order("3", "buy", 3, 10);
        await Venue.Http.Order("4", "sell", 6, 10);
        await Venue.Http.Order("5", "buy", 4, 10);
        await Venue.Http.Order("6", "sell", 4.5m, 1);

        await A.Ask(Snapshot, "W|268=4|269=0,0,1,2|270=4.5,4,6,4.5|271=9,20,10|346=1,2,1|290=1,2,1");
        await A.Ask(Snapshot.Replace("ASM", "NOPE"), "Y|281=0");
        await A.Ask(Snapshot.Replace("264=2", "264=2|266=N"), "Y|281=7");
    }

    [Fact]
    public async Task A_subscription_gets_a_snapshot_whenever_what_it_shows_changes()
    {
        await A.Ask(Subscription.Replace("ASM", "asm").Replace("200=201906", "200=20190621"), "W|268=0");
        await A.Ask(Subscription, "Y|262=m|281=1");
        await B.Ask(Order("1", 1, 5, 10), "8");
        await A.Expect("W|262=m|270=5|271=10");
        await Venue.Http.Order("2", "buy", 4, 1);
        await A.Expect("W|270=5,4");

        await Venue.Http.Order("too deep", "buy", 3, 1);
        await Venue.Http.Order("another book", "buy", 5, 1, new { put_call = "P" });
        await A.ExpectNothing();

        await Reset();
        await A.Expect("W|268=0");
        await A.Send(Snapshot.Replace("263=0", "263=2"));
        await A.Ask(Snapshot.Replace("263=0", "263=2"), "Y|262=m|281=");
        await Venue.Http.Order("4", "buy", 4, 1);
        await A.ExpectNothing();
    }

    [Fact]
    public async Task An_incremental_subscription_gets_each_trade_and_the_levels_that_differ()
    {
        await Venue.Http.Order("1", "buy", 5, 10);
        await Venue.Http.Order("2", "buy", 4, 10);
        await Venue.Http.Order("3", "buy", 3, 10);
        await A.Ask(Subscription.Replace("264=2", "264=2|265=1"), "W|270=5,4");

        await Venue.Http.Order("4", "sell", 4, 12);

        await A.Expect("X|262=m|279=0,0,2,1,0|269=2,2,0,0,0|270=5,4,5,4,3|271=10,2,8,10|55=ASM,ASM,ASM,ASM,ASM");
    }

    [Fact]
    public async Task A_subscription_ends_with_its_connection_and_its_messages_are_not_resent()
    {
        await A.Ask(Subscription, "W|34=2");
        await A.HangUp();
        var again = await Connect("A", A.NextSeq);
        await again.Ask(LogonText, "A|34=3");
        await Venue.Http.Order("1", "buy", 5, 10);

        await again.Ask("2|7=2|16=0", "4|34=2|36=4");
        await again.ExpectNothing();
    }

    [Fact]
    public async Task A_session_can_subscribe_to_a_bounded_number_of_books()
    {
        for (var i = 0; i < FixLimits.SubscribedBooks; i++)
        {
            await A.Ask(Subscription.Replace("262=m", $"262={i}"), "W");
        }

        await A.Ask(Subscription, "Y|281=2");
        await A.Ask(Snapshot, "W");
    }
}
