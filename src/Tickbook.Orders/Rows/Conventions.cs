using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>How a file writes numbers and dates, as the user says or as its first rows show.</summary>
/// <param name="Mark">The decimal mark.</param>
/// <param name="Order">Of day and month, in a date such as 03/04/2019.</param>
/// <param name="PointIsLikely">Nothing shows the mark, and nothing hints at a comma: 1.234 is taken as it stands.</param>
internal sealed record Conventions(DecimalMark Mark, DateOrder Order, bool PointIsLikely)
{
    private const int FewestRows = 500;

    private static readonly Column[] Numbers =
    [
        Column.Price,
        Column.Strike,
        Column.Quantity,
        Column.Settlement,
        Column.Margin,
        Column.High,
        Column.Low,
        Column.SyntheticHigh,
        Column.SyntheticLow,
    ];

    private static readonly Column[] Dates = [Column.Time, Column.Date, Column.Expiry, Column.Until];

    public static Conventions Of(Table table, OrderLayout layout, ReadOptions options)
    {
        var evidence = new Evidence();
        var (numbers, dates) = (Places(layout, Numbers, layout.FurtherPrices), Places(layout, Dates, []));
        var cursor = table.NewCursor();
        foreach (var block in table.LookAhead())
        {
            for (cursor.Start(block); !evidence.IsEnough(options) && cursor.MoveNext();)
            {
                evidence.Add(cursor, numbers, dates);
            }

            if (evidence.IsEnough(options))
            {
                break;
            }
        }

        var hintsAtComma = table.Delimiter == ';' || (table.Delimiter != ',' && evidence.HasDottedDates);
        return new Conventions(
            options.DecimalMark == DecimalMark.Unsettled ? (DecimalMark)Evidence.Winner(evidence.Marks) : options.DecimalMark,
            options.DateOrder == DateOrder.Unsettled ? (DateOrder)Evidence.Winner(evidence.Orders) : options.DateOrder,
            !hintsAtComma && evidence.Marks[(int)DecimalMark.Comma] == 0
        );
    }

    private static int[] Places(OrderLayout layout, Column[] columns, int[] others)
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

    /// <summary>Counts the cells that can be read in only one way, by the way. Place 0 counts those that show nothing.</summary>
    private sealed class Evidence
    {
        private int rows;

        public int[] Marks { get; } = new int[3];

        public int[] Orders { get; } = new int[3];

        public bool HasDottedDates { get; private set; }

        // A few stray cells do not unsettle a file: they become error rows.
        public static int Winner(int[] votes) =>
            votes[1] > 3 * votes[2] ? 1
            : votes[2] > 3 * votes[1] ? 2
            : 0;

        public bool IsEnough(ReadOptions options) =>
            rows >= FewestRows
            && (options.DecimalMark != DecimalMark.Unsettled || Marks[0] == 0 || Marks[1] + Marks[2] > 0)
            && (options.DateOrder != DateOrder.Unsettled || Orders[0] == 0 || Orders[1] + Orders[2] > 0);

        public void Add(RowCursor row, int[] numbers, int[] dates)
        {
            rows++;
            foreach (var place in row.Fault is null ? numbers : [])
            {
                if (!row.IsNumber(place) && row[place].TrimEnd((byte)'%') is { IsEmpty: false } cell)
                {
                    Marks[cell.ContainsAny((byte)'.', (byte)',') ? (int)NumberText.MarkShownBy(cell) : 0]++;
                }
            }

            foreach (var place in row.Fault is null ? dates : [])
            {
                var cell = row[place];
                if (TextScanner.CountDigits(cell) is (1 or 2) and var digits && digits < cell.Length)
                {
                    HasDottedDates |= cell[digits] == '.';
                    Orders[(int)DateText.OrderShownBy(cell)] += cell[digits] is (byte)'/' or (byte)'-' ? 1 : 0;
                }
            }
        }
    }
}
