using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Reads the values that every question shares. An empty value counts as none, as a form sends it.</summary>
internal sealed class QuestionContext(Rulebook rulebook, TimeProvider clock)
{
    public Rulebook Rulebook => rulebook;

    public static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    public static string Required(string name, string? text) =>
        Given(text) ?? throw new WrongCallException($"The parameter {name} is required.");

    public DateOnly Day(string name, string? text) => QueryArguments.Day(name, Given(text), clock);

    // The web server leaves the escaped slash of a spread's symbol as it came.
    public AskedSeries Series(string id, string? on) =>
        QueryArguments.Series(rulebook, id.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase), Day("on", on));
}
