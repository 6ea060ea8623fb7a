namespace Tickbook.Import.Tests.Updates;

public sealed class ApiClientTests : IDisposable
{
    private readonly MockedUpdates updates = new();

    private MockApi Api => updates.Api;

    public void Dispose() => updates.Dispose();

    [Fact]
    public void Every_query_is_posted_with_the_key_and_paged_to_its_end()
    {
        var days = Enumerable.Range(0, 2500).Select(i => $"QNLB {new DateOnly(2027, 1, 5).AddDays(i).Iso()}");
        Api.Set("Holidays", "Product Holiday", days);

        var review = updates.Run();

        Assert.Equal(
            "ProductInfos TickRules TESProfiles TradingHours Holidays Holidays Holidays Expirations VendorCodes",
            string.Join(' ', Api.Requests.Select(request => request.Query))
        );
        Assert.All(Api.Requests, request =>
            Assert.Equal(("POST", MockedUpdates.Key, 1000), (request.Method, request.Key, request.First))
        );
        Assert.False(updates.Find("QNLB", "2027-01-04")!.Calendar.IsOpen(new DateOnly(2033, 11, 8)));
        Assert.False(review.NeedsAttention);
        Assert.DoesNotContain(MockedUpdates.Key, updates.Everything);
    }

    [Theory]
    [InlineData(429, "Retry-After: 7\r\n", 7, 7)]
    [InlineData(429, "Retry-After: Mon, 04 Jan 2027 06:00:45 GMT\r\n", 45, 45)]
    [InlineData(429, "", 1, 2)]
    [InlineData(503, "", 1, 2)]
    public void A_busy_server_is_asked_again_after_the_time_that_it_names(int status, string header, int first, int second)
    {
        Api.Alter = (_, reply) => Api.Requests.Count is 2 or 3 ? new MockReply(status, "", header) : reply;

        updates.Run();

        Assert.Equal([first, second], updates.Waits);
        Assert.Equal("0.01, from 2: 0.02", updates.Find("QNLW", "2027-01-04")!.Ticks!.ToString());
    }

    [Theory]
    [InlineData(429, "", "", 0, 6, "after 5 retries")]
    [InlineData(429, "", "Retry-After: 86400\r\n", 0, 1, "asks to wait 1440 minutes")]
    [InlineData(500, "no key like KEY", "", 0, 6, "status 500: no key like (the key)")]
    [InlineData(401, "KEY", "", 0, 1, "refused the key")]
    [InlineData(200, """{"errors": [{"message": "bad KEY"}], "data": null}""", "", 0, 1, "carries an error: bad (the key)")]
    [InlineData(
        200,
        """{"errors": [{"message": "late"}], "data": {"Holidays": {"data": [], LAST}}}""",
        "",
        0,
        1,
        "an error: late"
    )]
    [InlineData(200, """{"data": {"Holidays": null}}""", "", 0, 1, "Holidays has no data")]
    [InlineData(200, """{"data": {"Holidays": {"data": []}}}""", "", 0, 1, "without Holidays or its pageInfo")]
    [InlineData(200, """{"data": {"Holidays": {"data": [{"Prod""", "", 0, 1, "is not valid JSON")]
    [InlineData(200, "<html>Maintenance</html>", "", 0, 1, "is not valid JSON")]
    [InlineData(200, """{"data": {"Holidays": {"data": [], LAST}}}""", "", 9, 3, "broke off its reply")]
    [InlineData(200, "no gzip", "Content-Encoding: gzip\r\n", 0, 1, "broke off its reply")]
    [InlineData(200, "", "", 17 << 20, 1, "larger than the limit of 16 MB")]
    [InlineData(
        200,
        """{"data": {"Holidays": {"data": [], "pageInfo": {"hasNextPage": true, "endCursor": "\"+\\=1"}}}}""",
        "",
        0,
        2,
        "do not come to an end"
    )]
    public void A_failed_update_leaves_the_store_as_it_was(
        int status,
        string body,
        string header,
        int missing,
        int tries,
        string cause
    )
    {
        updates.Run();
        var before = updates.Everything;
        Api.Date = "2027-01-05";
        Api.Set("TickRules", MockedUpdates.Ticks, "QNLB BOOK SIMPLE 0 null 0.5");
        Api.Requests.Clear();
        body = body.Replace("KEY", MockedUpdates.Key).Replace("LAST", "\"pageInfo\": {\"hasNextPage\": false}");
        Api.Alter = (request, reply) => request.Query == "Holidays" ? new MockReply(status, body, header, missing) : reply;

        var message = updates.Failure();

        Assert.Contains(cause, message);
        Assert.DoesNotContain(MockedUpdates.Key, message);
        Assert.Equal(tries, Api.Requests.Count(request => request.Query == "Holidays"));
        Assert.Equal(before, updates.Everything);
    }

    [Fact]
    public void A_server_that_does_not_answer_is_given_up()
    {
        using var released = new ManualResetEventSlim();
        Api.Alter = (_, reply) => released.Wait(TimeSpan.FromMinutes(1)) ? reply : reply with { Status = 500 };
        updates.TimesOut = true;

        Assert.Contains("did not answer within 30 seconds", updates.Failure());
        Assert.Equal([1, 2], updates.Waits);
        released.Set();
    }

    [Fact]
    public void A_redirect_is_not_followed()
    {
        using var other = new MockApi();
        Api.Alter = (_, _) => new MockReply(307, "", $"Location: {other.Url}\r\n");

        Assert.Contains("the key is not sent on", updates.Failure());
        Assert.Empty(other.Requests);
    }

    // Only the client is constructed here, and that sends nothing.
    [Theory]
    [InlineData("http://api.invalid/", "key", "unencrypted")]
    [InlineData("http://localhost.invalid/", "key", "unencrypted")]
    [InlineData("ftp://api.invalid/", "key", "starts with https://")]
    [InlineData("https://api.invalid/", "two\r\nlines", "character that no key has")]
    public void The_key_is_only_sent_safely(string url, string key, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<InputException>(() => new ApiClient(new UpdateRequest(updates.Store, key, updates) { Url = url }))
                .Message
        );

    [Fact]
    public void A_key_that_the_server_repeats_is_not_stored()
    {
        Api.Set("ProductInfos", MockedUpdates.Products, MockedUpdates.Option.Replace("NORDLICHT", MockedUpdates.Key));

        updates.Run(url: $"{Api.Url}?key={MockedUpdates.Key}");

        Assert.DoesNotContain(MockedUpdates.Key, updates.Everything);
    }

    [Fact]
    public void Data_that_is_older_than_the_store_or_has_no_product_is_refused()
    {
        updates.Run("2027-01-05");
        Api.Date = "2027-01-04";
        Assert.Contains("has that of 2027-01-05 already", updates.Failure());

        Api.Date = "2027-01-06";
        Api.Set("ProductInfos", MockedUpdates.Products);
        Assert.Contains("lists no product", updates.Failure());
    }

    [Fact]
    public void A_second_update_at_the_same_time_is_refused()
    {
        var second = "";
        Api.Alter = (request, reply) =>
        {
            second = request.Query == "Holidays" ? Record.Exception(() => updates.Run())?.Message : second;
            return reply;
        };

        updates.Run();

        Assert.Contains("another update is running", second);
        Assert.Equal(["2027-01-04"], updates.Folders);
    }

    [Fact]
    public void What_a_killed_update_left_is_not_loaded_and_is_cleared_by_the_next()
    {
        updates.Run();
        var unfinished = Directory.CreateDirectory(Path.Join(updates.Store.Folder, ".tickbook-killed"));
        File.WriteAllText(Path.Join(unfinished.FullName, "ticks.csv"), "id,from,ti");

        Assert.NotNull(updates.Find("QNLB", "2027-01-04"));
        updates.Run("2027-01-05");
        Assert.Equal(["2027-01-04"], updates.Folders);
    }
}
