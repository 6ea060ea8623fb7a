using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>What the user says about an order file that the file does not. Each is an option of <c>tickbook check</c>.</summary>
public sealed record ReadOptions
{
    /// <summary>Each <c>COLUMN=VALUE</c> fills a column that the file lacks.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Each <c>COLUMN=HEADER</c> names the header that holds a column. An empty header leaves the column out.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Whether the decimal mark is a comma. Unless given, the rows must show it where it matters.</summary>
    public bool? DecimalComma { get; init; }

    /// <summary>Whether <c>03/04/2019</c> is in April. Unless given, the rows must show it where it matters.</summary>
    public bool? DayFirst { get; init; }

    /// <summary>Times without a zone are UTC, not Frankfurt's.</summary>
    public bool Utc { get; init; }

    /// <summary>The only sheet of a workbook to read. Unless given, every sheet that holds orders is read.</summary>
    public string? Sheet { get; init; }

    /// <summary>Also reads a replay's columns and a FIX log's cancels.</summary>
    internal bool ForReplay { get; init; }

    /// <summary>The columns that are read.</summary>
    internal OrderColumn[] Known => Enum.GetValues<OrderColumn>()[..(ForReplay ? ColumnNames.Count : (int)OrderColumn.Action)];

    /// <summary>The values of <see cref="Set"/>, by column.</summary>
    internal string?[] ValuesSet() => ByColumn(Set, "--set", "VALUE");

    /// <summary>The headers of <see cref="Columns"/>, by column.</summary>
    internal string?[] HeadersNamed() => ByColumn(Columns, "--column", "HEADER");

    private string?[] ByColumn(IReadOnlyList<string> assignments, string flag, string what)
    {
        var values = new string?[ColumnNames.Count];
        foreach (var assignment in assignments)
        {
            var call = $"{flag} {SafeText.Shorten(assignment, 60)}";
            if (assignment.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                throw new InputException(call, null, $"write it as COLUMN={what}");
            }

            if (ColumnNames.Find(name) is not var (column, _) || (int)column >= Known.Length)
            {
                var names = Known.Select(known => known.Name());
                throw new InputException(
                    call,
                    null,
                    $"there is no column {SafeText.Quote(name)}. The columns are {string.Join(", ", names)}"
                );
            }

            values[(int)column] = values[(int)column] is null
                ? value
                : throw new InputException(call, null, $"{column.Name()} is given twice");
        }

        return values;
    }
}
