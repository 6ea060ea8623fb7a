using System.Text.Json;
using System.Text.Json.Serialization;

namespace Tickbook.Server.Tests.Rules;

/// <summary>The API's description is true: no answer has a key more or less, or a null where none is allowed.</summary>
public sealed class ShapeTests(RulesServer server) : IClassFixture<RulesServer>
{
    private static readonly JsonSerializerOptions Strictly = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    [Theory]
    [InlineData("products?text=an&on=2019-12-02", typeof(OpenApiSchemas.ProductRules[]))]
    [InlineData("products/FESXH0?on=2019-12-02", typeof(OpenApiSchemas.ProductRules))]
    [InlineData("products/FGBL/expiries", typeof(OpenApiSchemas.ListedContract[]))]
    [InlineData("products/ENL5/tick?price=1&on=2018-01-22", typeof(OpenApiSchemas.TickCheck))]
    [InlineData("products/INN/strikes?expiry=2019-06&from=9&to=12&on=2019-04-23", typeof(OpenApiSchemas.StrikeList))]
    [InlineData("products/MSTF/hours?expiry=2020-03&on=2020-03-20", typeof(OpenApiSchemas.TradingDay))]
    [InlineData("products/ASM/interval?settlement=1&margin=1", typeof(OpenApiSchemas.EntryInterval))]
    [InlineData("diff?from=2019-09-02&to=2019-12-02", typeof(OpenApiSchemas.RuleChange[]))]
    public async Task An_answer_is_as_described(string question, Type shape) =>
        Assert.IsType(shape, (await server.Get($"api/{question}")).Deserialize(shape, Strictly));

    [Fact]
    public async Task A_verdict_is_as_described()
    {
        var row = await RulesServer.Json(await server.Client.PostAsync("api/check", new StringContent("time,product\nnever,\n")));
        Assert.Equal("error", row.Deserialize<OpenApiSchemas.RowVerdict>(Strictly)?.Verdict);
    }
}
