using System.Text.RegularExpressions;

namespace Tickbook.Tests;

/// <summary>Every row of the annexes, held against the bundled rules.</summary>
public sealed partial class AnnexTests
{
    private const string Before = "2019-09-25",
        After = "2019-12-02";

    private static string Listings => SpecText.Of("listings-and-off-book");

    [CorpusFact]
    public void Dutch_options_have_a_flat_tick_and_then_their_ladder()
    {
        var rows = DutchRow()
            .Matches(SpecText.Of("dutch-premium-ticks"))
            .Select(match => match.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        Assert.Equal(38, rows.Count);
        rows.ForEach(row => AssertLadder(["", .. row], "2018-01-22"));
        Assert.All(rows.SelectMany(row => SpecText.Ids(row[0])), id =>
        {
            Assert.Equal([new TickStep(0, 0.01m)], Product(id, "2018-01-19").Ticks?.Steps);
            Assert.Equal(
                (Allocation.Time, Allocation.ProRata),
                (Product(id, "2018-01-19").Allocation, Product(id, "2018-01-22").Allocation)
            );
        });
    }

    [CorpusFact]
    public void Options_with_one_and_two_thresholds_have_one_tick_and_then_their_ladder()
    {
        var text = SpecText.Of("premium-ticks-extended");
        Assert.Equal((82, 37), (text.ProductRows(6).Count, text.ProductRows(8).Count));
        foreach (var row in text.ProductRows(6).Concat(text.ProductRows(8)))
        {
            AssertLadder(row, "2019-05-20");
            Assert.All(SpecText.Ids(row[1]), id =>
            {
                var (before, after) = (Product(id, "2019-05-17"), Product(id, "2019-05-20"));
                Assert.Equal(
                    (row[0], 1, Allocation.Time, Allocation.ProRata),
                    (after.Name, before.Ticks?.Steps.Count, before.Allocation, after.Allocation)
                );
            });
        }
    }

    [CorpusFact]
    public void Annex_A_agrees_in_every_column()
    {
        var rows = Listings.Between("Annex A in", "Annex B in").ProductRows(8);
        Assert.Equal(32, rows.Count);
        rows.Single(row => row[1] == "TSLF")[4] = "100";
        Assert.All(rows, row =>
            AssertRow(row, future => [future.ContractSize, Tick(future), future.Currency, future.BlockMinimum(Channel.Tes)])
        );
        Assert.Contains("700", Assert.Single(Product("TSLF", After).Notes), StringComparison.Ordinal);
    }

    [CorpusFact]
    public void Annex_B_agrees_in_every_column()
    {
        var annex = Listings.Between("Annex B in", "Annex C in");
        Assert.Equal((12, 10), (annex.ProductRows(10).Count, annex.ProductRows(6).Count));
        annex.ProductRows(6).ForEach(row => AssertLadder(row, After));
        Assert.All(annex.ProductRows(10), row =>
            AssertRow(row, option =>
                [
                    option.ContractSize,
                    option.MaxTermMonths,
                    Tick(option),
                    option.Currency,
                    option.BlockMinimum(Channel.Tes),
                    option.BlockMinimum(Channel.EnLight),
                ]
            )
        );
    }

    [CorpusFact]
    public void Annex_D_agrees_in_every_column()
    {
        var rows = Listings.Between("Annex D in").ProductRows(9);
        Assert.Equal(5, rows.Count);
        Assert.All(rows, row =>
            AssertRow(row, future =>
                [future.MaxTermMonths / 12m, future.ContractSize, Tick(future), future.Currency, future.BlockMinimum(Channel.Tes)]
            )
        );
    }

    [CorpusFact]
    public void Groups_have_their_cash_markets()
    {
        var rows = Listings.Rows().FindAll(row => row is [{ Length: 4 }, _, ['X', ..]]);
        Assert.Equal(8, rows.Count);
        Assert.All(rows, row =>
        {
            var ended = row[0] is "CA02" or "US02" or "US22";
            Assert.Equal(row[2][..4], Group(row[0], Before).Text(Field.CashMarkets));
            Assert.Equal(ended ? null : row[2], Group(row[0], After).Text(Field.CashMarkets));
        });
    }

    [CorpusFact]
    public void Annex_C_agrees_for_every_group()
    {
        var rows = Listings.Between("Annex C in", "Annex D in").Rows().FindAll(row => row is [_, ['0', ..], ..]);
        Assert.Equal([4, 14], rows.Select(row => row[0].Split(' ').Length));
        Assert.All(rows[0][0].Split(' '), group =>
            Assert.Equal(
                rows[0][1..],
                Cells(group, hours =>
                    [
                        hours.PostTradingUntil?.Iso(),
                        OffBook(hours),
                        hours.OffBookPostUntil?.Iso(),
                        $"{End(hours, 6)} (Expiry month March: {End(hours, 3)})*",
                    ]
                )
            )
        );
        Assert.All(rows[1][0].Split(' '), group =>
            Assert.Equal(
                rows[1][1..],
                Cells(group, hours =>
                    [$"{hours.ContinuousUntil.Iso()}-{hours.PostTradingUntil?.Iso()}", OffBook(hours), End(hours, 3)]
                )
            )
        );

        static string OffBook(TradingHours hours) => $"{hours.OffBookFrom?.Iso()}-{hours.OffBookUntil?.Iso()}";

        static string? End(TradingHours hours, int month) => hours.LastDayEnd(Channel.Book, month)?.Iso();

        static IEnumerable<string?> Cells(string group, Func<TradingHours, string?[]> rest) =>
            Group(group, Before)[Field.Hours]?.Value is TradingHours hours
                ?
                [
                    $"{hours.PreTradingFrom?.Iso()}-{hours.ContinuousFrom.Iso()}",
                    $"{hours.ContinuousFrom.Iso()}-{hours.ContinuousUntil.Iso()}",
                    .. rest(hours),
                ]
                : [];
    }

    [CorpusFact]
    public void Annex_E_agrees_for_every_class()
    {
        var rows = SpecText
            .Of("premium-ticks-extended")
            .Between("Annex E:")
            .Rows()
            .FindAll(row => row is [_, "Time" or "Pro Rata", _]);
        var classes = Rulebook
            .Bundled.Facts.Scopes.Where(scope => scope.Kind == ScopeKind.Class)
            .Select(scope => Rulebook.Bundled.Facts.On(scope, Day("2019-05-17")))
            .ToDictionary(facts => facts.Text(Field.Title)!);
        Assert.Equal(12, rows.Count);
        foreach (var row in rows)
        {
            // The lists of groups are struck text, and show the day before.
            var expected = row[1] == "Time" ? Allocation.Time : Allocation.ProRata;
            var groups = row[0].Contains("(NL", StringComparison.Ordinal)
                ? GroupId().Matches(row[0]).Select(match => Group(match.Value, "2019-05-17"))
                : null;
            Assert.All(groups ?? [classes[row[0].Split(" (")[0]]], facts =>
                Assert.Equal((expected, row[2]), (facts[Field.Allocation]?.Value, facts.Text(Field.PathPriority)))
            );
        }
    }

    private static FactSet Group(string id, string day) => Rulebook.Bundled.Facts.On(new Scope(ScopeKind.Group, id), Day(day));

    private static decimal? Tick(ProductRules product) => product.Ticks?.Steps[0].Tick;

    // Two values in a cell are the old and the new one; a row without such a cell is a new listing.
    private static void AssertRow(string[] row, Func<ProductRules, object?[]> figures)
    {
        Assert.Equal([row[0], .. row[2..].Select(cell => cell.Split(' ')[^1])], Cells(Product(row[1], After)));
        var before = Rulebook.Bundled.FindProduct(row[1], Day(Before));
        string[]? old = row[2..].Any(cell => cell.Contains(' '))
            ? [row[0], .. row[2..].Select(cell => cell.Split(' ')[0])]
            : null;
        Assert.Equal(old, before is null ? null : Cells(before));

        string[] Cells(ProductRules product) =>
            [
                product.Name!,
                product.Group!,
                product.CashMarket!,
                .. figures(product).Select(figure => FormattableString.Invariant($"{figure}")),
            ];
    }

    private static void AssertLadder(string[] row, string day)
    {
        TickStep[] steps = [.. row[3..].Prepend("0").Select(Number).Chunk(2).Select(pair => new TickStep(pair[0], pair[1]))];
        foreach (var id in SpecText.Ids(row[1]))
        {
            Assert.Equal(row[2], Product(id, day).Group);
            Assert.Equal(steps, Product(id, day).Ticks?.Steps);
            foreach (var (fine, coarse) in steps.Zip(steps[1..]))
            {
                decimal[] edge = [coarse.From - fine.Tick, coarse.From, coarse.From + fine.Tick, coarse.From + coarse.Tick];
                Assert.Equal(
                    [Outcome.Pass, Outcome.Pass, Outcome.Reject, Outcome.Pass],
                    edge.Select(price => Rulebook.Bundled.Check(new Order(id, Day(day)) { Price = price }).Outcome)
                );
            }
        }
    }

    [GeneratedRegex(@"[A-Z0-9/]+\s+NL1\d\s+[\d.]+ [\d.]+ [\d.]+")]
    private static partial Regex DutchRow();

    [GeneratedRegex(@"[A-Z]{2}\d\d")]
    private static partial Regex GroupId();
}
