namespace Tickbook.Tests;

public sealed class ArchiveTests : IDisposable
{
    private readonly Layers store = new Layers()
        .AddDated(
            "effective = 2027-01-04|basis = \"observed\"|source = \"api\"",
            "products.csv|id,name,class,block_tes,same_as,clause"
                + "|NEW,\"New,\nand \"\"quoted\"\"\",index-future,100,,§|OLD,,,,NEW,§",
            "ticks.csv|id,tick,clause|OLD FESX,2,§"
        )
        .Add("2027-02-01", "ticks.csv|id,tick,clause|NEW,5,§");

    private string IndexPath => Path.Join(store.Root, RuleStore.IndexName);

    [Fact]
    public void The_bundled_rows_read_on_demand_give_the_facts_of_a_full_reading()
    {
        var inFull = new Rulebook(AmendmentReader.ReadAll(RuleFolder.Bundled(), RuleTable.ReadCsv));
        Assert.Equal(inFull.Catalog.Ids, Rulebook.Bundled.Catalog.Ids);
        Assert.All(inFull.Facts.Scopes, scope => Assert.Equal(Describe(inFull, scope), Describe(Rulebook.Bundled, scope)));
    }

    [Fact]
    public void Searching_the_bundled_tables_finds_the_rows_that_scanning_them_does()
    {
        var tables = TableText.ReadAll(RuleFolder.Bundled());
        var scanned = new ScannedRows(tables);
        var searched = new SearchedRows(tables);
        Assert.All(scanned.Scopes, scope => Assert.Equal(Places(scanned.RowsOf(scope)), Places(searched.Search(scope))));

        static IEnumerable<(int, int, int)> Places(List<IndexedRow> rows) =>
            rows.Select(row => (row.Table, row.Line, row.Text.Length));
    }

    [Fact]
    public void A_store_answers_from_its_index_alone_as_its_folders_would()
    {
        var inFull = Rulebook.Bundled.With(store.Root);
        Rulebook.Bundled.WithStore(store.Root, null);
        Array.ForEach(Directory.GetFiles(store.Root, "*.csv", SearchOption.AllDirectories), File.Delete);

        var indexed = Rulebook.Bundled.WithStore(store.Root, null);

        Assert.All(["NEW", "FESX"], id =>
            Assert.Equal(Describe(inFull, new Scope(ScopeKind.Product, id)), Describe(indexed, new Scope(ScopeKind.Product, id)))
        );
        Assert.Equal("New,\nand \"quoted\"", indexed.Product("old", Day("2027-01-04")).Name);
    }

    [Fact]
    public void A_new_folder_or_a_damaged_index_rebuilds_the_index()
    {
        Assert.Equal(5, Tick());
        store.Add("2027-03-01", "ticks.csv|id,tick,clause|NEW,10,§");
        Assert.Equal(10, Tick());
        var whole = File.ReadAllBytes(IndexPath);
        byte[] overwritten = [.. whole[..16], .. whole[16..].Select(_ => byte.MaxValue)];
        foreach (var damaged in (byte[][])[[], whole[..10], whole[..(whole.Length / 2)], whole[..^1], overwritten])
        {
            File.Delete(IndexPath);
            File.WriteAllBytes(IndexPath, damaged);
            Assert.Equal(10, Tick());
        }

        Assert.Equal(whole, File.ReadAllBytes(IndexPath));
    }

    [Fact]
    public void A_faulty_stored_folder_is_refused_by_line_and_never_indexed()
    {
        store.Add("2027-03-01", "ticks.csv|id,tick,clause|NEW,x,§");
        Assert.Equal(2, Assert.Throws<InputException>(() => Tick()).Faults[0].Line);
        Assert.False(File.Exists(IndexPath));
    }

    [Fact]
    public void A_missing_store_adds_nothing() =>
        Assert.Same(Rulebook.Bundled, Rulebook.Bundled.WithStore(Path.Join(store.Root, "none"), null));

    [Theory]
    [InlineData("2027-01-04", Outcome.Warn)]
    [InlineData("2028-01-03", Outcome.Reject)]
    public void An_observation_stays_firm_as_long_as_later_runs_confirm_it(string lastRun, Outcome expected) =>
        Assert.Equal(
            expected,
            Rulebook.Bundled.WithStore(store.Root, Day(lastRun)).Check(Order("2028-01-04 NEW quantity=99 by=tes")).Outcome
        );

    public void Dispose() => store.Dispose();

    private static IEnumerable<string> Describe(Rulebook rulebook, Scope scope) =>
        rulebook
            .Facts.About(scope)
            .Select(fact =>
                $"{fact.Field} {fact.Key} {(fact.Value is string[] words ? string.Join(' ', words) : fact.Value)} "
                + $"{fact.Source} {fact.Source.Origin} {fact.Source.File}:{fact.Source.Line}"
            )
            .Order();

    private decimal? Tick() => Rulebook.Bundled.WithStore(store.Root, null).Product("NEW", Day("2027-06-01")).Ticks?.TickAt(1);
}
