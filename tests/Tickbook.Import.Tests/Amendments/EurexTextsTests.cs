using System.Text;
using System.Text.RegularExpressions;
using Tickbook.Import.Amendments;

namespace Tickbook.Import.Tests.Amendments;

/// <summary>The five real amendments, against the bundled folders, which were not made by the importer.</summary>
public sealed class EurexTextsTests
{
    public static TheoryData<string, string> Texts { get; } =
        new()
        {
            { "index-and-etf-strikes", "2015-11-27" },
            { "dutch-premium-ticks", "2018-01-22" },
            { "stock-option-strikes", "2019-04-23" },
            { "premium-ticks-extended", "2019-05-20" },
            { "listings-and-off-book", "2019-12-02" },
        };

    [CorpusTheory]
    [MemberData(nameof(Texts))]
    public void A_text_supplies_the_amendment_that_a_rulebook_lacks(string name, string day)
    {
        var lacking = Lacking(day);
        var imported = new Imported(Text(name), day, lacking);

        Assert.NotEqual(Rules(Baseline.Rules, imported.Day), Rules(lacking, imported.Day));
        Imported.AssertSame(Rules(Baseline.Rules, imported.Day), Rules(imported.Rules, imported.Day));
        Imported.AssertSame(Rules(Baseline.Rules, DateOnly.MaxValue), Rules(imported.Rules, DateOnly.MaxValue));
        Assert.Empty(imported.Unread);
    }

    [CorpusTheory]
    [MemberData(nameof(Texts))]
    public void A_text_changes_nothing_in_a_rulebook_that_has_it(string name, string day)
    {
        var imported = new Imported(Text(name), day);

        Imported.AssertSame(Rules(Baseline.Rules, imported.Day), Rules(imported.Rules, imported.Day));
    }

    [CorpusTheory]
    [MemberData(nameof(Texts))]
    public void A_text_states_the_same_facts_at_a_later_date(string name, string day) =>
        Imported.AssertSame(new Imported(Text(name), day, Lacking(day)).Facts, new Imported(Text(name), "2027-01-04").Facts);

    [CorpusTheory]
    [InlineData("stock-option-strikes", "2019-04-23", "21: BE11 is named in both §2.6.7 (3) and §2.6.7 (10)")]
    [InlineData("premium-ticks-extended", "2019-05-20", "14: A sentence without a beginning")]
    [InlineData("premium-ticks-extended", "2019-05-20", "103: ITF is a known misprint or another name of TTF")]
    [InlineData("premium-ticks-extended", "2019-05-20", "119: EAM, ANI")]
    [InlineData("premium-ticks-extended", "2019-05-20", "170: Two rows name")]
    [InlineData("listings-and-off-book", "2019-12-02", "24: Group GA02 is unknown, and one letter from CA02")]
    [InlineData("listings-and-off-book", "2019-12-02", "74: TSLF: contract_size is printed as 700")]
    [InlineData("listings-and-off-book", "2019-12-02", "86: Group CA02 is struck out or replaced")]
    [InlineData("listings-and-off-book", "2019-12-02", "105: BELL: contract_size reads \"100 10\"")]
    public void Each_reading_that_the_text_leaves_open_is_flagged(string name, string day, string doubt) =>
        Assert.Contains(new Imported(Text(name), day, Lacking(day)).Doubts, found =>
            found.StartsWith(doubt, StringComparison.Ordinal)
        );

    [CorpusTheory]
    [MemberData(nameof(Texts))]
    public void A_text_reads_the_same_however_it_was_saved(string name, string day)
    {
        var expected = new Imported(Text(name), day).Facts;

        Assert.All(Savings.Of(Text(name)), saved => Imported.AssertSame(expected, new Imported(saved.Content, day).Facts));
    }

    [CorpusTheory]
    [MemberData(nameof(Texts))]
    public void A_text_reads_the_same_as_a_PDF_by_PDFsharp(string name, string day)
    {
        using SharpPrinter ruled = new(size: 8),
            bare = new(size: 7, ruled: false, drop: 1);

        Assert.All([ruled, bare], printer => AssertSameReading(Text(name), printer.Print(Text(name)), day));
    }

    [ChromiumTheory(needsCorpus: true)]
    [InlineData(ChromiumPrinter.Ruled)]
    [InlineData(ChromiumPrinter.Bare)]
    public void The_texts_read_the_same_as_a_PDF_by_Chromium(string style)
    {
        var all = string.Join("\n\n", Texts.Select(text => Text((string)text[0])));

        Imported.AssertSame(new Imported(all).Facts, new Imported(ChromiumPrinter.Print(all, style)).Facts);
    }

    [CorpusTheory]
    [InlineData("dutch-premium-ticks", 38)]
    [InlineData("premium-ticks-extended", 119)]
    [InlineData("listings-and-off-book", 10)]
    public void Other_products_groups_and_thresholds_import_as_well(string name, int rows)
    {
        var thresholds = new Dictionary<string, int>();
        var row = new Regex(
            @"(?<=\s|<u>)[A-Z0-9]{3,4}(?<weeks>(?:/\d)*)(?<gap>(?:</?u>|\s)+)[A-Z]{2}1\d(?:(?:</?u>|\s)+[\d.]+){3,5}(?=(?:</u>"
                + @"| )*\n)"
        );
        var text = row.Replace(Text(name), found =>
        {
            var (id, gap) = ($"Q{thresholds.Count:000}1", found.Groups["gap"].Value);
            thresholds[id] = thresholds.Count + 3;
            var middle = found.Value.Contains("0.005", StringComparison.Ordinal) ? $"0.5{gap}0.1{gap}" : "";
            return $"{id}{found.Groups["weeks"]}{gap}QQ19{gap}0.02{gap}{middle}{thresholds[id]}{gap}0.25";
        });

        var imported = new Imported(text);

        Assert.Equal(rows, thresholds.Count);
        Assert.Empty(imported.Unread);
        Assert.All(thresholds, product =>
            Assert.Matches($@"^0:0\.02 (0\.5:0\.1 )?{product.Value}:0\.25$", imported.Ticks(product.Key))
        );
        Assert.All(thresholds, product => Assert.Equal("QQ19", imported[product.Key].Group));
    }

    [CorpusTheory]
    [MemberData(nameof(Texts))]
    [Trait("Category", "Soak")]
    public void A_sentence_put_in_anywhere_is_reported_and_a_line_left_out_breaks_nothing(string name, string day)
    {
        const string Sentence = "Orders above 500 contracts need approval.";
        var lines = Text(name).Split('\n');
        foreach (var i in Enumerable.Range(0, lines.Length).Where(i => lines[i].Trim() != "" && i % 3 == 0))
        {
            var longer = new Imported(string.Join('\n', [.. lines[..i], Sentence, .. lines[i..]]), day);
            var shorter = new Imported(string.Join('\n', [.. lines[..i], .. lines[(i + 1)..]]), day);

            Assert.True(
                longer.Unread.Exists(passage => passage.Contains(Sentence, StringComparison.Ordinal)),
                $"before line {i + 1}"
            );
            Assert.NotEmpty(shorter.Facts);
        }
    }

    private static string Text(string name) => File.ReadAllText(Corpus.PathOf($"spec/{name}.txt"), Encoding.UTF8);

    private static void AssertSameReading(string text, byte[] pdf, string day)
    {
        var printed = new Imported(pdf, day);
        Assert.Empty(printed.Unread);
        Imported.AssertSame(new Imported(text, day).Facts, printed.Facts);
    }

    private static Rulebook Lacking(string day) =>
        new(Baseline.Rules.Amendments.Where(amendment => amendment.Effective.Iso() != day));

    /// <summary>Every rule of every product, and what holds for groups and classes that have no product.</summary>
    private static List<string> Rules(Rulebook rulebook, DateOnly day)
    {
        Field[] fields =
        [
            Field.Market,
            Field.CashMarkets,
            Field.PremiumTicks,
            Field.Hours,
            Field.MarginPercent,
            Field.UpperPercent,
            Field.LowerPercent,
        ];
        var known = new KnownRules(rulebook, day);
        var wider = Baseline
            .Rules.Facts.Scopes.Where(scope => scope.Kind is ScopeKind.Group or ScopeKind.Class)
            .Select(scope =>
            {
                var facts = rulebook.Facts.On(scope, day);
                var grid = facts.Text(Field.Grid) is { } named
                    ? rulebook.Facts.On(new Scope(ScopeKind.Grid, named), day)[Field.Bands]?.Value
                    : null;
                var allocation =
                    scope.Kind == ScopeKind.Group ? known.AllocationOf(scope.Id, "stock-option") : facts[Field.Allocation]?.Value;
                return $"{scope} {facts.Flag(Field.Listed)} {allocation} {grid} {string.Join(" | ", fields.Select(field => facts[field]?.Value))}";
            });
        return
        [
            .. rulebook
                .Products(day)
                .SelectMany(product => ProductField.All.Select(field => $"{product.Id} {field.Name} {field.Describe(product)}")),
            .. wider,
        ];
    }
}
