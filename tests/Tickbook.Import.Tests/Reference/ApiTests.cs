using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Tests.Reference;

public sealed class ApiTests : IDisposable
{
    private const string Hours = "Product StartContinuousTrading EndContinuousTrading StartTES EndTES LTDBook LTDTES";
    private const string Expirations = "Product ExpYear ExpMonth LastTradingDate";

    private static readonly string Example = Repository.PathOf("examples/reference-reply.json");

    private readonly LayeredImports imports = new();

    public void Dispose() => imports.Dispose();

    [Fact]
    public void The_example_reply_answers_the_documented_query()
    {
        var query = File.ReadAllText(Repository.PathOf("examples/reference-query.graphql"));
        Assert.Contains(query, File.ReadAllText(Repository.PathOf("docs/importing.md")));
        var asked = Regex
            .Matches(query, @"(\w+) \{ date data \{ ([\w ]+) \}")
            .Select(match => $"{match.Groups[1]}: {match.Groups[2]}");
        var answered = JsonSerializer
            .Deserialize<JsonElement>(File.ReadAllText(Example))
            .GetProperty("data")
            .EnumerateObject()
            .Select(one => (one.Name, Row: one.Value.GetProperty("data")[0]))
            .Select(one => $"{one.Name}: {string.Join(' ', one.Row.EnumerateObject().Select(field => field.Name))}");
        Assert.Equal(asked, answered);
    }

    [Theory]
    [InlineData("NLW", "2027-01-05 10:00", "1.99", Channel.Book, "pass")]
    [InlineData("NLW", "2027-01-05 10:00", "2.01", Channel.Book, "reject PRICE_OFF_TICK")]
    [InlineData("NLW", "2027-01-05 10:00", "2.01", Channel.EnLight, "pass")]
    [InlineData("NLW", "2027-01-05 10:00", "2.01", Channel.Tes, "reject BLOCK_TOO_SMALL")]
    [InlineData("NLW", "2027-01-06 10:00", "1.99", Channel.Book, "reject MARKET_CLOSED")]
    [InlineData("FNLB", "2027-01-06 07:00", "130.01", Channel.Book, "pass")]
    [InlineData("FNLB", "2027-01-06 08:00", "130.002", Channel.EnLight, "reject PRICE_OFF_TICK MARKET_CLOSED")]
    [InlineData("FNLB", "2027-03-08 12:29", "130.01", Channel.Book, "pass")]
    [InlineData("FNLB", "2027-03-08 12:30", "130.01", Channel.Book, "reject CONTRACT_EXPIRED")]
    public void The_example_reply_decides_orders(string id, string time, string price, Channel channel, string expected)
    {
        imports.ImportFiles(Example);
        var (day, clock) = DateTime.Parse(time, CultureInfo.InvariantCulture);
        var order = new Order(id, day, clock)
        {
            Expiry = new Expiry(2027, 3),
            Quantity = 50,
            Channel = channel,
        };
        Assert.Equal(
            expected,
            $"{imports.Rules.Check(order with { Price = decimal.Parse(price, CultureInfo.InvariantCulture) })}"
        );
        Assert.False(imports.Review.NeedsAttention);
    }

    [Theory]
    [InlineData("```json\n", "\n```\n")]
    [InlineData("// saved on Monday\n", "")]
    public void Every_query_of_a_reply_is_read_inside_a_fence_or_below_a_comment(string before, string after)
    {
        imports.Import(before + File.ReadAllText(Example) + after);

        Assert.Equal("0.01, from 2: 0.02", $"{imports["NLW"].Ticks}");
    }

    [Fact]
    public void Of_several_block_minimums_the_lowest_holds()
    {
        imports.Import(
            LayeredImports.Reply(
                "TESProfiles",
                "Product TESType InstrumentType MinExpiryRange MinLotSize MinLotSizeNonPrimary",
                "OESX BLOCK SIMPLE_INSTRUMENT 1 2000 0",
                "OESX BLOCK SIMPLE_INSTRUMENT 9 1000 500",
                "OESX BLOCK STANDARD_OPTION_STRATEGY 1 100 null",
                "OESX VOLA SIMPLE_INSTRUMENT 1 1 null"
            )
        );
        Assert.Equal((500, null), (imports["OESX"].BlockMinimum(Channel.Tes), imports["OESX"].BlockMinimum(Channel.EnLight)));
        Assert.Contains("OESX (500 to 2000)", imports.Remarks(RemarkKind.Doubt));
    }

    [Fact]
    public void Hours_that_the_reply_lacks_are_kept_only_where_their_neighbours_stand()
    {
        imports.Import(LayeredImports.Reply("TradingHours", Hours, "MSTF 08:56:00 21:00:00 null null 15:30:00 null"));
        Assert.Equal(
            "pre-trading 07:30-08:56, continuous 08:56-21:00, last day until 15:30, "
                + "in March until 14:30, last day's post-trading until 22:30",
            $"{imports["MSTF"].Specification.HoursOn(imports.Day)}"
        );
    }

    [Fact]
    public void Hours_across_midnight_are_not_understood()
    {
        imports.Import(
            LayeredImports.Reply(
                "TradingHours",
                Hours,
                "FESX 22:00:00 05:00:00 null null null null",
                "FDAX 01:10:00 22:00:00 null null null null"
            )
        );
        Assert.Null(imports["FESX"].Specification.HoursOn(imports.Day));
        Assert.StartsWith(
            "file1, TradingHours row 1: The row is left out: EndContinuousTrading",
            imports.Remarks(RemarkKind.NotUnderstood)
        );
    }

    [Fact]
    public void A_published_last_day_beats_the_rule_and_one_that_agrees_is_not_repeated()
    {
        imports.Import(LayeredImports.Reply("Expirations", Expirations, "OFOX 2027 3 2027-03-19", "OFOX 2027 6 2027-06-17"));
        Assert.Equal(("2027-03-19", "2027-06-17"), (imports.LastDay("OFOX", 2027, 3), imports.LastDay("OFOX", 2027, 6)));
        Assert.Single(imports.Review.Amendment.Facts);
    }

    [Fact]
    public void Weeklies_within_a_product_move_neither_its_month_nor_end_at_its_monthly_time()
    {
        imports.Day = new DateOnly(2027, 1, 18);
        imports.Import(
            LayeredImports.Reply(
                "Expirations",
                Expirations,
                "OESX 2027 1 2027-01-29",
                "OESX 2027 2 2027-02-19",
                "OESX 2027 2 2027-02-26"
            ),
            LayeredImports.Reply("TradingHours", Hours, "OESX 09:00:00 17:30:00 null null 12:00:00 null")
        );
        Assert.Equal(("2027-01-15", "2027-02-19"), (imports.LastDay("OESX", 2027, 1), imports.LastDay("OESX", 2027, 2)));
        var friday = new DateOnly(2027, 2, 26);
        Assert.Equal(
            "pass",
            $"{imports.Rules.Check(new Order("OESX", friday, new TimeOnly(16, 0)) { Expiry = new Expiry(friday) })}"
        );
    }

    [Fact]
    public void Errors_beside_data_are_reported()
    {
        imports.Import(
            """
            {"errors": [{"message": "upstream timeout"}],
             "data": {"TickRules": null, "days": {"data": [{"Product": "ASM", "Holiday": "2027-04-27"}]},
                      "Changelog": {"data": [{"Type": 1}]}}}
            """
        );
        Assert.Equal(
            "file1: The reply carries an error: upstream timeout\nfile1: TickRules has no data.",
            imports.Remarks(RemarkKind.Incomplete)
        );
        Assert.Contains("Changelog is not read", imports.Remarks(RemarkKind.NotUnderstood));
        Assert.False(imports["ASM"].Specification.Calendar.IsOpen(new DateOnly(2027, 4, 27)));
    }

    [Theory]
    [InlineData("""{"data": null, "errors": [{"message": "Unknown field"}]}""", "The reply carries an error: Unknown field")]
    [InlineData("""{"message": "Rate limit exceeded"}""", "Rate limit exceeded")]
    [InlineData("""{"data": {"TickRules": {"data": [{"PriceStep": 1}]}}}""", "TickRules lacks the field Product")]
    [InlineData("""{"data": {"TickRules": {"data": []}}}""", "has no usable row of tick rules")]
    [InlineData("""{"data": {"TickRules": {"data": [null, 7]}}}""", "TickRules lacks the field Product")]
    [InlineData("""{"data": {"TickRules": {"data": [{"Product": "ASM", "Pri""", ":1: is not valid JSON")]
    [InlineData("""{"data": {"Holidays": {"data": [{"Product": "\ud800", "Holiday": "2027-04-27"}]}}}""", "is not valid JSON")]
    [InlineData("""{"data": [1, 2]}""", "The reply has no data")]
    public void A_reply_without_usable_data_is_refused(string reply, string cause) =>
        Assert.Contains(cause, imports.Refusal(reply));
}
