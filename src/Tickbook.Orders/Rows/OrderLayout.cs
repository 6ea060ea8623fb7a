using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Where each column of an order file is found: under one of its headers, in a <c>--set</c> value, or nowhere.</summary>
internal sealed class OrderLayout
{
    private readonly Table table;
    private readonly int[] places = new int[ColumnNames.Count];
    private readonly string?[] values;
    private readonly string[] header;
    private readonly ColumnMatch?[] matches;

    public OrderLayout(Table table, ReadOptions options)
    {
        this.table = table;
        values = options.ValuesSet();
        var named = options.HeadersNamed();
        header = [.. table.Header];
        matches = Array.ConvertAll(header, ColumnNames.Find);
        Array.Fill(places, -1);
        IsTradeFile = PublicTradeFile.Matches(header);
        if (IsTradeFile && named[(int)OrderColumn.Price] is null)
        {
            FurtherPrices = [.. PublicTradeFile.FurtherPrices.Select(PlaceOfKey)];
        }

        PlaceNamed(options.Known, named);
        foreach (var column in options.Known)
        {
            if (named[(int)column] is null)
            {
                places[(int)column] =
                    IsTradeFile && PublicTradeFile.HeaderOf(column) is { } own ? PlaceOfKey(own) : PlaceOfUsual(column);
            }
        }

        IsUtc = options.Utc || IsTradeFile || (InHeader(OrderColumn.Time) && ColumnNames.SaysUtc(HeaderOf(OrderColumn.Time)));
        DropUnneededValues();
        Require(Has(OrderColumn.Product), OrderColumn.Product);
        Require(Has(OrderColumn.Time) || Has(OrderColumn.Date), OrderColumn.Time);
        foreach (var column in options.Known)
        {
            if (!Has(column) && named[(int)column] is null && column != OrderColumn.Date)
            {
                places[(int)column] = table.Expect(column.Name());
            }
        }
    }

    /// <summary>One of Deutsche Börse's public trade files.</summary>
    public bool IsTradeFile { get; }

    public bool IsUtc { get; }

    /// <summary>The places of prices that a row has beside <see cref="OrderColumn.Price"/>.</summary>
    public int[] FurtherPrices { get; } = [];

    /// <summary>The columns for which a value was set although the file has them.</summary>
    public List<OrderColumn> SetInVain { get; } = [];

    public IEnumerable<string> IgnoredHeaders =>
        header.Where((name, place) => name.Length > 0 && !places.Contains(place) && !FurtherPrices.Contains(place));

    /// <summary>The place of a column among the file's, or -1.</summary>
    public int PlaceOf(OrderColumn column) => places[(int)column];

    public string? ValueSet(OrderColumn column) => values[(int)column];

    public bool Has(OrderColumn column) => PlaceOf(column) >= 0 || ValueSet(column) is not null;

    /// <summary>Unlike a key that JSON Lines may yet bring.</summary>
    public bool InHeader(OrderColumn column) => PlaceOf(column) >= 0 && PlaceOf(column) < header.Length;

    public string HeaderOf(OrderColumn column) => table.Header[PlaceOf(column)];

    private void PlaceNamed(OrderColumn[] columns, string?[] named)
    {
        foreach (var column in columns)
        {
            if (named[(int)column] is { Length: > 0 } name)
            {
                places[(int)column] = PlaceOfNamed(column, name);
            }
        }
    }

    private int PlaceOfKey(string name) => Array.FindIndex(header, other => WordText.Key(other) == WordText.Key(name));

    private int PlaceOfNamed(OrderColumn column, string name)
    {
        var place =
            Array.IndexOf(header, name) is >= 0 and var exact ? exact
            : WordText.Key(name).Length > 0 && PlaceOfKey(name) is >= 0 and var near ? near
            : table.Expect(name);
        return place >= 0
            ? place
            : throw Fault($"--column {column.Name()} names {SafeText.Quote(name)}, which is no header here. {Headers()}");
    }

    private int PlaceOfUsual(OrderColumn column)
    {
        var (best, bestRank, twin) = (-1, int.MaxValue, -1);
        for (var place = 0; place < header.Length; place++)
        {
            if (matches[place] is var (found, rank) && found == column && rank <= bestRank && !places.Contains(place))
            {
                (best, bestRank, twin) = rank < bestRank ? (place, rank, -1) : (best, rank, place);
            }
        }

        return twin < 0
            ? best
            : throw Fault(
                $"{SafeText.Quote(header[best])} and {SafeText.Quote(header[twin])} could both be {column.Name()}: "
                    + $"rename one, or choose with --column {column.Name()}=HEADER"
            );
    }

    private void DropUnneededValues()
    {
        // A time of day goes with the file's dates, but a whole time would replace them.
        var timeHasDate = ValueSet(OrderColumn.Time) is { } time && time.IndexOf(':', StringComparison.Ordinal) is not (1 or 2);
        for (var column = OrderColumn.Id; (int)column < values.Length; column++)
        {
            if (
                ValueSet(column) is not null
                && (InHeader(column) || (column == OrderColumn.Time && timeHasDate && InHeader(OrderColumn.Date)))
            )
            {
                SetInVain.Add(column);
                values[(int)column] = null;
            }
        }
    }

    private void Require(bool isThere, OrderColumn column)
    {
        if (!isThere)
        {
            var name = column.Name();
            throw Fault(
                $"there is no {name} column: name its header with --column {name}=HEADER, or give it with --set {name}=VALUE. {Headers()}"
            );
        }
    }

    private string Headers() => $"The headers are {SafeText.Shorten(string.Join(", ", header.Take(50)), 300)}";

    private InputException Fault(string cause) => new(table.Name, table.HeaderLine, cause);
}
