using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// Steps through the rows of a chunk, and holds the current one as the order that the rulebook checks. What a row leaves
/// empty is null. A readable row allocates nothing. One for each thread.
/// </summary>
internal sealed class OrderReader
{
    private readonly OrderTable file;
    private readonly RowCursor cursor;
    private readonly OrderBatch? batch;
    private readonly OrderCells cells;
    private readonly NumberCells numbers;
    private readonly TimeCells times;
    private readonly WordMemos memos;
    private readonly bool hasSecurityType;

    // The batch fills many of these at once. A row that is not in a batch uses the first.
    private readonly RowOrder[] orders = new RowOrder[RowBatch.MostRows];
    private int current;

    public OrderReader(OrderTable file, Rulebook rulebook, bool usesFastPath = true)
    {
        this.file = file;
        cursor = file.Table.NewCursor();
        memos = new WordMemos(rulebook, file.Conventions.Order);
        batch = usesFastPath ? OrderBatch.For(file, cursor, memos, orders) : null;
        cells = new OrderCells(file, cursor, batch);
        numbers = new NumberCells(cells, file.Conventions);
        times = new TimeCells(cells, file.Conventions.Order, file.Layout.IsUtc);
        hasSecurityType = file.Layout.Has(OrderColumn.SecurityType);
        FurtherPrices = new Price?[file.Layout.FurtherPrices.Length];
    }

    public long Line => cells.Line;

    /// <summary>Why the row cannot be read, or null. Its line, ID and product are given even then.</summary>
    public string? Fault => cells.Fault;

    public ref readonly RowOrder Order => ref orders[current];

    /// <summary>The row's prices beside that of <see cref="Order"/>, in a file that has several.</summary>
    public Price?[] FurtherPrices { get; }

    /// <summary>The exact time with Frankfurt's offset, or null if the row has only a day.</summary>
    public DateTimeOffset? Instant => times.Instant();

    /// <summary>The corrections made so far, which the user must be told.</summary>
    public RowNotes Notes => cells.Notes;

    /// <summary>How many rows the fast path has read.</summary>
    public long FastRows { get; private set; }

    /// <summary>A cell as it stands, without padding; empty if there is no such column. Valid until the next row.</summary>
    public ReadOnlySpan<byte> this[OrderColumn column] => cells[column].Text;

    /// <summary>A date in a column of its own. If it is unreadable, this gives null and sets <see cref="Fault"/>.</summary>
    public DateOnly? Date(OrderColumn column) => times.Read(column)?.Day;

    /// <summary>Makes the row unreadable, unless it already is for another cause.</summary>
    public void Refuse(string cause) => cells.Fault ??= cause;

    public void Start(Chunk chunk)
    {
        cursor.Start(chunk);
        batch?.Start(chunk);
    }

    /// <exception cref="InputException">A value is ambiguous, or one from <c>--set</c> is unreadable.</exception>
    public bool MoveNext()
    {
        while (StepToRow())
        {
            ref var order = ref orders[current];
            if (batch is { HasReadRow: true })
            {
                FastRows++;
            }
            else
            {
                ReadValues(ref order);
            }

            if (hasSecurityType || FurtherPrices.Length > 0)
            {
                ReadTradeColumns(ref order.Terms);
            }

            if (cells.Fault is null || !(IsEmpty() || RepeatsHeader()))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StepToRow()
    {
        cells.Fault = null;
        if (batch is not null && batch.MoveNext())
        {
            current = batch.Row;
            return true;
        }

        current = 0;
        return StepCursor();
    }

    private bool StepCursor()
    {
        if (!cursor.MoveNext())
        {
            return false;
        }

        cells.Fault = cursor.Fault;
        if (cursor.Fault is null && cursor.Count < cursor.Width)
        {
            cells.Note(Correction.ShortRow, []);
        }

        return true;
    }

    private void ReadValues(ref RowOrder order)
    {
        ref var terms = ref order.Terms;
        times.ReadInto(ref terms);
        order.Product = memos.Products[cells[OrderColumn.Product]];
        terms.Expiry = Read(memos.Expiries, OrderColumn.Expiry).Value;
        order.Right = Read(memos.Rights, OrderColumn.PutCall).Value;
        order.Side = Read(memos.Sides, OrderColumn.Side).Value;
        terms.Channel = Read(memos.Channels, OrderColumn.Channel).Value.GetValueOrDefault();
        numbers.Read(OrderColumn.Price, out terms.Price);
        numbers.Read(OrderColumn.Strike, out terms.Strike);
        numbers.Read(OrderColumn.Quantity, out terms.Quantity, out terms.QuantityHasFraction);
        terms.Version = cells[OrderColumn.Version].Padded is [] or [(byte)'0'] ? 0 : ReadVersion();

        // Some exports give a future the strike 0.
        if (terms.Strike == Price.Zero && order.Right is null)
        {
            terms.Strike = null;
        }

        // Only a block trade has an entry interval, so only there do its columns count.
        terms.Interval = terms.Channel == Channel.Book ? default : ReadInterval();
    }

    private int ReadVersion()
    {
        numbers.Read(OrderColumn.Version, out var version, out var hasFraction);
        if (version is < 0 or > int.MaxValue || hasFraction)
        {
            cells.Refuse(OrderColumn.Version, this[OrderColumn.Version], "is not a version: 0, 1, 2 and so on");
        }

        return (int)version.GetValueOrDefault();
    }

    private IntervalInputs ReadInterval()
    {
        var inputs = new IntervalInputs { Settlement = numbers.Price(OrderColumn.Settlement) };
        inputs.Margin = numbers.Margin(out inputs.MarginIsPercent);
        foreach (var column in (ReadOnlySpan<OrderColumn>)[OrderColumn.High, OrderColumn.SyntheticHigh])
        {
            inputs.AddHigh(numbers.Price(column));
        }

        foreach (var column in (ReadOnlySpan<OrderColumn>)[OrderColumn.Low, OrderColumn.SyntheticLow])
        {
            inputs.AddLow(numbers.Price(column));
        }

        return inputs;
    }

    private void ReadTradeColumns(ref OrderTerms terms)
    {
        terms.IsStrategy = memos.Strategies[cells[OrderColumn.SecurityType]];
        for (var i = 0; i < FurtherPrices.Length; i++)
        {
            numbers.Read(OrderColumn.Price, file.Layout.FurtherPrices[i], out FurtherPrices[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly ParsedWord<T> Read<T>(CellMemo<ParsedWord<T>> memo, OrderColumn column)
        where T : struct
    {
        ref readonly var word = ref memo[cells[column]];
        if (!word.IsPlain)
        {
            Report(column, word.Reading, word.Correction);
        }

        return ref word;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Report(OrderColumn column, Reading reading, Correction? correction)
    {
        if (correction is { } taken)
        {
            cells.Note(taken, this[column]);
        }
        else if (reading == Reading.Ambiguous)
        {
            cells.StopAtDate(column, this[column]);
        }
        else
        {
            cells.Refuse(column, this[column], Words.Complaint(column));
        }
    }

    // The table's cursor leaves out empty rows, but a batch takes any line that has the right number of delimiters.
    private bool IsEmpty() =>
        batch is { IsOnRow: true } && Enumerable.Range(0, cursor.Width).All(place => cells.At(place).Text.IsEmpty);

    // Files that were joined end to end have a header for each.
    private bool RepeatsHeader()
    {
        for (var place = 0; place < cursor.Width; place++)
        {
            if (CellText.Decode(cells.At(place).Text) != file.Table.Header[place])
            {
                return false;
            }
        }

        cells.Note(Correction.RepeatedHeader, []);
        return true;
    }
}
