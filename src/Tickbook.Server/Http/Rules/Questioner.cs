using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Reads the values that every question shares. An empty value counts as none, as a form sends it.</summary>
internal sealed class Questioner(Rulebook rulebook, TimeProvider clock)
{
    public Rulebook Rulebook => rulebook;

    public static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    public static string Required(string name, string? text) =>
        Given(text) ?? throw new WrongCallException($"The parameter {name} is required.");

    public DateOnly Day(string name, string? text) => QueryArguments.Day(name, Given(text), clock);

    public ProductRules Product(string id, string? on) => QueryArguments.Product(rulebook, id, Day("on", on));
}
