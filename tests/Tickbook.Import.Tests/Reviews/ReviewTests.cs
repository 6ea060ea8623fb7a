namespace Tickbook.Import.Tests.Reviews;

public sealed class ReviewTests : IDisposable
{
    private readonly LayeredImports imports = new();

    private string Report => File.ReadAllText(Path.Join(imports.Review.Folder, ImportReview.FileName));

    public void Dispose() => imports.Dispose();

    [Theory]
    [InlineData("ASM", "ticks", "| ASM | NL11 |")]
    [InlineData("NLW4", "ticks", "NLW1/2/4/5")]
    [InlineData("PRX", "max_term_months", "| PRX |")]
    [InlineData("IFC", "product", "~~IFC~~")]
    [InlineData("NDB", "allocation", "Options on Stocks (FI12)")]
    [InlineData("NDB", "hours", "| FI11 FI12 FI13 FI14 |")]
    public void A_change_names_the_line_that_states_it(string id, string field, string words)
    {
        var example = Repository.PathOf("examples/amendment.md");
        imports.ImportFiles(example);
        var line = Array.FindIndex(File.ReadAllLines(example), text => text.Contains(words)) + 1;
        var change = imports.Review.Changes.Single(change => change.Product == id && change.Field.Name == field);
        Assert.Equal(new Origin("amendment.md", $"line {line}"), imports.Review.OriginOf(change));
    }

    [Fact]
    public void The_report_has_the_row_that_the_docs_show()
    {
        imports.ImportFiles(Repository.PathOf("examples/amendment.md"));
        var shown = File.ReadLines(Repository.PathOf("docs/importing.md")).Single(line => line.Contains("| ticks |"));
        Assert.Contains(shown.Trim(), Report);
    }

    [Fact]
    public void A_rule_that_comes_with_a_new_group_names_the_row_that_gives_the_group()
    {
        imports.Import(
            LayeredImports.GroupedList(
                "OESX;OINX;Any;Index Options;EUR;;;;;;;;;;",
                "BELL;OSTK;Bell;Equity Options;CHF;;;;10;24;.01;FR;FR12;;"
            )
        );
        Assert.Equal(
            "line 3",
            imports.Review.OriginOf(imports.Review.Changes.Single(change => change.Field.Name == "strikes"))?.Place
        );
    }

    [Fact]
    public void Products_that_share_a_rule_share_a_row_and_keep_their_own_lines()
    {
        imports.Import("Symbol;OrderAllocationMethodContinuous\nOESX;PRO_RATA\nODAX;PRO_RATA");
        Assert.Equal(
            "OESX ODAX,pro-rata,T7's trading parameters",
            File.ReadAllLines(Path.Join(imports.Review.Folder, "allocation.csv"))[^1]
        );
        Assert.Contains("| allocation | time | pro-rata | ODAX (line 3); OESX (line 2) |", Report);
    }

    [Fact]
    public void A_name_stays_text_in_the_tables_and_in_the_report()
    {
        const string Name = "=1+1 <img src=x> [a](b) | *S&P* \\";
        imports.Import(LayeredImports.List($"NEWP,{Name},INDEX FUTURES,EUR,1,1,10,"));
        Assert.Equal(Name, imports["NEWP"].Name);
        Assert.Contains("NEWP,'=1+1", File.ReadAllText(Path.Join(imports.Review.Folder, "products.csv")));
        Assert.Contains(@"name: =1+1 &lt;img src=x> \[a\](b) \| \*S&P\* \\;", Report);
    }
}
