using System.Globalization;

namespace Tickbook;

/// <summary>A row of a rule table. Each reader gives null for an empty cell, and throws a fault for a wrong one.</summary>
internal sealed class RuleRow(
    string file,
    RuleTableRow line,
    Dictionary<string, int> columns,
    RuleNumbers numbers,
    Amendment folder
) : TextRow(file, line, columns)
{
    private Source? source;

    public Source Source => source ??= ReadSource();

    /// <summary>Kept by <see cref="ValueTable"/>, because an archive reads a row once for each scope that it names.</summary>
    public ValueColumn[]? FilledColumns { get; set; }

    public Price? Price(string column, bool mayBeZero = false)
    {
        if (Text(column) is not { } text)
        {
            return null;
        }

        return numbers.Read(text) is { } number && Tickbook.Price.TryFrom(number, out var price) && IsAllowed(number)
            ? price
            : throw Wrong(column, $"a number {(mayBeZero ? "of 0 or more" : "above 0")} like 0.05, with at most 8 decimals");

        bool IsAllowed(decimal value) => value > 0 || (mayBeZero && value == 0);
    }

    public int? Count(string column, int least, int most = int.MaxValue)
    {
        if (Text(column) is not { } text)
        {
            return null;
        }

        if (numbers.Read(text) is { } number && number >= least && number <= most && decimal.IsInteger(number))
        {
            return (int)number;
        }

        throw Wrong(
            column,
            most == int.MaxValue ? $"a whole number of {least} or more" : $"a whole number from {least} to {most}"
        );
    }

    public bool? Flag(string column) => Either(column, "no", "yes");

    public ClockTime? Time(string column) =>
        Text(column) is { } text ? ClockTime.Find(text) ?? throw Wrong(column, "a time like 07:30 or 00:10 UTC") : null;

    public DateOnly? Date(string column) =>
        Text(column) is { } text ? FindDate(text) ?? throw Wrong(column, "a date like 2019-05-20") : null;

    public static TimeOnly? FindTime(string text) => ClockTime.Find(text) is { IsUtc: false } found ? found.Time : null;

    public static DateOnly? FindDate(string text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        || DateOnly.TryParseExact(text, "d.M.yyyy", CultureInfo.InvariantCulture, DateTimeStyles.None, out day)
            ? day
            : null;

    private Source ReadSource()
    {
        var effective = Date("effective") ?? folder.Effective;
        if (effective < folder.Effective)
        {
            throw Wrong("effective", $"on or after the folder's {folder.Effective.Iso()}");
        }

        var words = Words("basis");
        var basis = words.Length == 0 ? folder.Basis : Names.Basis.Find(words[0]);
        var observed = words.Length == 2 && basis == Basis.Observed ? FindDate(words[1]) : null;
        if (basis is null || (words.Length > 1 && observed is null))
        {
            throw Wrong("basis", "stated, assumed, observed, or observed with its day, like observed 2015-11-27");
        }

        return new Source(
            folder.Part(effective, Text("circular") ?? folder.Circular),
            Required("clause"),
            Text("note"),
            File,
            Line
        )
        {
            Basis = basis.Value,
            ObservedOn = basis == Basis.Observed ? observed ?? folder.ObservedOn ?? effective : null,
            Origin = Text("source") ?? folder.Address,
            FirmDays = Count("firm_days", least: 0) ?? folder.FirmDays,
        };
    }
}
