using System.Net;

namespace Tickbook.Server.Tests.Rules;

public sealed class QuestionRouteTests(RulesServer server) : IClassFixture<RulesServer>
{
    [Theory]
    [InlineData("products/asm?on=2019-05-20", "allocation", "pro-rata")]
    [InlineData("products/ASM/tick?price=5.03&on=2018-01-19", "valid", "True")]
    [InlineData("products/ASM/tick?price=5.03&on=2018-01-22", "above", "5.05")]
    [InlineData("products/ODAX/tick?price=250.1&channel=tes&on=2019-07-22", "valid", "True")]
    [InlineData("products/OXXP/tick?price=1.15&channel=&on=2025-03-03", "below", "1.15")]
    [InlineData("products/INN/strikes?expiry=2019-06&from=10&to=11&on=2019-04-23", "term_months", "2")]
    [InlineData("products/ASM/hours?expiry=2019-04&on=2019-04-01", "last_trading_day", "2019-04-18")]
    [InlineData("products/MSTF/interval?settlement=150&margin=10%25&high=154&low=&on=2019-12-02", "lower", "139.65")]
    public async Task A_question_gets_the_rule_of_its_day(string question, string key, string expected) =>
        Assert.Equal(expected, (await server.Get($"api/{question}")).GetProperty(key).ToString());

    [Theory]
    [InlineData("products/ASM?on=20.5.19", "on is '20.5.19', but must be a date")]
    [InlineData("products/ASM?date=2019-05-20", "There is no parameter 'date'. This route takes on, format.")]
    [InlineData("products/ASM?on=2019-05-20&on=2018-01-19", "on is given more than once")]
    [InlineData("products/ASM?format=xml", "one of json, csv")]
    [InlineData("products/ASM/tick", "price is required")]
    [InlineData("products/ASM/tick?price=5,03", "a number like 5.03")]
    [InlineData("products/ASM/tick?price=1e30", "below ten billion")]
    [InlineData("products/ASM/strikes?expiry=2019-06&from=12&to=10&on=2019-05-20", "is empty")]
    [InlineData("products/MSTF/interval?settlement=150", "margin is required")]
    [InlineData("diff?from=2019-05-17", "to is required")]
    public async Task A_wrong_question_says_what_would_be_right(string question, string words) =>
        await RulesServer.AssertProblem(await server.Client.GetAsync($"api/{question}"), HttpStatusCode.BadRequest, words);

    [Theory]
    [InlineData("products/ASML", "Did you mean ASM")]
    [InlineData("products/PRX?on=2018-01-02", "PRX is not in the rulebook on 2018-01-02")]
    [InlineData("products/NONE/history", "NONE is not in the rulebook")]
    [InlineData("diff?from=2019-05-17&to=2019-05-20&product=NONE", "NONE is not in the rulebook")]
    public async Task An_unknown_product_is_not_found(string question, string words) =>
        await RulesServer.AssertProblem(await server.Client.GetAsync($"api/{question}"), HttpStatusCode.NotFound, words);

    [Fact]
    public async Task The_description_names_each_question_with_its_required_parameters()
    {
        var paths = (await server.Get("openapi/v1.json")).GetProperty("paths");
        var strikes = paths.GetProperty("/api/products/{id}/strikes").GetProperty("get");
        var required = strikes
            .GetProperty("parameters")
            .EnumerateArray()
            .Where(parameter => parameter.TryGetProperty("required", out var flag) && flag.GetBoolean())
            .Select(parameter => parameter.GetProperty("name").GetString());
        Assert.Equal(["id", "expiry", "from", "to"], required);
        Assert.True(paths.GetProperty("/api/check").GetProperty("post").TryGetProperty("requestBody", out _));
        Assert.DoesNotContain(paths.EnumerateObject(), path => path.Name.Contains("page", StringComparison.Ordinal));
    }
}
