namespace Tickbook.Import.Tests.Drafts;

public sealed class DestinationTests : IDisposable
{
    private static readonly string List = LayeredImports.List("NEWF,FUT ON RAIN,WEATHER FUTURES,EUR,1,1,10,");

    private readonly ScratchFolder scratch = new();
    private readonly ImportRequest request;

    public DestinationTests() =>
        request = new([scratch.Write("list.csv", List)], scratch.PathOf("rules/new")) { Effective = new DateOnly(2027, 1, 4) };

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_import_leaves_its_folder_and_nothing_else()
    {
        Importer.Run(request);
        Assert.Equal(["new/amendment.toml", "new/classes.csv", "new/products.csv", "new/review.md"], Contents().Keys);
    }

    [Fact]
    public void An_empty_folder_is_filled()
    {
        Directory.CreateDirectory(request.Folder);
        Importer.Run(request with { RuleFolders = [scratch.PathOf("rules")] });
        Assert.Contains("new/products.csv", Contents().Keys);
    }

    [Fact]
    public void A_rule_folder_is_not_replaced_without_force()
    {
        Importer.Run(request);
        AssertRefused(request, "Give --force");
    }

    [Fact]
    public void Force_replaces_the_rules_and_keeps_other_files()
    {
        Importer.Run(request);
        scratch.Write("rules/new/ticks.csv", "id,tick,clause\nNEWF,5,mine");
        scratch.Write("rules/new/drafts/notes.txt", "mine");
        var input = scratch.Write("rules/new/list.txt", List.Replace("RAIN", "SNOW"));
        Importer.Run(request with { Files = [input], Force = true });
        string[] expected = ["amendment.toml", "classes.csv", "drafts/notes.txt", "list.txt", "products.csv", "review.md"];
        Assert.Equal(expected.Select(name => $"new/{name}"), Contents().Keys);
        Assert.Contains("SNOW", Contents()["new/products.csv"]);
    }

    [Fact]
    public void The_folder_that_is_replaced_does_not_count_as_current_rules()
    {
        var layered = request with { Force = true, RuleFolders = [scratch.PathOf("rules")] };
        Importer.Run(layered);
        Assert.Contains(Importer.Run(layered).Changes, change => change is { Product: "NEWF", Before: null });
    }

    [Theory]
    [InlineData("rules/new/thesis.txt", "has no amendment.toml")]
    [InlineData("rules/new/products.csv", "has no amendment.toml")]
    [InlineData("rules/new/2020/amendment.toml", "has no amendment.toml")]
    [InlineData("rules/new", "is a file")]
    [InlineData("rules", "cannot be written")]
    public void Force_replaces_nothing_but_a_rule_folder(string existing, string cause)
    {
        scratch.Write(existing, "mine");
        Assert.Contains(cause, Assert.Throws<InputException>(() => Importer.Run(request with { Force = true })).Message);
        Assert.Equal("mine", File.ReadAllText(scratch.PathOf(existing)));
    }

    [Theory]
    [InlineData("products.csv", "holds the input products.csv")]
    [InlineData("download.csv", "holds download.csv, which is no rule table")]
    public void Force_never_loses_an_input(string name, string cause)
    {
        Importer.Run(request);
        AssertRefused(request with { Files = [scratch.Write($"rules/new/{name}", List)], Force = true }, cause);
    }

    [Fact]
    public void A_failed_import_leaves_the_old_folder_as_it_was()
    {
        Importer.Run(request);
        AssertRefused(
            request with
            {
                Files = [request.Files[0], scratch.Write("letter.txt", "Dear all")],
                Force = true,
            },
            "letter.txt"
        );
    }

    [Fact]
    public void Files_that_do_not_load_are_never_moved_into_place()
    {
        var destination = new Destination(request.Folder, mayReplace: false, []);
        Assert.Throws<InputException>(() =>
            destination.Write([new(RuleFolder.Manifest, "format = 1"u8.ToArray())], Baseline.Rules)
        );
        Assert.Empty(Directory.GetFileSystemEntries(scratch.PathOf("rules")));
    }

    private void AssertRefused(ImportRequest refused, string cause)
    {
        var before = Contents();
        Assert.Contains(cause, Assert.Throws<InputException>(() => Importer.Run(refused)).Message);
        Assert.Equal(before, Contents());
    }

    private SortedDictionary<string, string> Contents() =>
        new(
            Directory
                .GetFiles(scratch.PathOf("rules"), "*", SearchOption.AllDirectories)
                .ToDictionary(path => Path.GetRelativePath(scratch.PathOf("rules"), path).Replace('\\', '/'), File.ReadAllText),
            StringComparer.Ordinal
        );
}
