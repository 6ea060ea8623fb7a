using static Tickbook.Testing.FixText;

namespace Tickbook.Journal.Tests;

/// <summary>Release 0.1.0 wrote these journals. Every later one must open them, so the files are never made anew.</summary>
public sealed class KeptJournalTests
{
    [Fact]
    public async Task A_journal_of_format_1_opens_with_its_queues_prices_ids_and_sessions()
    {
        // In ASM, "first" and "second" bid 10 at 5; "first" was raised to 12, and "sold" sold 4 of them at 5.
        // In MSTF, which is in an auction, FIX client A bid 10 at 150 as "a1" and replaced it with 8 as "a2".
        // The block trade "block" waits for "you".
        await using var venue = new TestVenue();
        CopyInto(venue, "format-1.db");
        await venue.Restart(options => options with { Clock = null });
        var book = await venue.Http.Get($"api/book?{Api.Book}&queue=true");

        Assert.Equal("200 5 5 5", book.Show("last high low"));
        Assert.Equal(
            ["second 9", "first 9"],
            book.Json.GetProperty("bids")[0].GetProperty("queue").EnumerateArray().Select(order => order.Show("id leaves"))
        );
        Assert.Equal(
            ["sold first 3", "sold second 1"],
            (await venue.Http.Get("api/trades")).Rows("trades", "id contra_id quantity")
        );
        Assert.Equal("200 filled", (await venue.Http.Order("sold", "sell", 5, 4)).Show("status"));
        Assert.Equal("200 auction", (await venue.Http.Get("api/phases/MSTF")).Show("phase"));
        Assert.Equal(
            "422 PRICE_OUTSIDE_ENTRY_INTERVAL",
            (await venue.Http.Send("PATCH", "api/orders/block", new { price = 200 })).Show("codes")
        );
        Assert.Equal("201 6", (await venue.Http.Order("next", "buy", 4, 1)).Show("number"));

        using var client = await WireClient.Connect(venue.Server.Fix, "A", nextSeq: 5);
        await client.Ask("A|98=0|108=30", "A|34=5");
        await client.Ask("2|7=3|16=3", "8|34=3|43=Y|11=a2|41=a1|150=5");
        await client.Ask(Status("a1"), "8|11=a2|1=fund|151=8");
    }

    [Fact]
    public async Task Orders_of_format_1_stay_though_their_series_would_be_refused_at_entry()
    {
        // On 2019-12-02, when its rules knew little of these products, the release took all of these as good till cancelled.
        string[] ids = ["alone", "no-right", "future-with-strike", "wrong-day", "unlisted", "far", "large", "by-day"];
        await using var venue = new TestVenue();
        CopyInto(venue, "format-1-odd-series.db");
        await venue.Restart(options => options with { Clock = null });
        await venue.Http.Post("api/clock", new { time = "2019-12-03T10:00" });
        await venue.Restart(options => options with { Clock = null });
        var retry = Api.Merged(
            new { id = "wrong-day", product = "MSTF", expiry = "2020-03-19", side = "buy", price = 150, quantity = 10 },
            new { tif = "gtc" }
        );

        Assert.Equal(ids, (await venue.Http.Get("api/orders")).Rows("orders", "id"));
        Assert.Equal("200 open", (await venue.Http.Post("api/orders", retry)).Show("status"));
        Assert.Equal(["hit -", "by-day-hit -"], (await venue.Http.Get("api/trades")).Rows("trades", "id trade_id"));
        await venue.Http.Post("api/orders", new { id = "more", product = "ASM", side = "sell", price = 5, quantity = 1 });
        Assert.Equal("200 5 5", (await venue.Http.Get("api/orders/alone")).Show("filled leaves"));
        Assert.Equal("200 8", (await venue.Http.Send("DELETE", "api/orders")).Show("cancelled"));
    }

    internal static void CopyInto(TestVenue venue, string name)
    {
        Directory.CreateDirectory(venue.Options.DataFolder);
        File.Copy(Repository.PathOf($"tests/Tickbook.Journal.Tests/{name}"), venue.JournalPath);
    }
}
