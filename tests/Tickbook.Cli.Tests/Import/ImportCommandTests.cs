using System.Text.RegularExpressions;

namespace Tickbook.Cli.Tests.Import;

public sealed class ImportCommandTests : IDisposable
{
    private const string Parameters = "Symbol;OrderAllocationMethodContinuous\nOESX;PRO_RATA\n";

    private static readonly string Amendment = Repository.PathOf("examples/amendment.md");
    private static readonly string Reply = Repository.PathOf("examples/reference-reply.json");

    private readonly ScratchFolder scratch = new();

    private string Out => scratch.PathOf("out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_walk_in_the_docs_leads_from_a_circular_to_checked_orders()
    {
        var calls = Regex.Matches(File.ReadAllText(Repository.PathOf("docs/importing.md")), "(?m)^   tickbook (.+)$");
        var runs = calls.Select(call => Tool.Run([.. call.Groups[1].Value.Split(' ').Select(InPlace)])).ToList();
        Assert.Equal([0, 0, 1, 0, 0], runs.Select(run => run.Status));
        Assert.Matches(@"B-2 +NLW +reject +PRICE_OFF_TICK: 2\.01 is off the 0\.02 tick", runs[2].Output);
        Assert.Contains("2 rows: 1 pass", runs[2].Error);
        Assert.DoesNotMatch("incomplete.*ticks", runs[2].Error);
        Assert.Contains("(circular 001/27)", runs[4].Output);

        string InPlace(string word) =>
            word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word)
            : word.StartsWith("my-rules", StringComparison.Ordinal) ? scratch.PathOf(word)
            : word;
    }

    [Fact]
    public void Json_has_each_change_with_its_place()
    {
        var json = Tool.Pipe(Parameters, "import", "-", "--out", Out, "--effective", "2027-01-04", "--format", "json").Json;
        var change = Assert.Single(json.GetProperty("changes").EnumerateArray());
        Assert.Equal(
            ["OESX", "allocation", "time", "pro-rata", "standard input", "line 2", "2027-01-04"],
            change.EnumerateObject().Select(member => member.Value.GetString())
        );
        Assert.Equal(0, json.GetProperty("doubts").GetArrayLength());
    }

    [Fact]
    public void Csv_has_a_row_for_each_remark_and_change()
    {
        var ran = Tool.Pipe(Parameters + "ODAX;\n", "import", "-", "--out", Out, "--effective", "2027-01-04", "--format", "csv");
        Assert.Equal(
            [
                "kind,product,field,before,after,file,place,text,effective",
                "not-understood,,,,,standard input,line 3,The row is left out: OrderAllocationMethodContinuous is empty.,",
                "change,OESX,allocation,time,pro-rata,standard input,line 2,,2027-01-04",
            ],
            ran.Lines
        );
    }

    [Fact]
    public void Strict_fails_on_a_doubt_and_still_writes_the_folder()
    {
        Assert.Equal(1, Tool.Run("import", Amendment, "--out", Out, "--strict").Status);
        Assert.Equal(0, Tool.Run("verify", Out).Status);
        Assert.Equal(0, Tool.Run("import", Reply, "--out", Out, "--strict", "--force").Status);
    }

    [Fact]
    public void An_amendment_without_a_rule_gets_its_review_and_fails()
    {
        var ran = Tool.Pipe(
            "As of 04.01.2027\nExercise ends at ~~noon~~ <u>dusk</u>.",
            "import",
            "-",
            "--out",
            Out,
            "--format",
            "json"
        );

        var mark = Assert.Single(ran.Json.GetProperty("marks").EnumerateArray());
        Assert.Equal(
            ["standard input", "line 2", "noon", "dusk", "False"],
            mark.EnumerateObject().Select(member => $"{member.Value}")
        );
        Assert.Equal((1, true), (ran.Status, File.Exists(Path.Join(Out, "review.md"))));
        Assert.Contains("no rule in it was understood", ran.Error);
    }

    [Fact]
    public void An_incomplete_reply_is_a_warning_in_every_format()
    {
        var page = File.ReadAllText(Reply).Replace("\"Holidays\": {", "\"Holidays\": {\"pageInfo\": {\"hasNextPage\": true},");
        var ran = Tool.Pipe(page, "import", "-", "--out", Out, "--format", "csv");
        Assert.StartsWith("Warning: standard input: Holidays is one page of several", ran.Error);
    }

    [Theory]
    [InlineData("20270105_tradingParameters.csv", "", "2027-01-05")]
    [InlineData("20270105_tradingParameters.csv", "reply", "2027-01-05")]
    [InlineData("20270105_tradingParameters.csv", "amendment", "2027-01-04")]
    [InlineData("parameters.csv", "reply", "2027-01-04")]
    public void The_date_is_an_amendment_s_or_else_the_latest_of_the_files(string name, string other, string expected)
    {
        string[] others = other switch
        {
            "reply" => [Reply],
            "amendment" => [Amendment],
            _ => [],
        };
        var json = Tool.Run(["import", scratch.Write(name, Parameters), .. others, "--out", Out, "--format", "json"]).Json;
        Assert.Equal(expected, json.GetProperty("effective").GetString());
        Assert.Contains(json.GetProperty("doubts").EnumerateArray(), doubt => doubt.GetProperty("file").GetString() == name);
    }

    [Fact]
    public void Without_a_date_the_flag_is_asked_for()
    {
        var text = File.ReadAllText(Amendment);
        AssertRefused("--effective", scratch.Write("parameters.csv", Parameters));
        AssertRefused(
            "--effective",
            scratch.Write("redlined.md", text.Replace("As of 04.01.2027", "As of 29.07.10.2019")),
            Reply
        );
        AssertRefused(
            "import them apart",
            scratch.Write("later.md", text.Replace("As of 04.01.2027", "As of 05.01.2027")),
            Amendment
        );
    }

    [Fact]
    public void A_wrong_call_is_refused()
    {
        AssertRefused("--not-before is 2027-01-05, which is after", Amendment, "--not-before", "2027-01-05");
        AssertRefused("--effective is '0001-01-01'", Amendment, "--effective", "0001-01-01");
        AssertRefused("no such file", scratch.PathOf("missing.pdf"));
    }

    [Fact]
    public void Not_before_opens_a_window_in_which_the_verdict_is_uncertain()
    {
        Tool.Run("import", Amendment, "--out", Out, "--not-before", "2026-12-01");
        var ran = Tool.Pipe("time,product,price\n2026-12-15,ASM,7.03\n", "check", "-", "--rules", Out, "--format", "csv");
        Assert.Contains("unknown,DATE_UNCERTAIN", ran.Output);
    }

    [Fact]
    public void A_title_cannot_add_keys_to_the_manifest()
    {
        Tool.Run("import", Reply, "--out", Out, "--title", "A \"new\" \\ tick\"\ncomplete_until = 2099-01-01");
        var rules = Rulebook.Bundled.With(Out);
        Assert.Equal(@"A ""new"" \ tick""\ncomplete_until = 2099-01-01", rules.Amendments[^1].Title);
        Assert.Equal(Rulebook.Bundled.CompleteUntil, rules.CompleteUntil);
    }

    private void AssertRefused(string cause, params string[] arguments)
    {
        var ran = Tool.Run(["import", .. arguments, "--out", Out]);
        Assert.Equal((2, "", false), (ran.Status, ran.Output, Directory.Exists(Out)));
        Assert.Contains(cause, ran.Error);
    }
}
