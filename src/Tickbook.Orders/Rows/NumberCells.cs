using System.Runtime.CompilerServices;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Reads the numbers of a row by its file's conventions.</summary>
internal sealed class NumberCells(OrderCells cells, Conventions conventions)
{
    private readonly DecimalMark mark = conventions.Mark;

    // The results are out parameters because copying a nullable value that was just built stalls the processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(OrderColumn column, int place, out Price? price)
    {
        if (place >= 0 && ShortNumber.Units(cells.At(place), mark) is >= 0 and var units)
        {
            price = new Price(units);
        }
        else
        {
            ReadAny(column, place, out price);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(OrderColumn column, out Price? price) => Read(column, cells.PlaceOf(column), out price);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(OrderColumn column, out long? whole, out bool hasFraction)
    {
        if (ShortNumber.Whole(cells[column]) is >= 0 and var number)
        {
            (whole, hasFraction) = (number, false);
        }
        else
        {
            ReadAny(column, out whole, out hasFraction);
        }
    }

    public Price? Price(OrderColumn column)
    {
        Read(column, out var price);
        return price;
    }

    public Price? Margin(out bool isPercent)
    {
        var cell = cells[OrderColumn.Margin].Trimmed();
        isPercent = cell.Padded is [_, .., (byte)'%'];
        var margin = AnyPrice(OrderColumn.Margin, cells.PlaceOf(OrderColumn.Margin), isPercent ? cell.WithoutLast() : cell);
        if (margin < Tickbook.Price.Zero)
        {
            cells.Refuse(OrderColumn.Margin, cell.Padded, "is below zero");
        }

        return margin;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadAny(OrderColumn column, int place, out Price? price)
    {
        var cell = place >= 0 ? cells.At(place) : cells[column];
        price = cell.Length == 0 ? null : AnyPrice(column, place, cell);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadAny(OrderColumn column, out long? whole, out bool hasFraction)
    {
        var cell = cells[column];
        (whole, hasFraction) = (null, false);
        if (cell.Length == 0)
        {
            return;
        }

        if (Short(cells.PlaceOf(column), cell) is >= 0 and var units)
        {
            (whole, hasFraction) = (units / Tickbook.Price.UnitsPerOne, units % Tickbook.Price.UnitsPerOne != 0);
        }
        else if (AnyNumber(column, cell.Text, cells.PlaceOf(column), long.MaxValue) is { } number)
        {
            (whole, hasFraction) = ((long)decimal.Floor(number), !decimal.IsInteger(number));
        }
    }

    private Price? AnyPrice(OrderColumn column, int place, PaddedCell cell)
    {
        const long Limit = Tickbook.Price.UnitsLimit / Tickbook.Price.UnitsPerOne;
        if (Short(place, cell) is >= 0 and var units)
        {
            return new Price(units);
        }

        return AnyNumber(column, cell.Text, place, Limit) is { } number && Tickbook.Price.TryFrom(number, out var price)
            ? price
            : null;
    }

    private long Short(int place, PaddedCell cell) => ShortNumber.Units(cell.Trimmed(), place < 0 ? DecimalMark.Point : mark);

    private decimal? AnyNumber(OrderColumn column, ReadOnlySpan<byte> text, int place, decimal limit)
    {
        if (text.IsEmpty || (!char.IsAsciiDigit((char)text[^1]) && MeansNothing(column, text)))
        {
            return null;
        }

        var reading = Parse(text, place, out var number);
        var rounded = decimal.Round(number, Tickbook.Price.Decimals, MidpointRounding.AwayFromZero);
        if (reading == Reading.Read && Math.Abs(rounded) < limit)
        {
            if (rounded != number)
            {
                cells.Note(Correction.Rounded, text);
            }

            return rounded;
        }

        Refuse(column, text, reading);
        return null;
    }

    private Reading Parse(ReadOnlySpan<byte> text, int place, out decimal number)
    {
        // A typed number and a value from the command line do not follow the file's conventions.
        if (place < 0 || cells.IsNumber(place))
        {
            return NumberText.Parse(
                text,
                place < 0 && NumberText.MarkShownBy(text) == DecimalMark.Comma ? DecimalMark.Comma : DecimalMark.Point,
                out number
            );
        }

        var reading = NumberText.Parse(text, mark, out number);
        if (reading != Reading.Ambiguous || !conventions.PointIsLikely || !text.Contains((byte)'.'))
        {
            return reading;
        }

        if (conventions.PointIsWorthANote)
        {
            cells.Note(Correction.PointAssumed, text);
        }

        return NumberText.Parse(text, DecimalMark.Point, out number);
    }

    private bool MeansNothing(OrderColumn column, ReadOnlySpan<byte> text)
    {
        if (Words.IsNull(text) || (column is not (OrderColumn.Price or OrderColumn.Quantity) && Words.IsNotApplicable(text)))
        {
            cells.Note(Correction.NothingWord, text);
            return true;
        }

        return column == OrderColumn.Price && Words.IsAtMarket(text);
    }

    private void Refuse(OrderColumn column, ReadOnlySpan<byte> text, Reading reading)
    {
        if (reading == Reading.Ambiguous)
        {
            var doubt = $"may have a decimal mark or a thousands separator, {OrderCells.Unsettled}";
            cells.StopAt(column, text, doubt, "--decimal point or --decimal comma");
            return;
        }

        cells.Refuse(
            column,
            text,
            NumberText.MarkShownBy(text) switch
            {
                _ when reading != Reading.Unreadable => "is too large",
                DecimalMark.Comma => "does not fit the file's decimal points (see --decimal)",
                DecimalMark.Point => "does not fit the file's decimal commas (see --decimal)",
                _ => "is not a number",
            }
        );
    }
}
