using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>
/// Steps through the rows of an order file, and holds the current one as the terms that the rulebook checks. What a row
/// leaves empty is null. A readable row allocates nothing. One for each thread.
/// </summary>
internal sealed class OrderReader
{
    private readonly OrderFile file;
    private readonly OrderCells cells;
    private readonly RowCursor row;
    private readonly NumberCells numbers;
    private readonly TimeCells times;
    private readonly bool hasSecurityType;
    private OrderTerms terms;

    public OrderReader(OrderFile file, Rulebook rulebook)
    {
        this.file = file;
        cells = new OrderCells(file);
        row = cells.Row;
        numbers = new NumberCells(cells, file.Conventions);
        times = new TimeCells(cells, file.Conventions.Order, file.Layout.IsUtc);
        Memos = new WordMemos(rulebook, file.Conventions.Order);
        hasSecurityType = file.Layout.Has(Column.SecurityType);
        FurtherPrices = new Price?[file.Layout.FurtherPrices.Length];
    }

    public WordMemos Memos { get; }

    /// <summary>Where in its block the reader stands.</summary>
    public RowCursor Cursor => row;

    public long Line => row.Line;

    /// <summary>Why the row cannot be read, or null. Its line, ID and product are given even then.</summary>
    public string? Fault => cells.Fault;

    public ref readonly OrderTerms Terms => ref terms;

    public ref readonly NamedProduct Product
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Memos.Products[cells[Column.Product]];
    }

    public PutCall? PutCall { get; private set; }

    public OrderSide? Side { get; private set; }

    /// <summary>The row's prices beside that of <see cref="Terms"/>, in a file that has several.</summary>
    public Price?[] FurtherPrices { get; }

    /// <summary>The exact time with Frankfurt's offset, or null if the row has only a day.</summary>
    public DateTimeOffset? Instant => times.Instant();

    /// <summary>The corrections taken so far, which the user must be told.</summary>
    public RowNotes Notes => cells.Notes;

    /// <summary>A cell as it stands, without padding; empty if there is no such column. Valid until the next row.</summary>
    public ReadOnlySpan<byte> this[Column column] => cells[column].Text;

    /// <summary>A date in a column of its own. If it is unreadable, this gives null and sets <see cref="Fault"/>.</summary>
    public DateOnly? Date(Column column) => times.Read(column)?.Day;

    public void Start(Chunk block) => row.Start(block);

    /// <exception cref="InputException">A value is ambiguous, or one from <c>--set</c> is unreadable.</exception>
    public bool MoveNext()
    {
        while (row.MoveNext())
        {
            cells.Fault = null;
            if (row.Fault is not null || row.Count < row.Width)
            {
                NoteShape();
            }

            ReadTerms();
            if (cells.Fault is null || !RepeatsHeader())
            {
                return true;
            }
        }

        return false;
    }

    private void ReadTerms()
    {
        times.ReadInto(ref terms);
        ReadWords();
        ReadNumbers();

        // Only a block trade has an entry interval, so only there do its columns count.
        terms.Interval = default;
        if (terms.Channel != Channel.Book)
        {
            terms.Interval = ReadInterval();
        }

        if (hasSecurityType || FurtherPrices.Length > 0)
        {
            ReadTradeColumns();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadWords()
    {
        terms.Expiry = Read(Memos.Expiries, Column.Expiry).Value;
        PutCall = Read(Memos.Rights, Column.PutCall).Value;
        Side = Read(Memos.Sides, Column.Side).Value;
        terms.Channel = Read(Memos.Channels, Column.Channel).Value.GetValueOrDefault();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadNumbers()
    {
        numbers.Read(Column.Price, out terms.Price);
        numbers.Read(Column.Strike, out terms.Strike);
        numbers.Read(Column.Quantity, out terms.Quantity, out terms.QuantityHasFraction);

        // Some exports give a future the strike 0.
        if (terms.Strike.GetValueOrDefault().Units == 0 && PutCall is null)
        {
            terms.Strike = null;
        }

        terms.Version = 0;
        if (cells[Column.Version] is { Length: > 0 } version && (version.Length > 1 || (byte)version.WordAt(0) != '0'))
        {
            ReadVersion();
        }
    }

    private void ReadVersion()
    {
        numbers.Read(Column.Version, out var version, out var hasFraction);
        terms.Version = (int)version.GetValueOrDefault();
        if (version is < 0 or > int.MaxValue || hasFraction)
        {
            cells.Refuse(Column.Version, this[Column.Version], "is not a version: 0, 1, 2 and so on");
        }
    }

    private IntervalInputs ReadInterval()
    {
        var inputs = new IntervalInputs { Settlement = numbers.Price(Column.Settlement) };
        inputs.Margin = numbers.Margin(out inputs.MarginIsPercent);
        foreach (var column in (ReadOnlySpan<Column>)[Column.High, Column.SyntheticHigh])
        {
            inputs.AddHigh(numbers.Price(column));
        }

        foreach (var column in (ReadOnlySpan<Column>)[Column.Low, Column.SyntheticLow])
        {
            inputs.AddLow(numbers.Price(column));
        }

        return inputs;
    }

    private void ReadTradeColumns()
    {
        terms.IsStrategy = Memos.Strategies[cells[Column.SecurityType]];
        for (var i = 0; i < FurtherPrices.Length; i++)
        {
            numbers.Read(Column.Price, file.Layout.FurtherPrices[i], out FurtherPrices[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly Word<T> Read<T>(CellMemo<Word<T>> memo, Column column)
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
    private void Report(Column column, Reading reading, Correction? correction)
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

    private void NoteShape()
    {
        cells.Fault = row.Fault;
        if (row.Fault is null)
        {
            cells.Note(Correction.ShortRow, []);
        }
    }

    // Files that were joined end to end have a header for each.
    private bool RepeatsHeader()
    {
        for (var place = 0; place < row.Width; place++)
        {
            if (row.Text(place) != file.Table.Header[place])
            {
                return false;
            }
        }

        cells.Note(Correction.RepeatedHeader, []);
        return true;
    }
}
