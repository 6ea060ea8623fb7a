using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Reads the prices that a row has beside its limit or in its place: those of a bar, of a fill, or an average.</summary>
internal sealed class PriceCells(OrderCells cells, NumberCells numbers, OrderTable table)
{
    private readonly OrderLayout layout = table.Layout;
    private readonly int volumePlace = table.Layout.PlaceOf("volume vol totalvolume pxvolume v volumen");
    private readonly int levelPlace = table.Layout.PlaceOf("datadiscriminator levelofdetail");
    private readonly int codesPlace = table.Layout.PlaceOf(ColumnNames.BrokersCodes);
    private readonly int statusPlace = table.Layout.PlaceOf("status");

    // A replay enters an order without a limit as a market order, whatever its fills averaged.
    private readonly bool takesAverage = !(table.ForReplay && table.Layout.InHeader(OrderColumn.Price));

    /// <summary>The row's prices beside that of its order.</summary>
    public Price?[] Further { get; } = new Price?[table.Layout.FurtherPrices.Length];

    /// <summary>Whether the order's price is the average of its fills.</summary>
    public bool IsAverage { get; private set; }

    /// <summary>Whether a statement says that the order was filled in several parts, which it marks with a P.</summary>
    public bool HasSeveralFills =>
        levelPlace >= 0 && codesPlace >= 0 && CellText.Decode(cells.At(codesPlace).Text).Split(';').Contains("P");

    public void Read(ref OrderTerms terms)
    {
        // Exports write 0 for the fill of an order that had none, and for the prices of a period without trades.
        var zeroIsNone = layout.Content == TableContent.PriceHistory ? HasNoVolume() : !layout.HoldsBars;
        var hasFurther = false;
        for (var i = 0; i < Further.Length; i++)
        {
            numbers.Read(OrderColumn.Price, layout.FurtherPrices[i], out Further[i]);
            Further[i] = zeroIsNone && Further[i] == Price.Zero ? null : Further[i];
            hasFurther |= Further[i] is not null;
        }

        if (terms.Price == Price.Zero && (layout.HoldsBars ? zeroIsNone : WasNotFilled()))
        {
            terms.Price = null;
        }

        // In a statement, the row of an order sums up its executions.
        IsAverage = levelPlace >= 0 && Words.IsOneOf(cells.At(levelPlace).Text, ["order"]);
        if (terms.Price is null && !hasFurther && takesAverage)
        {
            var average = numbers.Price(OrderColumn.AveragePrice);
            terms.Price = average == Price.Zero ? null : average;
            IsAverage = terms.Price is not null;
        }
    }

    private bool WasNotFilled() =>
        statusPlace >= 0 && Words.IsOneOf(cells.At(statusPlace).Text, ["canceled", "cancelled", "invalid", "submitted"]);

    private bool HasNoVolume() => volumePlace < 0 || !cells.At(volumePlace).Text.ContainsAnyInRange((byte)'1', (byte)'9');
}
