namespace Tickbook.Import.Tests.Amendments;

/// <summary>The small amendments of the corpus, each imported as a user would.</summary>
public sealed class CaseTests : IDisposable
{
    private readonly LayeredImports imports = new() { BaseRules = Rulebook.Bundled };

    public void Dispose() => imports.Dispose();

    [CorpusTheory]
    [InlineData("thousand", "2027-01-04 TLW contract_size: unknown to 1000")]
    [InlineData("german", "2027-01-04 TLW contract_size: unknown to 500")]
    [InlineData("struck-id", "2027-01-04 PRX product: PRX to unknown")]
    [InlineData("struck-id", "2027-01-04 PRXA ticks: unknown to 0.01, from 0.5: 0.05")]
    [InlineData("marked-tick", "2027-01-04 PRX ticks: 0.01, from 0.5: 0.05 to 0.005, from 0.5: 0.05")]
    [InlineData("footnote-date", "2027-03-01 TLW product: unknown to TLW")]
    [InlineData("tick-prose", "2027-01-04 FDAX ticks: 1 to 0.5")]
    [InlineData("block-sizes", "FESX block_minimum: .* to TES 1500")]
    [InlineData("hours-by-name", "FDAX hours: .* to .*continuous 01:10-22:30.*in summer time.*continuous 02:10-22:30")]
    public void The_review_has_the_change_and_nothing_is_left_unread(string name, string change)
    {
        imports.ImportFiles(Corpus.PathOf($"cases/amendments/{name}.md"));

        Assert.Matches(change, string.Join('\n', imports.Review.Changes));
        Assert.Equal("", imports.Remarks(RemarkKind.NotUnderstood));
        Assert.All(imports.Review.Marks, mark => Assert.True(mark.IsFact));
    }

    [CorpusFact]
    public void Twelve_quarters_are_listed()
    {
        imports.ImportFiles(Corpus.PathOf("cases/amendments/terms.md"));

        Assert.Equal(new Expiry(2029, 12), imports["FDAX"].Expiries()![^1].Expiry);
        Assert.Equal("§1.3.3, in force since 2027-01-04", imports["FDAX"].Sources[RuleNames.Cycle].ToString());
    }

    [Fact]
    public void A_text_in_which_nothing_is_understood_gets_its_review()
    {
        imports.Import("As of 04.01.2027\n\nThe exercise period ends at ~~noon~~ <u>dusk</u>.");

        Assert.True(imports.Review.StatesNothing);
        Assert.Contains(
            @"| line 3 | The exercise period ends at \~\~noon\~\~ dusk. |",
            File.ReadAllText(Path.Join(imports.Review.Folder, ImportReview.FileName))
        );
    }

    [Theory]
    [InlineData("Options on Shares of\tProduct ID\tGroup ID\tMinimum Price Change\nKivi Oyj\tQKIV\tDE12\t0.05")]
    [InlineData("PRODUCT_ID;PRODUCT_NAME;PRODUCT_GROUP;GROUP_ID;MIN_PRICE_CHANGE\nQKIV;Kivi;Equity Options;DE12;0.05")]
    public void The_ladder_of_a_new_product_s_group_does_not_hide_its_coarser_increment(string text)
    {
        imports.Import(text);

        Assert.Equal("reject PRICE_OFF_TICK", $"{imports.Rules.Check(new Order("QKIV", imports.Day) { Price = 1.01m })}");
    }

    [Fact]
    public void An_import_ends_the_notice_only_for_the_kinds_that_it_states()
    {
        var before = imports["PRX"].Outdated;

        imports.Import(
            "As of 04.01.2027\n\nProduct|Minimum number of contracts traded\nProsus (Product ID: PRX)|<u>70</u>".Replace(
                '|',
                '\t'
            )
        );

        Assert.True(before.HasFlag(RuleKinds.Blocks | RuleKinds.Ticks));
        Assert.Equal(before & ~RuleKinds.Blocks, imports["PRX"].Outdated);
    }
}
