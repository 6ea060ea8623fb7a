using System.Runtime.CompilerServices;

namespace Tickbook.Files;

/// <summary>Reads the numbers of a row by its file's conventions.</summary>
internal readonly struct NumberCells(OrderCells cells, Conventions conventions)
{
    private readonly DecimalMark mark = conventions.Mark;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Price? Price(Column column) => Price(column, cells[column], cells.PlaceOf(column));

    /// <summary>One of several prices in a row.</summary>
    public Price? PriceAt(int place) => Price(Column.Price, cells.At(place), place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long? Whole(Column column, out bool hasFraction)
    {
        var cell = cells[column];
        if (ShortNumber.TryParse(cell.Bytes, cell.Start, cell.Length, mark, out var number) && cells.PlaceOf(column) >= 0)
        {
            var (whole, fraction) = Math.DivRem(number.Units, Tickbook.Price.UnitsPerOne);
            hasFraction = fraction != 0;
            return whole;
        }

        hasFraction = false;
        return cell.Length == 0 ? null : AnyWhole(column, cell.Text, out hasFraction);
    }

    public Price? Margin(out bool isPercent)
    {
        var text = cells[Column.Margin].Text;
        isPercent = text is [_, .., (byte)'%'];
        var margin = isPercent ? AnyPrice(Column.Margin, CellText.Trim(text[..^1]), cells.PlaceOf(Column.Margin)) : Price(Column.Margin);
        if (margin < Tickbook.Price.Zero)
        {
            cells.Refuse(Column.Margin, text, "is below zero");
        }

        return margin;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Price? Price(Column column, Cell cell, int place) =>
        cell.Length == 0 ? null
        : place >= 0 && ShortNumber.TryParse(cell.Bytes, cell.Start, cell.Length, mark, out var price) ? price
        : AnyPrice(column, cell.Text, place);

    private Price? AnyPrice(Column column, ReadOnlySpan<byte> text, int place) =>
        AnyNumber(column, text, place, Tickbook.Price.UnitsLimit / Tickbook.Price.UnitsPerOne) is { } number
        && Tickbook.Price.TryFrom(number, out var price)
            ? price
            : null;

    private long? AnyWhole(Column column, ReadOnlySpan<byte> text, out bool hasFraction)
    {
        var number = AnyNumber(column, text, cells.PlaceOf(column), long.MaxValue);
        hasFraction = number is { } value && !decimal.IsInteger(value);
        return number is null ? null : (long)decimal.Floor(number.Value);
    }

    private decimal? AnyNumber(Column column, ReadOnlySpan<byte> text, int place, decimal limit)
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
                cells.Note(Liberty.Rounded, text);
            }

            return rounded;
        }

        Refuse(column, text, reading);
        return null;
    }

    private Reading Parse(ReadOnlySpan<byte> text, int place, out decimal number)
    {
        // A typed number and a value from the command line do not follow the file's conventions.
        if (place < 0 || cells.Row.IsNumber(place))
        {
            return NumberText.Parse(text, place < 0 && NumberText.MarkShownBy(text) == DecimalMark.Comma ? DecimalMark.Comma : DecimalMark.Point, out number);
        }

        var reading = NumberText.Parse(text, mark, out number);
        if (reading != Reading.Ambiguous || !conventions.PointIsLikely || !text.Contains((byte)'.'))
        {
            return reading;
        }

        if (cells.Row is DelimitedCursor { Delimiter: not (byte)',' })
        {
            cells.Note(Liberty.PointAssumed, text);
        }

        return NumberText.Parse(text, DecimalMark.Point, out number);
    }

    private bool MeansNothing(Column column, ReadOnlySpan<byte> text)
    {
        if (Words.IsNull(text) || (column is not (Column.Price or Column.Quantity) && Words.IsNotApplicable(text)))
        {
            cells.Note(Liberty.NothingWord, text);
            return true;
        }

        return column == Column.Price && Words.IsAtMarket(text);
    }

    private void Refuse(Column column, ReadOnlySpan<byte> text, Reading reading)
    {
        if (reading == Reading.Ambiguous)
        {
            cells.StopAt(column, text, "may have a decimal mark or a thousands separator", "--decimal point or --decimal comma");
            return;
        }

        cells.Refuse(column, text, NumberText.MarkShownBy(text) switch
        {
            _ when reading != Reading.Unreadable => "is too large",
            DecimalMark.Comma => "does not fit the file's decimal points (see --decimal)",
            DecimalMark.Point => "does not fit the file's decimal commas (see --decimal)",
            _ => "is not a number",
        });
    }
}
