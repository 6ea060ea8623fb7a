using Tickbook.Venue;

namespace Tickbook.Server.Tests;

/// <summary>An order's answer refuses what cannot be meant, and says what was not checked or not used.</summary>
public sealed class OrderAnswerTests(SharedVenue shared) : RouteTests(shared)
{
    private const string ProductAlone = """{"id": "a", "product": "ASM", "side": "buy", "price": 5, "quantity": 1}""";

    [Theory]
    [InlineData(""" "product": "MSTF", "expiry": "2019-06", "strike": 150, "put_call": "C" """, "SERIES_INVALID")]
    [InlineData(""" "product": "MSTF", "put_call": "P" """, "SERIES_INVALID")]
    [InlineData(""" "product": "MSTF", "expiry": "2019-09/2019-06" """, "SERIES_INVALID")]
    [InlineData(""" "product": "MSTF", "expiry": "2019-06-20" """, "NO_SUCH_EXPIRY")]
    [InlineData(""" "product": "ASM", "expiry": "2019-06", "put_call": "C" """, "SERIES_INCOMPLETE")]
    [InlineData(""" "product": "ASM", "expiry": "2019-06", "strike": 170 """, "SERIES_INCOMPLETE")]
    [InlineData(""" "product": "ASM", "strike": 170, "put_call": "C" """, "SERIES_INCOMPLETE")]
    public async Task A_contradictory_or_half_given_series_is_refused(string series, string code) =>
        Assert.Equal(
            $"422 {code}",
            (await Http.Post("api/orders", $$"""{"id": "a", "side": "buy", "price": 5, "quantity": 1, {{series}} }"""))
                .Show("codes")
        );

    [Fact]
    public async Task An_order_for_the_product_alone_is_taken_and_says_what_was_left_unchecked_also_after_a_restart()
    {
        var first = await Http.Post("api/orders", ProductAlone);
        await Restart();

        Assert.Equal(201, first.Status);
        Assert.Contains("series", first.Json.Show("unchecked").Split(','));
        Assert.Contains("names no whole series", first.Json.Show("warnings"));
        Assert.Equal(first.Text, (await Http.Post("api/orders", ProductAlone)).Text);
        Assert.DoesNotContain("series", (await Http.Order("whole", "buy", 5, 1)).Json.Show("unchecked warnings"));
    }

    [Fact]
    public async Task The_settings_refuse_the_product_alone_and_an_order_beyond_the_bound()
    {
        var settings = ServerOptions.UsualVenue with { SeriesPolicy = SeriesPolicy.RequireWhole, MaxOpenOrders = 1 };
        await using var strict = await TestVenue.Start(options => options with { Venue = settings });

        Assert.Equal("422 SERIES_INCOMPLETE", (await strict.Http.Post("api/orders", ProductAlone)).Show("codes"));
        Assert.Equal(201, (await strict.Http.Order("a", "buy", 5, 1)).Status);
        Assert.Equal("422 TOO_MANY_ORDERS", (await strict.Http.Order("b", "buy", 5, 1)).Show("codes"));
        await strict.Http.Send("DELETE", "api/orders/a");
        Assert.Equal(201, (await strict.Http.Order("b", "buy", 5, 1)).Status);
    }

    [Theory]
    [InlineData("""{"until": "2019-05-24"}""", "day 2019-05-20", "until was not used")]
    [InlineData("""{"until": "2019-05-24", "tif": "gtc"}""", "gtc -", "until was not used")]
    [InlineData("""{"until": "2019-05-24", "tif": "gtd"}""", "gtd 2019-05-24", null)]
    [InlineData("""{"counterparty": "you"}""", "day 2019-05-20", "counterparty was not used")]
    [InlineData("""{"high": 6}""", "day 2019-05-20", "high was not used")]
    public async Task A_value_that_has_no_effect_is_named(string more, string validity, string? warning)
    {
        var answer = await Http.Order("a", "buy", 5, 1, System.Text.Json.Nodes.JsonNode.Parse(more));

        Assert.Equal($"201 {validity}", answer.Show("tif until"));
        Assert.Contains(warning ?? "", answer.Json.Show("warnings"));
        Assert.Equal(warning is not null, answer.Text.Contains("not used", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("""{"price": ""}""", "price is empty")]
    [InlineData("""{"price": " "}""", "price is empty")]
    [InlineData("""{"price": null, "stop": ""}""", "stop is empty")]
    [InlineData("""{"price": "1e-40"}""", "must be a number")]
    [InlineData("""{"price": null, "type": "limit"}""", "make a market order")]
    [InlineData("""{"type": "market"}""", "make a limit order")]
    public async Task No_slip_turns_a_price_into_any_price(string more, string cause)
    {
        await Http.Order("rest", "sell", 5, 10);
        var refused = await Http.Order("a", "buy", 6, 1, System.Text.Json.Nodes.JsonNode.Parse(more));

        Assert.Equal(400, refused.Status);
        Assert.Contains(cause, refused.Text);
        Assert.Equal(400, (await Http.Send("PATCH", "api/orders/rest", new { price = "", quantity = 5 })).Status);
        Assert.Equal("200 10", (await Http.Get("api/orders/rest")).Show("leaves"));
    }
}
