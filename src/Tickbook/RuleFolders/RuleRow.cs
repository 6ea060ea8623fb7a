using System.Globalization;

namespace Tickbook;

/// <summary>A row of a rule table. Each reader gives null for an empty cell, and throws a fault for a wrong one.</summary>
internal sealed class RuleRow(
    string file,
    TableLine line,
    Dictionary<string, int> columns,
    RuleNumbers numbers,
    Amendment amendment
)
{
    private const int LongestQuote = 60;

    private Source? source;

    public long Line => line.Number;

    public Source Source => source ??= new Source(amendment, Required("clause"), Text("note"), file, Line);

    public string? Text(string column)
    {
        var text = columns.TryGetValue(column, out var index) && index < line.Cells.Length ? line.Cells[index] : "";

        // Text that starts like a formula is written behind an apostrophe.
        return text.Length == 0 ? null
            : text is ['\'', '=' or '+' or '-' or '@', ..] ? text[1..]
            : text;
    }

    public string Required(string column) => Text(column) ?? throw Fault($"{column} is missing");

    public bool Says(string column, string word) => word.Equals(Text(column), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the cell is <c>ended</c> or <c>unknown</c>, and then the value of its fact.</summary>
    public bool Withdraws(string column, out object? value)
    {
        value = Says(column, "ended") ? Fact.Ended : null;
        return value is not null || Says(column, "unknown");
    }

    public Price? Price(string column, bool mayBeZero = false) =>
        Text(column) is not { } text ? null
        : numbers.Read(text) is { } number
        && Tickbook.Price.TryFrom(number, out var price)
        && (number > 0 || (mayBeZero && number == 0))
            ? price
        : throw Wrong(column, $"a number {(mayBeZero ? "of 0 or more" : "above 0")} like 0.05, with at most 8 decimals");

    public int? Count(string column, int least, int most = int.MaxValue) =>
        Text(column) is not { } text ? null
        : numbers.Read(text) is { } number && number >= least && number <= most && decimal.IsInteger(number) ? (int)number
        : throw Wrong(
            column,
            most == int.MaxValue ? $"a whole number of {least} or more" : $"a whole number from {least} to {most}"
        );

    public int? Choice(string column, string[] words) =>
        Text(column) is not { } text
            ? null
            : Names.Find(words, text) ?? throw Wrong(column, $"one of {string.Join(", ", words)}");

    public bool? Flag(string column) => Choice(column, ["no", "yes"]) is { } choice ? choice == 1 : null;

    public TimeOnly? Time(string column) =>
        Text(column) is not { } text ? null : FindTime(text) ?? throw Wrong(column, "a time like 07:30");

    public DateOnly? Date(string column) =>
        Text(column) is not { } text ? null : FindDate(text) ?? throw Wrong(column, "a date like 2019-05-20");

    public static TimeOnly? FindTime(string text) =>
        TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            ? time
            : null;

    public static DateOnly? FindDate(string text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        || DateOnly.TryParseExact(text, "d.M.yyyy", CultureInfo.InvariantCulture, DateTimeStyles.None, out day)
            ? day
            : null;

    public InputException Wrong(string column, string expected)
    {
        var text = Text(column) ?? "";
        return Fault($"{column} is '{(text.Length > LongestQuote ? text[..LongestQuote] + "…" : text)}', but must be {expected}");
    }

    public InputException Fault(string cause) => new(file, Line, cause);
}
