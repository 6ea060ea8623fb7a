using System.IO.Compression;
using System.Net;
using System.Text;
using System.Text.Json;

namespace Tickbook.Server.Tests.Rules;

public sealed class CheckRouteTests(RulesServer server) : IClassFixture<RulesServer>
{
    private const string Orders = "id,time,product,price\nearly,2018-01-19,ASM,5.03\nlate,2018-01-22,ASM,5.03\n";

    [Theory]
    [InlineData("text/csv")]
    [InlineData("application/json")]
    [InlineData("application/x-www-form-urlencoded")]
    public async Task The_body_is_the_file_whatever_its_type(string type) =>
        Assert.Equal(["early pass", "late reject"], await Verdicts("", new StringContent(Orders, Encoding.UTF8, type)));

    [Fact]
    public async Task A_form_may_hold_the_file_and_the_file_may_be_compressed()
    {
        using var form = new MultipartFormDataContent { { new ByteArrayContent(Gzip(Orders)), "file", "orders.csv.gz" } };
        Assert.Equal(["early pass", "late reject"], await Verdicts("", form));
    }

    [Theory]
    [InlineData("?only_problems")]
    [InlineData("?only_problems=true")]
    public async Task Rows_that_pass_can_be_left_out(string query) =>
        Assert.Equal(["late reject"], await Verdicts(query, new StringContent(Orders)));

    [Fact]
    public async Task The_query_says_what_the_file_does_not() =>
        Assert.Equal(
            ["a reject"],
            await Verdicts(
                "?set=product=ASM&set=time=2018-01-22&column=price=Cost&decimal=comma",
                new StringContent("id;Cost\na;5,03\n")
            )
        );

    [Fact]
    public async Task The_summary_comes_first_and_counts_the_rows_that_are_left_out()
    {
        var rows = string.Concat(Enumerable.Repeat("a,2018-01-19,ASM,5.03\n", 60_000));
        var lines = await Lines("?summary=true&only_problems=true", new StringContent(Orders + rows));
        var verdicts = lines[0].GetProperty("summary").GetProperty("verdicts");
        Assert.Equal((60_001, 1), (verdicts.GetProperty("pass").GetInt32(), verdicts.GetProperty("reject").GetInt32()));
        Assert.Equal(["late"], lines.Skip(1).Select(line => line.GetProperty("id").GetString()));
    }

    [Fact]
    public async Task The_summary_says_what_was_judged_and_what_was_not()
    {
        const string File = "Time (New York),symbol,Px Level\n2020-03-02 04:00,FESXH0,3300.5\nTotal,,\n";
        var lines = await Lines("?summary&with_file&name=a.csv", new StringContent(File));
        var summary = lines[0].GetProperty("summary");

        Assert.Equal(("FESX", "a.csv"), (lines[1].GetProperty("product").GetString(), lines[1].GetProperty("file").GetString()));
        Assert.Equal(1, summary.GetProperty("judged").GetInt32());
        Assert.Equal(1, summary.GetProperty("passed_over").GetProperty("totals").GetInt32());
        Assert.StartsWith(
            "No price of a.csv was checked.",
            summary.GetProperty("alerts")[0].GetString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Csv_is_given_to_a_client_that_accepts_only_that()
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "api/check") { Content = new StringContent(Orders) };
        request.Headers.Accept.ParseAdd("text/csv");
        var report = await (await server.Client.SendAsync(request)).Content.ReadAsStringAsync();
        Assert.StartsWith("line,id,product,verdict,codes,unchecked,price_below", report, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("?name=mine.csv", "", "mine.csv")]
    [InlineData("", "id,time,price\na,2018-01-22,5\n", "product")]
    [InlineData("?set=colour=red", Orders, "there is no column 'colour'")]
    [InlineData("?only_problems=perhaps", Orders, "one of false, true")]
    [InlineData("?strict=true", Orders, "There is no parameter 'strict'")]
    [InlineData("?summary=true&format=csv", Orders, "no place in CSV")]
    public async Task What_cannot_be_checked_is_refused_with_its_cause(string query, string file, string words) =>
        await RulesServer.AssertProblem(await Post(query, new StringContent(file)), HttpStatusCode.BadRequest, words);

    [Fact]
    public async Task A_file_that_breaks_off_gives_an_error_and_no_part_of_a_report()
    {
        var whole = Gzip(Orders + string.Concat(Enumerable.Range(0, 100_000).Select(row => $"{row},2018-01-19,ASM,5.03\n")));
        var response = await Post("?name=cut.gz", new ByteArrayContent(whole[..^1000]));
        await RulesServer.AssertProblem(response, HttpStatusCode.BadRequest, "cut.gz");
    }

    [Fact]
    public async Task A_form_with_more_than_its_file_is_refused()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Orders), "file", "orders.csv" },
            { new StringContent("channel=tes"), "set" },
        };
        await RulesServer.AssertProblem(await Post("", form), HttpStatusCode.BadRequest, "Options go in the query");
    }

    [Fact]
    public async Task A_form_that_is_none_is_refused()
    {
        using var content = new StringContent(Orders);
        content.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "x") } };
        await RulesServer.AssertProblem(await Post("", content), HttpStatusCode.BadRequest, "multipart form cannot be read");
    }

    [Fact]
    public async Task Checks_beyond_those_that_run_at_once_wait_their_turn()
    {
        var reports = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Verdicts("", new StringContent(Orders))));
        Assert.All(reports, report => Assert.Equal(["early pass", "late reject"], report));
    }

    private static byte[] Gzip(string text)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }

    private Task<HttpResponseMessage> Post(string query, HttpContent file) => server.Client.PostAsync($"api/check{query}", file);

    private async Task<JsonElement[]> Lines(string query, HttpContent file)
    {
        var report = await (await Post(query, file)).EnsureSuccessStatusCode().Content.ReadAsStringAsync();
        return [.. report.TrimEnd().Split('\n').Select(line => JsonSerializer.Deserialize<JsonElement>(line))];
    }

    private async Task<string[]> Verdicts(string query, HttpContent file) =>
        [.. (await Lines(query, file)).Select(row => $"{row.GetProperty("id")} {row.GetProperty("verdict")}")];
}
