using System.Net;
using Tickbook.Tables;

namespace Tickbook.Server.Tests;

public sealed class GuardTests
{
    private const string Token = "0123456789abcdef";

    private static readonly Dictionary<string, string> Passwords = new() { ["A"] = "secret" };

    [Theory]
    [InlineData("0.0.0.0", false, false, "a token for HTTP (TICKBOOK_TOKEN) and passwords for FIX")]
    [InlineData("::", true, false, "needs passwords for FIX")]
    [InlineData("192.0.2.1", false, true, "needs a token for HTTP")]
    [InlineData("0.0.0.0", true, true, null)]
    [InlineData("127.0.0.1", false, false, null)]
    [InlineData("::1", false, false, null)]
    public void Any_address_but_loopback_needs_both_secrets(string address, bool hasToken, bool hasPasswords, string? complaint)
    {
        // The rule alone: nothing is bound.
        var fault = Record.Exception(() =>
            Exposure.Check(
                new ServerOptions("unused")
                {
                    Address = IPAddress.Parse(address),
                    Token = hasToken ? Token : null,
                    FixPasswords = hasPasswords ? Passwords : null,
                }
            )
        );

        Assert.Equal(complaint is null ? null : typeof(WrongCallException), fault?.GetType());
        Assert.Contains(complaint ?? "", fault?.Message ?? "");
    }

    [Fact]
    public async Task The_server_listens_on_loopback_and_no_other_sites_page_can_trade()
    {
        await using var venue = await TestVenue.Start(options => options with { HostNames = ["venue.test"] });
        var own = venue.Server.Http.Authority;
        (string Header, string Value, int Status)[] cases =
        [
            ("Host", "other.test", 403),
            ("Host", "localhost.other.test", 403),
            ("Host", "192.0.2.1", 403),
            ("Origin", "http://other.test", 403),
            ("Origin", "null", 403),
            ("Origin", "http://127.0.0.1:1", 403),
            ("Origin", $"http://{own}.other.test", 403),
            ("Sec-Fetch-Site", "cross-site", 403),
            ("Origin", $"http://{own}", 201),
            ("Host", "localhost:8080", 200),
            ("Host", "[::1]:8080", 200),
            ("Host", "venue.test", 200),
        ];
        foreach (var (header, value, status) in cases)
        {
            var reply = await venue.Http.Send("POST", "api/orders", Api.Body("a", "buy", 5, 1), (header, value));
            Assert.Equal((value, status), (value, reply.Status));
        }

        Assert.Equal(("127.0.0.1", IPAddress.Loopback), (venue.Server.Http.Host, venue.Server.Fix.Address));
    }

    [Fact]
    public async Task A_token_guards_all_but_health_and_the_description()
    {
        await using var venue = await TestVenue.Start(options => options with { Token = Token });

        foreach (var path in new[] { "api/clock", "API/clock/", "metrics", "api/events", "api/products/ASM", "nothing" })
        {
            Assert.Equal(401, (await venue.Http.Get(path)).Status);
        }

        Assert.Equal(401, (await venue.Http.Send("GET", "api/clock", null, ("Authorization", $"Bearer {Token}0"))).Status);
        Assert.Equal(200, (await venue.Http.Send("GET", "api/clock", null, ("Authorization", $"Bearer {Token}"))).Status);
        Assert.Equal(200, (await venue.Http.Get("health")).Status);
        Assert.Contains("bearer", (await venue.Http.Get("openapi/v1.json")).Text);
    }

    [Theory]
    [InlineData("A", "|554=wrong")]
    [InlineData("A", "")]
    [InlineData("B", "")]
    [InlineData("B", "|554=secret")]
    public async Task A_logon_without_its_password_is_refused_and_resets_nothing(string client, string password)
    {
        await using var venue = await TestVenue.Start(options => options with { FixPasswords = Passwords });
        using (var owner = await venue.LogOn("A", "|554=secret"))
        {
            await owner.Ask("5", "5|34=2");
        }

        using var other = await WireClient.Connect(venue.Server.Fix, client);
        await other.Ask($"A|98=0|108=30|141=Y{password}", "5|58=SenderCompID or Password is wrong.");
        Assert.Null(await other.Receive());

        using var again = await WireClient.Connect(venue.Server.Fix, "A", nextSeq: 3);
        await again.Ask("A|98=0|108=30|554=secret", "A|34=3|554=");
    }
}
