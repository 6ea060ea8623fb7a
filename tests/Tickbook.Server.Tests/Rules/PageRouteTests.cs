using System.Net;

namespace Tickbook.Server.Tests.Rules;

public sealed class PageRouteTests(RulesServer server) : IClassFixture<RulesServer>
{
    [Fact]
    public async Task The_page_may_load_nothing_inline_and_nothing_from_elsewhere()
    {
        var response = await server.Client.GetAsync("?product=ASM&on=2019-05-20");
        var policy = Assert.Single(response.Headers.GetValues("Content-Security-Policy")).Split("; ");
        Assert.Equal("text/html", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains("default-src 'none'", policy);
        Assert.All(policy.SelectMany(rule => rule.Split(' ')[1..]), source => Assert.Matches("^'(self|none|script)'$", source));
    }

    [Fact]
    public async Task Every_file_of_the_page_is_served_as_it_is_written()
    {
        var folder = Repository.PathOf("src/Tickbook.Server/Page/Assets");
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        foreach (var file in files)
        {
            var served = await server.Client.GetStringAsync($"page/{Path.GetRelativePath(folder, file).Replace('\\', '/')}");
            Assert.Equal(await File.ReadAllTextAsync(file), served);
        }
    }

    [Theory]
    [InlineData("page/")]
    [InlineData("page/none.js")]
    [InlineData("page/FIX44.xml")]
    public async Task No_other_file_is_served(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await server.Client.GetAsync(path)).StatusCode);
}
