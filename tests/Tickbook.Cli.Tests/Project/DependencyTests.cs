using System.Reflection;
using System.Text.RegularExpressions;

namespace Tickbook.Cli.Tests;

/// <summary>What each part may touch.</summary>
public sealed partial class DependencyTests
{
    [Theory]
    [InlineData("Tickbook.Core", "")]
    [InlineData("Tickbook.Tables", "Tickbook.Core")]
    [InlineData("Tickbook.Import", "Tickbook.Core Tickbook.Queries Tickbook.Tables")]
    [InlineData("Tickbook.Matching", "")]
    [InlineData("Tickbook.Venue", "Tickbook.Core Tickbook.Matching")]
    [InlineData("Tickbook.Server", "Tickbook.Core Tickbook.Orders Tickbook.Queries Tickbook.Tables Tickbook.Venue")]
    public void A_part_uses_only_the_parts_beneath_it(string part, string expected)
    {
        var used = Assembly
            .Load(part)
            .GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => name.StartsWith("tickbook", StringComparison.OrdinalIgnoreCase));
        Assert.Equal(expected, string.Join(' ', used.Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData("Tickbook.Import")]
    [InlineData("Tickbook.Matching")]
    [InlineData("Tickbook.Server")]
    [InlineData("tickbook")]
    public void Only_the_two_libraries_have_a_public_API(string part) =>
        Assert.DoesNotContain(Assembly.Load(part).GetExportedTypes(), type => type.Name != "Program");

    [Theory]
    [InlineData("Tickbook", @"\b(double|float)\b|\.(Utc)?Now\b|TimeProvider\.System")]
    [InlineData("Tickbook.Matching", @"\b(double|float|File|Stream|Console|TimeProvider|DateTime\w*|Random)\b")]
    [InlineData("Tickbook.Venue", @"\b(double|float|File|Stream|Console|TimeProvider|Random)\b|DateTime\w*\.(Utc)?Now")]
    public void Rules_and_books_are_exact_and_read_no_clock(string part, string forbidden) =>
        Assert.DoesNotContain(CodeOf($"src/{part}"), line => Regex.IsMatch(line.Text, forbidden));

    [Fact]
    public void No_product_or_group_is_named_in_the_code_beneath_the_programs_help()
    {
        var ids = Rulebook
            .Bundled.Facts.Scopes.Where(scope => scope.Kind is ScopeKind.Product or ScopeKind.Group)
            .Select(scope => scope.Id)
            .ToHashSet();
        Assert.DoesNotContain(CodeOf("src"), line =>
            QuotedWord().Matches(line.Text).Any(word => ids.Contains(word.Groups[1].Value))
        );
    }

    private static List<(string File, string Text)> CodeOf(string folder)
    {
        var lines = Directory
            .GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .SelectMany(file => File.ReadLines(file).Select(line => (Path.GetFileName(file), line.Split("//")[0])))
            .ToList();
        Assert.NotEmpty(lines);
        return lines;
    }

    [GeneratedRegex("\"([A-Z0-9]{3,4})\"")]
    private static partial Regex QuotedWord();
}
