using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>What the user says about an order file that the file does not.</summary>
internal sealed record ReadOptions
{
    /// <summary>Each <c>COLUMN=VALUE</c>: fills a column that the file lacks.</summary>
    public IReadOnlyList<string> Set { get; init; } = [];

    /// <summary>Each <c>COLUMN=HEADER</c>: names the header that holds a column. An empty header leaves the column out.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public DecimalMark DecimalMark { get; init; }

    public DateOrder DateOrder { get; init; }

    /// <summary>Times without an offset are UTC, not Frankfurt's.</summary>
    public bool Utc { get; init; }

    /// <summary>Also reads a replay's columns and a FIX log's cancels.</summary>
    public bool ForReplay { get; init; }

    /// <summary>
    /// From the values of <c>--set</c>, <c>--column</c>, <c>--decimal</c>, <c>--date-order</c> and <c>--utc</c>.
    /// </summary>
    public static ReadOptions From(string[] set, string[] columns, string? mark, string? order, bool utc) =>
        new()
        {
            Set = set,
            Columns = columns,
            DecimalMark = mark is null ? default : DecimalMark.Point + OptionText.Choice("--decimal", mark, ["point", "comma"]),
            DateOrder = order is null ? default : DateOrder.DayFirst + OptionText.Choice("--date-order", order, ["dmy", "mdy"]),
            Utc = utc,
        };

    /// <summary>The columns that are read.</summary>
    public Column[] Known => Enum.GetValues<Column>()[..(ForReplay ? ColumnNames.Count : (int)Column.Action)];

    /// <summary>The values of <see cref="Set"/>, by column.</summary>
    public string?[] ValuesSet() => ByColumn(Set, "--set", "VALUE");

    /// <summary>The headers of <see cref="Columns"/>, by column.</summary>
    public string?[] HeadersNamed() => ByColumn(Columns, "--column", "HEADER");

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
