using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Reads the time of a row, from one column or two, and puts it on Frankfurt's clock.</summary>
internal readonly struct TimeCells(OrderCells cells, DateOrder order, bool isUtc)
{
    /// <summary>To the second, which is all that the rules ask.</summary>
    public void ReadInto(ref OrderTerms terms)
    {
        var time = cells[OrderColumn.Time];
        if (!UsualTime.TryRead(time, isUtc, ref terms) && !UsualTime.TryReadApart(cells[OrderColumn.Date], time, isUtc, ref terms))
        {
            ReadAnyInto(ref terms);
        }
    }

    /// <summary>With its fraction of a second and Frankfurt's offset. Null if the row has no time of day.</summary>
    public DateTimeOffset? Instant()
    {
        if (Written() is not { Clock: { } clock } time)
        {
            return null;
        }

        var written = time.Day.ToDateTime(TimeOnly.MinValue) + clock;
        return time.Offset is { } offset
            ? Frankfurt.At(new DateTimeOffset(written - offset, TimeSpan.Zero))
            : Frankfurt.FromLocal(written);
    }

    /// <summary>Null if the cell is empty or unreadable; the latter makes this an error row.</summary>
    public WrittenTime? Read(OrderColumn column)
    {
        var text = cells[column].Text;
        if (text.IsEmpty)
        {
            return null;
        }

        var reading = TimeText.Parse(text, order, out var time);
        if (reading == Reading.Ambiguous)
        {
            cells.StopAtDate(column, text);
        }
        else if (reading != Reading.Read)
        {
            cells.Refuse(column, text, Complaint(text));
        }
        else if (TimeText.IsCount(text))
        {
            cells.Note(Correction.CountAsTime, text);
        }

        return reading == Reading.Read ? time : null;
    }

    private void ReadAnyInto(ref OrderTerms terms)
    {
        var time = Written();
        (terms.Day, terms.Time) = (time?.Day ?? default, null);
        if (time is not { Clock: { } clock, Day: var day, Offset: var offset })
        {
            return;
        }

        var seconds = ((long)day.DayNumber * TimeSpan.SecondsPerDay) + (clock.Ticks / TimeSpan.TicksPerSecond);
        UsualTime.Set(
            offset is { } ahead ? FrankfurtClock.FromUtc(seconds - (ahead.Ticks / TimeSpan.TicksPerSecond)) : seconds,
            ref terms
        );
        if (offset is null && Frankfurt.Skips(new DateTime(seconds * TimeSpan.TicksPerSecond)))
        {
            var column = cells[OrderColumn.Time].Text.IsEmpty ? OrderColumn.Date : OrderColumn.Time;
            cells.Refuse(column, cells[column].Text, "does not exist in Frankfurt, as summer time skips that hour");
        }
    }

    private WrittenTime? Written()
    {
        var text = cells[OrderColumn.Time].Text;
        var hasDate = !cells[OrderColumn.Date].Text.IsEmpty;
        var clock = default(WrittenTime);
        var time =
            text.IsEmpty ? Read(OrderColumn.Date)
            : hasDate && TimeText.ParseClock(text, new DateOnly(2020, 1, 1), out clock) == Reading.Read
                ? Read(OrderColumn.Date) is { } date ? clock with { Day = date.Day }
                    : null
            : Read(OrderColumn.Time);
        if (text.IsEmpty && !hasDate)
        {
            cells.Fault ??= "the time is empty";
        }

        return isUtc && time is { Clock: not null, Offset: null } naive ? naive with { Offset = TimeSpan.Zero } : time;
    }

    private string Complaint(ReadOnlySpan<byte> text)
    {
        var clock = default(WrittenTime);
        return text.Contains((byte)':') && TimeText.ParseClock(text, new DateOnly(2020, 1, 1), out clock) == Reading.Read ? "has no date (see --set date=DAY)"
            : order != DateOrder.Unsettled && TimeText.Parse(text, DateOrder.Unsettled, out _) == Reading.Read
                ? "does not fit the file's order of day and month (see --date-order)"
            : "is not a date or a date and time, such as 2019-12-02 09:30:00";
    }
}
