using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Where each column of a table is found: under one of its headers, in a <c>--set</c> value, or nowhere.</summary>
internal sealed class OrderLayout
{
    private readonly Table table;
    private readonly int[] places = new int[ColumnNames.Count];
    private readonly string?[] values;
    private readonly string?[] named;
    private readonly string[] header;
    private readonly ColumnMatch?[] matches;

    /// <exception cref="InputException">A column that is needed is missing, or two headers could be the same column.</exception>
    public OrderLayout(Table table, ReadOptions options)
    {
        this.table = table;
        values = options.ValuesSet();
        named = options.HeadersNamed();
        header = [.. table.Header];
        matches = Array.ConvertAll(header, ColumnNames.Find);
        var barPrices = table.Traits.HoldsTrades ? [] : PriceHistory.FindPrices(header, matches);
        Content = FindContent(barPrices);

        // The user's choices come first, then those of a known layout, then the usual names.
        Array.Fill(places, -1);
        foreach (var column in options.Known.Where(column => named[(int)column] is { Length: > 0 }))
        {
            places[(int)column] = PlaceOfNamed(column, named[(int)column]!);
        }

        foreach (var column in options.Known.Where(column => named[(int)column] is null))
        {
            places[(int)column] = PlaceInKnownLayout(column, barPrices) ?? PlaceOfUsual(column);
        }

        FurtherPrices = named[(int)OrderColumn.Price] is null ? FindFurtherPrices(barPrices) : [];
        DropUnneededValues();
        Require(Has(OrderColumn.Product), OrderColumn.Product);
        Require(Has(OrderColumn.Time) || Has(OrderColumn.Date), OrderColumn.Time);
        foreach (var column in options.Known.Where(column => !Has(column) && named[(int)column] is null))
        {
            places[(int)column] = column == OrderColumn.Date ? -1 : table.Expect(column.Name());
        }
    }

    public TableContent Content { get; }

    public bool HoldsBars => Content is TableContent.PriceHistory or TableContent.PublicTrades;

    /// <summary>The places of the prices that a row has beside <see cref="OrderColumn.Price"/>.</summary>
    public int[] FurtherPrices { get; }

    /// <summary>The columns for which a value was set although the table has them.</summary>
    public List<OrderColumn> SetInVain { get; } = [];

    /// <summary>The places of the headers that no column was found under.</summary>
    public IEnumerable<int> IgnoredPlaces =>
        Enumerable.Range(0, header.Length).Where(place => header[place].Length > 0 && !IsTaken(place));

    /// <summary>The place of a column among the table's, or -1.</summary>
    public int PlaceOf(OrderColumn column) => places[(int)column];

    /// <summary>The place of the first header that is one of these keys, which are separated by spaces, or -1.</summary>
    public int PlaceOf(string keys) => Array.FindIndex(header, name => ColumnNames.IsOneOf(name, keys));

    public string? ValueSet(OrderColumn column) => values[(int)column];

    public bool Has(OrderColumn column) => PlaceOf(column) >= 0 || ValueSet(column) is not null;

    /// <summary>Whether the header has the column. JSON objects may also bring a column in a later row.</summary>
    public bool InHeader(OrderColumn column) => PlaceOf(column) >= 0 && PlaceOf(column) < header.Length;

    /// <summary>Whether the header has the column, a value is set for it, or the user has left it out on purpose.</summary>
    public bool IsSettled(OrderColumn column) =>
        InHeader(column) || ValueSet(column) is not null || named[(int)column] is not null;

    /// <summary>The column's header, or an empty text.</summary>
    public string HeaderOf(OrderColumn column) => InHeader(column) ? header[PlaceOf(column)] : "";

    private bool IsTaken(int place) => places.Contains(place) || (FurtherPrices?.Contains(place) ?? false);

    private TableContent FindContent(int[] barPrices)
    {
        if (table.Traits.HoldsTrades || PlaceOf("tprice datadiscriminator ibcommission") >= 0)
        {
            return TableContent.Statement;
        }

        if (PlaceOf("marketsegment") >= 0 && PlaceOf("startprice") >= 0)
        {
            return TableContent.PublicTrades;
        }

        return barPrices.Length > 0 ? TableContent.PriceHistory : TableContent.Orders;
    }

    // Returns null to leave the column to the usual names, and -1 if this kind of table does not have it.
    private int? PlaceInKnownLayout(OrderColumn column, int[] barPrices)
    {
        if (table.Traits.Places.TryGetValue(column.Name(), out var place))
        {
            return place;
        }

        return (Content, column) switch
        {
            (TableContent.PublicTrades, OrderColumn.Id) => PlaceOf("isin"),
            (TableContent.PublicTrades, OrderColumn.Symbol) => PlaceOf("mleg"),

            // A bar's volume is a total, and its high and low are prices to check.
            (_, OrderColumn.Price) when HoldsBars => barPrices.FirstOrDefault(-1),
            (_, OrderColumn.Quantity or OrderColumn.High or OrderColumn.Low or OrderColumn.Settlement) when HoldsBars => -1,

            // A statement also says when the order was placed, and where it was routed.
            (TableContent.Statement, OrderColumn.Time) when FirstOf("datetime", "tradetime") is >= 0 and var time => time,
            (TableContent.Statement, OrderColumn.Exchange) when PlaceOf("listingexchange") is >= 0 and var market => market,
            (_, OrderColumn.Symbol) when UsualPlaces(OrderColumn.Symbol).Count == 0 => SecondProductColumn(),
            _ => null,
        };
    }

    private int FirstOf(string key, string otherwise) => PlaceOf(key) is >= 0 and var place ? place : PlaceOf(otherwise);

    private int SecondProductColumn() =>
        UsualPlaces(OrderColumn.Product)
            .FirstOrDefault(place => !ColumnNames.IsOneOf(header[place], "productid productcode root"), -1);

    private int[] FindFurtherPrices(int[] barPrices) =>
        HoldsBars
            ? [.. barPrices.Skip(1)]
            : [.. IgnoredPlaces.Where(place => ColumnNames.IsOneOf(header[place], ColumnNames.FillPrices)).Take(1)];

    private int PlaceOfNamed(OrderColumn column, string name)
    {
        var key = WordText.Key(name);
        var place = Array.IndexOf(header, name);
        place = place < 0 && key.Length > 0 ? Array.FindIndex(header, other => WordText.Key(other) == key) : place;
        place = place < 0 ? table.Expect(name) : place;
        return place >= 0
            ? place
            : throw Fault($"--column {column.Name()} names {SafeText.Quote(name)}, which is no header here. {Headers()}");
    }

    // The free headers that may hold the column, the surest first.
    private List<int> UsualPlaces(OrderColumn column) =>
        [
            .. Enumerable
                .Range(0, header.Length)
                .Where(place => matches[place]?.Column == column && !places.Contains(place))
                .OrderBy(place => matches[place]!.Rank),
        ];

    private int PlaceOfUsual(OrderColumn column)
    {
        var found = UsualPlaces(column);
        if (found is [var best, var next, ..] && matches[best] == matches[next] && !HoldsBars && DecidesVerdicts(column))
        {
            throw Fault(
                $"{SafeText.Quote(header[best])} and {SafeText.Quote(header[next])} could both be {column.Name()}: "
                    + $"rename one, or choose with --column {column.Name()}=HEADER"
            );
        }

        return found.FirstOrDefault(-1);
    }

    // Of two equal headers for any other column, the first is taken.
    private bool DecidesVerdicts(OrderColumn column) =>
        column switch
        {
            >= OrderColumn.Settlement and <= OrderColumn.SyntheticLow => Has(OrderColumn.Channel),
            OrderColumn.Id or OrderColumn.AveragePrice or OrderColumn.Account => false,
            >= OrderColumn.SecurityType and <= OrderColumn.Exchange => false,
            _ => true,
        };

    private void DropUnneededValues()
    {
        // A time of day goes with the table's dates, but a whole time would replace them.
        var timeHasDate = ValueSet(OrderColumn.Time) is { } time && time.IndexOf(':', StringComparison.Ordinal) is not (1 or 2);
        foreach (var column in Enum.GetValues<OrderColumn>().Where(column => ValueSet(column) is not null))
        {
            if (InHeader(column) || (column == OrderColumn.Time && timeHasDate && InHeader(OrderColumn.Date)))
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
            var advice = $"name its header with --column {name}=HEADER, or give it with --set {name}=VALUE.";
            throw Fault($"there is no {name} column: {advice} {table.MissingHeaderHint ?? Headers()}");
        }
    }

    private string Headers() => $"The headers are {SafeText.Shorten(string.Join(", ", header.Take(50)), 300)}";

    private InputException Fault(string cause) => new(table.Name, table.HeaderLine, cause);
}
