using System.Runtime.CompilerServices;

namespace Tickbook.Files;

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
    private readonly CellMemo<NamedProduct> products;
    private readonly CellMemo<Word<Expiry>> expiries;
    private readonly CellMemo<Word<PutCall>> rights = new(Words.Right);
    private readonly CellMemo<Word<OrderSide>> sides = new(Words.Side);
    private readonly CellMemo<Word<Channel>> channels = new(Words.Route);
    private readonly CellMemo<bool> strategies = new(Words.IsStrategy);
    private readonly bool hasSecurityType;
    private OrderTerms terms;

    public OrderReader(OrderFile file, Rulebook rulebook)
    {
        this.file = file;
        cells = new OrderCells(file);
        row = cells.Row;
        numbers = new NumberCells(cells, file.Conventions);
        times = new TimeCells(cells, file.Conventions.Order, file.Layout.IsUtc);
        products = new(cell => NamedProduct.Find(cell, rulebook));
        expiries = new(cell => Words.Expiry(cell, file.Conventions.Order));
        hasSecurityType = file.Layout.Has(Column.SecurityType);
        FurtherPrices = new Price?[file.Layout.FurtherPrices.Length];
    }

    public long Line => row.Line;

    /// <summary>Why the row cannot be read, or null. Its line, ID and product are given even then.</summary>
    public string? Fault => cells.Fault;

    public ref readonly OrderTerms Terms => ref terms;

    public ref readonly NamedProduct Product
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Recall(products, Column.Product);
    }

    public PutCall? PutCall { get; private set; }

    public OrderSide? Side { get; private set; }

    /// <summary>The row's prices beside that of <see cref="Terms"/>, in a file that has several.</summary>
    public Price?[] FurtherPrices { get; }

    /// <summary>The exact time with Frankfurt's offset, or null if the row has only a day.</summary>
    public DateTimeOffset? Instant => times.Instant();

    /// <summary>The liberties taken so far, which the user must be told.</summary>
    public RowNotes Notes => cells.Notes;

    /// <summary>A cell as it stands, without padding; empty if there is no such column. Valid until the next row.</summary>
    public ReadOnlySpan<byte> this[Column column] => cells[column].Text;

    /// <summary>A date in a column of its own. If it is unreadable, this gives null and sets <see cref="Fault"/>.</summary>
    public DateOnly? Date(Column column) => times.Read(column)?.Day;

    public void Start(Block block) => row.Start(block);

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
        terms.Expiry = Read(expiries, Column.Expiry, "is not a month or a date, such as 2020-03");
        PutCall = Read(rights, Column.PutCall, "is neither C nor P");
        Side = Read(sides, Column.Side, "is neither buy nor sell");
        terms.Channel = Read(channels, Column.Channel, "is not book, tes or enlight").GetValueOrDefault();
        terms.Price = numbers.Price(Column.Price);
        terms.Quantity = numbers.Whole(Column.Quantity, out terms.QuantityHasFraction);

        // Some exports give a future the strike 0.
        var strike = numbers.Price(Column.Strike);
        terms.Strike = strike.GetValueOrDefault().Units == 0 && PutCall is null ? null : strike;
        var version = numbers.Whole(Column.Version, out var hasFraction).GetValueOrDefault();
        terms.Version = (int)version;
        if ((ulong)version > int.MaxValue || hasFraction)
        {
            cells.Refuse(Column.Version, this[Column.Version], "is not a version: 0, 1, 2 and so on");
        }

        // Only a block trade has an entry interval, so only there do its columns count.
        terms.Interval = terms.Channel == Channel.Book ? default : ReadInterval();
        if (hasSecurityType || FurtherPrices.Length > 0)
        {
            ReadTradeColumns();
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
        terms.IsStrategy = Recall(strategies, Column.SecurityType);
        for (var i = 0; i < FurtherPrices.Length; i++)
        {
            FurtherPrices[i] = numbers.PriceAt(file.Layout.FurtherPrices[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly T Recall<T>(CellMemo<T> memo, Column column)
    {
        var cell = cells[column];
        return ref memo.Get(cell.Bytes, cell.Start, cell.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T? Read<T>(CellMemo<Word<T>> memo, Column column, string complaint)
        where T : struct
    {
        ref readonly var word = ref Recall(memo, column);
        if (!word.IsPlain)
        {
            Report(column, word.Reading, word.Liberty, complaint);
        }

        return word.Value;
    }

    private void Report(Column column, Reading reading, Liberty? liberty, string complaint)
    {
        if (liberty is { } taken)
        {
            cells.Note(taken, this[column]);
        }
        else if (reading == Reading.Ambiguous)
        {
            cells.StopAtDate(column, this[column]);
        }
        else
        {
            cells.Refuse(column, this[column], complaint);
        }
    }

    private void NoteShape()
    {
        cells.Fault = row.Fault;
        if (row.Fault is null)
        {
            cells.Note(Liberty.ShortRow, []);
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

        cells.Note(Liberty.RepeatedHeader, []);
        return true;
    }
}
