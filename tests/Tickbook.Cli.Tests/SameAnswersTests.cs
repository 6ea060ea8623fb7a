using Tickbook.Server;

namespace Tickbook.Cli.Tests;

/// <summary>The command line and the HTTP routes give the same bytes.</summary>
public sealed class SameAnswersTests
{
    private const string Orders = "id,time,product,price\n=a,2018-01-19,ASM,5.03\nbé,2018-01-22,ASM,5.03\nc,never,ASM,1\n";

    private static readonly (string Call, string Route)[] Questions =
    [
        ("product ASM", "products/ASM?"),
        ("product TSLF --on 2019-10-01", "products/TSLF?on=2019-10-01"),
        ("products bank --group DE14 --on 2019-05-20", "products?text=bank&group=DE14&on=2019-05-20"),
        ("tick ODAX 250.1 --channel tes --on 2019-07-22", "products/ODAX/tick?price=250.1&channel=tes&on=2019-07-22"),
        ("strikes INN --expiry 2020-06 --from 9 --to 12", "products/INN/strikes?expiry=2020-06&from=9&to=12"),
        ("hours MSTF --expiry 2020-03 --on 2020-03-20", "products/MSTF/hours?expiry=2020-03&on=2020-03-20"),
        (
            "interval MSTF --settlement 150 --margin 10% --high 154 --low 140",
            "products/MSTF/interval?settlement=150&margin=10%25&high=154&low=140"
        ),
        (
            "interval MSTF --settlement 150 --margin 15 --synthetic-high 160 --synthetic-low 130",
            "products/MSTF/interval?settlement=150&margin=15&synthetic_high=160&synthetic_low=130"
        ),
        ("expiries OESX --on 2026-10-02", "products/OESX/expiries?on=2026-10-02"),
        ("tick FESXZ9/H0 -3.5", "products/FESXZ9%2FH0/tick?price=-3.5"),
        ("history ASM", "products/ASM/history?"),
        ("diff 2019-05-17 2019-12-02", "diff?from=2019-05-17&to=2019-12-02"),
        ("diff 2018-01-19 2018-01-22 ASM", "diff?from=2018-01-19&to=2018-01-22&product=ASM"),
    ];

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public async Task Every_question_and_the_check_are_answered_alike(string format)
    {
        using var folder = new ScratchFolder();
        await using var server = await TickbookServer.Start(new ServerOptions(folder.Root) { RealTime = Tool.Default.Clock });
        using var client = new HttpClient { BaseAddress = server.Http };
        foreach (var (call, route) in Questions)
        {
            var printed = Tool.Ask($"{call} --format {format}").Output;
            Assert.Equal(printed, await client.GetStringAsync($"api/{route}&format={format}"));
        }

        var checkedFile = await client.PostAsync($"api/check?format={format}", new StringContent(Orders));
        Assert.Equal(Tool.Pipe(Orders, "check", "-", "--format", format).Output, await checkedFile.Content.ReadAsStringAsync());
    }
}
