using CsCheck;

namespace Tickbook.Tests;

public sealed class FaultyFolderTests : IDisposable
{
    private const string Grid = "strike_grids.csv|grid,term_from,term_to,above,up_to,step,clause";
    private const string Ticks = "ticks.csv|id,from,tick,clause";

    private readonly Layers layers = new();

    public void Dispose() => layers.Dispose();

    [Theory]
    [InlineData(Grid + "|g,1,,0,10,1,§|g,1,,12,,2,§", "strike_grids.csv:3: gap: no band from 10 to 12")]
    [InlineData(Grid + "|g,1,,0,10,1,§|g,1,,8,,2,§", "strike_grids.csv:3: overlap: the band of line 2")]
    [InlineData(Grid + "|g,1,,0,10,3,§", "strike_grids.csv:2: the band from 0 to 10 is no whole number of steps of 3")]
    [InlineData(Grid + "|g,1,3,0,,1,§|g,5,,0,,2,§", "strike_grids.csv:3: gap: no band for terms from 4 to 4")]
    [InlineData(Grid + "|g,1,3,0,,1,§|g,3,,0,,2,§", "strike_grids.csv:3: overlap: a term of 3")]
    [InlineData(Ticks + "|ASM,5,0.05,§", "ticks.csv:2: gap: no tick from 0 to 5")]
    [InlineData(Ticks + "|ASM,0,0.01,§|ASM,0,0.02,§", "ticks.csv:3: duplicate: line 2")]
    [InlineData(Ticks + "|ASM,0,0.03,§|ASM,5,0.05,§", "ticks.csv:3: 0 to 5 is no whole number of ticks of 0.03")]
    [InlineData(Ticks + "|ASM,0,0.01,§|ASM,5,0.05,", "ticks.csv:3: clause is missing")]
    [InlineData(Ticks + "|ASM,0,0,§|ASM,5,0.05,§", "ticks.csv:2: tick is '0', but must be a number above 0")]
    [InlineData(Ticks + "|ASM,0,1e40,§", "ticks.csv:2: tick is '1e40'")]
    [InlineData(Ticks + "|ASM,0,0,01,§", "ticks.csv:2: the row has more cells than the header")]
    [InlineData(Ticks + "|ASM,0,0.01,\"§", "ticks.csv:2: a quote is not closed")]
    [InlineData(Ticks + "|A$M,0,0.01,§", "ticks.csv:2: id is 'A$M'")]
    [InlineData("ticks.csv|id,from,tik,clause", "ticks.csv:1: unknown column 'tik'")]
    [InlineData("ticks.csv|id,from,tick", "ticks.csv:1: the column 'clause' is missing")]
    [InlineData("ticks.csv|id,tick,clause,|ASM,0.01,§,5", "ticks.csv:2: a cell stands in a column without a name")]
    [InlineData("tick.csv|id,from,tick,clause", "tick.csv:: is no rule table")]
    [InlineData(
        "products.csv|id,currency,clause|ASM,EUR,B|asm,USD,B",
        "products.csv:3: duplicate: currency of product ASM already stands at products.csv:2"
    )]
    [InlineData("products.csv|id,contract_size,clause|ASM,\"1,000\",B", "products.csv:2: contract_size is '1,000'")]
    [InlineData(
        "products.csv|id,class,clause|NEW,stock-optoin,B",
        "products.csv:2: no classes.csv gives the class 'stock-optoin'"
    )]
    [InlineData("products.csv|id,weekly,clause|NEW,yes,B", "products.csv:2: weekly is 'yes', but NEW does not end")]
    [InlineData("products.csv|id,same_as,clause|NEW,NEWER,B", "products.csv:2: same_as names NEWER")]
    [InlineData("products.csv|scope,id,group,clause|group,NL11,NL12,B", "products.csv:2: group can only be stated for a product")]
    [InlineData("strike_rules.csv|id,grid,clause|ASM,none,§", "strike_rules.csv:2: no strike_grids.csv defines the grid 'none'")]
    [InlineData(
        "allocation.csv|id,allocation,clause|ASM,fifo,E",
        "allocation.csv:2: allocation is 'fifo', but must be one of time, pro-rata"
    )]
    [InlineData(
        "hours.csv|id,continuous_from,continuous_until,clause|ASM,17:30,09:00,C",
        "hours.csv:2: continuous_until is before continuous_from"
    )]
    [InlineData("closures.csv|id,day,clause|ASM,02-30,C", "closures.csv:2: day is '02-30'")]
    [InlineData("cycles.csv|id,cycle,clause|ASM,3 months,§", "cycles.csv:2: cycle is '3 months'")]
    [InlineData("cycles.csv|id,cycle,widest,clause|ASM,3m,3m +,§", "cycles.csv:2: widest is '3m +'")]
    [InlineData("ticks.csv|id,tick,basis,clause|ASM,1,guessed,§", "ticks.csv:2: basis is 'guessed'")]
    [InlineData("ticks.csv|id,tick,basis,clause|ASM,1,assumed 2020-01-02,§", "ticks.csv:2: basis is 'assumed 2020-01-02'")]
    [InlineData(
        "ticks.csv|id,tick,effective,clause|ASM,1,2019-01-02,§",
        "ticks.csv:2: effective is '2019-01-02', but must be on"
    )]
    [InlineData(
        "ticks.csv|id,tick,may_be,clause|ASM,0.02,0.05,§",
        "ticks.csv:2: may_be is '0.05', but must be a multiple of 0.02"
    )]
    [InlineData("ticks.csv|id,instrument,from,tick,clause|ASM,spread,5,1,§", "ticks.csv:2: a spread has one tick")]
    [InlineData("price_ranges.csv|id,from,percent,clause|ASM,5,1,§", "price_ranges.csv:2: gap: no range from 0 to 5")]
    [InlineData("coverage.csv|id,rules,complete_until,clause|ASM,tick,2020-01-02,§", "coverage.csv:2: rules is 'tick'")]
    [InlineData("products.csv|id,misprint,clause|ASM,size 700,B", "products.csv:2: misprint is 'size 700'")]
    [InlineData("products.csv|id,renamed_from,clause|NEW,NEWER,B", "products.csv:2: renamed_from names NEWER")]
    public void A_faulty_table_is_refused_by_file_and_line(string table, string expected) =>
        Assert.StartsWith(expected, Assert.Single(layers.Add("2020-01-02", table).Faults()), StringComparison.Ordinal);

    [Theory]
    [InlineData("format = 3|colour = 1", "amendment.toml:1: format 3 is newer")]
    [InlineData("format = 1|title = \"x\"", "amendment.toml:1: 'effective' is missing")]
    [InlineData("format = 1|title = \"x\"|efective = 2020-01-02", "amendment.toml:3: unknown key 'efective'")]
    [InlineData("format = 1|title = \"x\"|effective = \"soon\"", "amendment.toml:3: effective must be a date")]
    [InlineData(
        "format = 1|title = \"x\"|effective = 2020-01-02|not_before = 2020-02-03",
        "amendment.toml:4: not_before is after effective"
    )]
    [InlineData("format = 1|title = \"x", "amendment.toml:2: not valid TOML")]
    [InlineData("format = 1\rtitle = \"B\uFFFDrse\"", "amendment.toml:2: the text is not UTF-8")]
    public void A_faulty_manifest_is_refused_by_line(string manifest, string expected) =>
        Assert.StartsWith(
            expected,
            Assert.Single(layers.AddFiles($"amendment.toml|{manifest}").Faults()),
            StringComparison.Ordinal
        );

    [Fact]
    public void Every_fault_is_named_at_once() =>
        Assert.Equal(
            ["amendment.toml:", "allocation.csv:2", "ticks.csv:2", "ticks.csv:3"],
            layers
                .AddFiles(Ticks + "|ASM,0,x,§|INN,0,y,§", "allocation.csv|id,allocation,clause|ASM,time,")
                .Faults()
                .Select(fault => fault.Split(": ")[0])
        );

    [Fact]
    public void A_damaged_folder_loads_or_is_refused_and_never_crashes()
    {
        var folder = RuleFolder.Bundled()[0];
        var files = folder.FileNames.ToDictionary(name => name, name => new BinaryReader(folder.OpenFile(name)).ReadBytes(1500));
        var refused = 0;
        Gen.Select(
                Gen.OneOf(folder.FileNames.ToArray()),
                Gen.Select(Gen.Int[0, 1499], Gen.OneOf(Gen.Byte, Gen.Byte[34, 57])).Array[1, 4]
            )
            .Holds(600, sample =>
            {
                var (name, damage) = sample;
                var bytes = files[name][..(Array.LastIndexOf(files[name], (byte)'\n') + 1)];
                Array.ForEach(damage, hit => bytes[hit.Item1 % bytes.Length] = hit.Item2);
                var damaged = new RuleFolder("x", [RuleFolder.Manifest, name], file => new MemoryStream(
                    file == name ? bytes : files[file]
                ));
                var fault = Record.Exception(() =>
                    Rulebook.Bundled.With([damaged], RuleTable.ReadCsv).FindProduct("ODAX", Day("2019-01-02"))?.Notes
                );
                Assert.True(fault is null or InputException, $"{fault}");
                refused += fault is null ? 0 : 1;
            });
        Assert.InRange(refused, 100, 599);
    }
}
