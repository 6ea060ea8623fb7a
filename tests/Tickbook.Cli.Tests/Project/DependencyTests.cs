using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Tickbook.Cli.Tests;

/// <summary>What each part may touch.</summary>
public sealed partial class DependencyTests
{
    [Theory]
    [InlineData("Core", "")]
    [InlineData("Tables", "Core")]
    [InlineData("Orders", "Core Tables Venue")]
    [InlineData("Queries", "Core Tables")]
    [InlineData("Import", "Core Tables")]
    [InlineData("Matching", "")]
    [InlineData("Venue", "Core Matching")]
    [InlineData("Journal", "Core Venue")]
    [InlineData("Fix", "Core Journal Venue")]
    [InlineData("Server", "Core Fix Journal Orders Queries Tables Venue")]
    public void A_part_uses_only_the_parts_beneath_it(string part, string expected) =>
        Assert.Equal(expected, PartsAmong(Assembly.Load($"Tickbook.{part}").GetReferencedAssemblies().Select(it => it.Name!)));

    [Theory]
    [InlineData("Core", "Import Orders Queries Venue")]
    [InlineData("Venue", "Journal")]
    [InlineData("Tables", "")]
    [InlineData("Orders", "")]
    [InlineData("Queries", "")]
    [InlineData("Import", "")]
    [InlineData("Matching", "")]
    [InlineData("Journal", "")]
    [InlineData("Fix", "")]
    [InlineData("Server", "")]
    public void Only_the_library_and_the_venue_open_their_internals_to_another_part(string part, string expected)
    {
        var grants = Assembly.Load($"Tickbook.{part}").GetCustomAttributes<InternalsVisibleToAttribute>();
        Assert.Equal(expected, PartsAmong(grants.Select(grant => grant.AssemblyName)));
    }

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

        // Interactive Brokers' record types for the start of a section and the end of an account are also product IDs.
        ids.ExceptWith(["BOS", "EOA"]);
        Assert.DoesNotContain(CodeOf("src"), line =>
            QuotedWord().Matches(line.Text).Any(word => ids.Contains(word.Groups[1].Value))
        );
    }

    // The parts' names without their prefix. Tests and benchmarks are no parts.
    private static string PartsAmong(IEnumerable<string> assemblies) =>
        string.Join(
            ' ',
            assemblies
                .Where(name => name.StartsWith("tickbook", StringComparison.OrdinalIgnoreCase))
                .Where(name => !name.EndsWith("Tests", StringComparison.Ordinal))
                .Where(name => !name.Contains(".Bench.", StringComparison.Ordinal))
                .Select(name => name.Split('.')[^1])
                .Order(StringComparer.Ordinal)
        );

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
