using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>How a file writes numbers and dates, as the user says or as its first rows show.</summary>
/// <param name="Mark">The decimal mark.</param>
/// <param name="Order">Of day and month, in a date such as 03/04/2019.</param>
/// <param name="PointIsLikely">Nothing shows the mark, and nothing hints at a comma: 1.234 is taken as it stands.</param>
internal sealed record Conventions(DecimalMark Mark, DateOrder Order, bool PointIsLikely)
{
    private const int FewestRows = 500;

    private static readonly OrderColumn[] Numbers =
    [
        OrderColumn.Price,
        OrderColumn.AveragePrice,
        OrderColumn.Stop,
        OrderColumn.Strike,
        OrderColumn.Quantity,
        OrderColumn.Settlement,
        OrderColumn.Margin,
        OrderColumn.High,
        OrderColumn.Low,
        OrderColumn.SyntheticHigh,
        OrderColumn.SyntheticLow,
    ];

    private static readonly OrderColumn[] Dates = [OrderColumn.Time, OrderColumn.Date, OrderColumn.Expiry, OrderColumn.Until];

    /// <summary>Between commas a decimal point is a matter of course. Between other delimiters it is an assumption.</summary>
    public bool PointIsWorthANote { get; init; }

    public static Conventions Of(Table table, OrderLayout layout, ReadOptions options)
    {
        var evidence = new Evidence(Places(layout, Numbers, layout.FurtherPrices), Places(layout, Dates, []));
        var cursor = table.NewCursor();
        foreach (var chunk in table.LookAhead())
        {
            for (cursor.Start(chunk); !evidence.IsEnough(options) && cursor.MoveNext();)
            {
                evidence.Add(cursor);
            }

            if (evidence.IsEnough(options))
            {
                break;
            }
        }

        var hintsAtComma = table.Delimiter == ';' || (table.Delimiter != ',' && evidence.HasDottedDates);
        return new Conventions(
            (options.DecimalComma ?? evidence.Comma.Result) switch
            {
                true => DecimalMark.Comma,
                false => DecimalMark.Point,
                null => DecimalMark.Unsettled,
            },
            (options.DayFirst ?? evidence.DayFirst.Result ?? (table.Traits.DayFirst ? true : null)) switch
            {
                true => DateOrder.DayFirst,
                false => DateOrder.MonthFirst,
                null => DateOrder.Unsettled,
            },
            !hintsAtComma && evidence.Comma.For == 0
        )
        {
            PointIsWorthANote = table.Form == TableForm.Delimited && table.Delimiter != ',',
        };
    }

    private static int[] Places(OrderLayout layout, OrderColumn[] columns, int[] others)
    {
        var places = new List<int>(others);
        foreach (var column in columns)
        {
            if (layout.PlaceOf(column) is >= 0 and var place)
            {
                places.Add(place);
            }
        }

        return places.ToArray();
    }

    /// <summary>How many cells speak for a way of writing, against it, or could be read in both ways.</summary>
    private sealed class Vote
    {
        private int against;
        private int undecided;

        public int For { get; private set; }

        // A few stray cells do not unsettle a file. They become error rows.
        public bool? Result => For > 3 * against || against > 3 * For ? For > against : null;

        public bool NeedsMoreRows => undecided > 0 && For + against == 0;

        public void Add(bool isFor, bool isAgainst)
        {
            For += isFor ? 1 : 0;
            against += isAgainst ? 1 : 0;
            undecided += isFor || isAgainst ? 0 : 1;
        }
    }

    private sealed class Evidence(int[] numbers, int[] dates)
    {
        private int rows;

        public Vote Comma { get; } = new();

        public Vote DayFirst { get; } = new();

        public bool HasDottedDates { get; private set; }

        public bool IsEnough(ReadOptions options) =>
            rows >= FewestRows
            && (options.DecimalComma is not null || !Comma.NeedsMoreRows)
            && (options.DayFirst is not null || !DayFirst.NeedsMoreRows);

        public void Add(RowCursor row)
        {
            rows++;
            foreach (var place in row.Fault is null ? numbers : [])
            {
                if (!row.IsNumber(place) && row[place].TrimEnd((byte)'%') is { IsEmpty: false } cell)
                {
                    var mark = cell.ContainsAny((byte)'.', (byte)',') ? NumberText.MarkShownBy(cell) : DecimalMark.Unsettled;
                    Comma.Add(mark == DecimalMark.Comma, mark == DecimalMark.Point);
                }
            }

            foreach (var place in row.Fault is null ? dates : [])
            {
                AddDate(row[place]);
            }
        }

        private void AddDate(ReadOnlySpan<byte> cell)
        {
            if (cell.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is not ((1 or 2) and var digits))
            {
                return;
            }

            HasDottedDates |= cell[digits] == '.';
            if (cell[digits] is (byte)'/' or (byte)'-')
            {
                var order = DateText.OrderShownBy(cell);
                DayFirst.Add(order == DateOrder.DayFirst, order == DateOrder.MonthFirst);
            }
        }
    }
}
