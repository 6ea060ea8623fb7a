namespace Tickbook.Import.Amendments;

/// <summary>A product's row in one of the annexes' tables.</summary>
internal sealed record ListingRow(ListingHeader Header, PrintedRow Row, Passage Passage)
{
    public int Place => Passage.Place;

    public string PrintedId => Row[ListingHeader.Id]!.Newest!;

    public bool IsInserted => Passage.Text.CountInserted(Passage.Start, Row.End) > 0;

    /// <summary>Whether the text shows that a cell has changed: by a mark, or by holding two values.</summary>
    public bool ShowsChange(PrintedCell cell) =>
        cell.Values.Count > 1
        || Passage.StruckIn(cell.Values[0]).Any()
        || Passage.Text.CountInserted(cell.Values[0].Index, cell.Values[0].End()) > 0;

    /// <summary>A value as the rule folder's column holds it.</summary>
    public static (string Field, string Value) Stated(PrintedColumn column, string printed) =>
        column.Field switch
        {
            ListingHeader.Id or "group" or "cash_market" or "currency" => (column.Field, printed),
            ListingHeader.TermInYears => ("max_term_months", Figures.Text(Figures.Value(printed) * 12)),
            _ => (column.Field, Figures.Text(Figures.Value(printed))),
        };

    /// <summary>
    /// The ladder that the row gives. An option's smallest increment is none: thresholds stand in another table.
    /// </summary>
    public List<(decimal From, decimal Tick)> Ladder()
    {
        var ticks =
            Header.HasThresholds ? Values(ListingHeader.LadderTick)
            : Header.IsOfOptions ? []
            : Values(ListingHeader.Tick);
        return [.. Values(ListingHeader.Threshold).Prepend(0).Zip(ticks)];
    }

    /// <summary>Whether each threshold has its tick, and lies a whole number of ticks above the one before.</summary>
    public bool HasSoundLadder() =>
        !Header.HasThresholds
        || (
            Row.Cells.All(cell =>
                cell.Newest is not null || cell.Column.Field is not (ListingHeader.Threshold or ListingHeader.LadderTick)
            )
            && Ladder()
                .Zip(Ladder().Skip(1))
                .All(pair => pair.Second.From - pair.First.From is > 0 and var width && width % pair.First.Tick == 0)
        );

    private IEnumerable<decimal> Values(string field) =>
        Row
            .Cells.Where(cell => cell.Column.Field == field && cell.Newest is not null)
            .Select(cell => Figures.Value(cell.Newest!));
}
