using System.Buffers.Text;
using System.Text;

namespace Tickbook.Tables;

/// <summary>A date, or a date and time, as it was written.</summary>
/// <param name="Day">The date.</param>
/// <param name="Clock">The time of day, if there is one.</param>
/// <param name="Offset">The offset from UTC, if the text has one or names a zone.</param>
public readonly record struct WrittenTime(DateOnly Day, TimeSpan? Clock = null, TimeSpan? Offset = null);

/// <summary>Times as people and programs write them.</summary>
public static class TimeText
{
    private const int FractionDigits = 7;

    private static readonly DateTime SpreadsheetEpoch = new(1899, 12, 30);

    /// <summary>Reads a date, which a time of day and a zone may follow.</summary>
    public static Reading Parse(ReadOnlySpan<byte> cell, DateOrder order, out WrittenTime time)
    {
        if (IsCount(cell))
        {
            return FromCount(cell, out time);
        }

        var text = new TextScanner(cell);
        var reading = DateText.TakeDate(ref text, order, out var day);
        time = new WrittenTime(day);
        if (reading != Reading.Read || text.AtEnd)
        {
            return reading;
        }

        // A stray digit after a date must not be taken for an hour.
        var isJoined = char.IsAsciiDigit((char)text.Rest[0]) && TextScanner.CountDigits(cell) != 14;
        text.Skip(" Tt-_,;:"u8);
        return isJoined ? Reading.Unreadable : ParseClock(text.Rest, day, out time);
    }

    /// <summary>Reads <c>9:30</c>, <c>09:30:05.25</c>, <c>093005</c> or <c>2:30 PM</c>, each with or without a zone.</summary>
    /// <param name="cell">The time of day.</param>
    /// <param name="day">Its date, on which the offset of a named zone depends.</param>
    /// <param name="time">Both together.</param>
    public static Reading ParseClock(ReadOnlySpan<byte> cell, DateOnly day, out WrittenTime time)
    {
        time = new WrittenTime(day);
        var text = new TextScanner(cell);
        if (!TakeHourToSecond(ref text, out var hour, out var minute, out var second))
        {
            return Reading.Unreadable;
        }

        var fraction = TakeFraction(ref text);
        if ((!text.AtEnd && !TakeHalfOfDay(ref text, ref hour)) || hour >= 24 || minute >= 60 || second >= 60)
        {
            return Reading.Unreadable;
        }

        var clock = new TimeSpan(hour, minute, second) + new TimeSpan(fraction);
        time = new WrittenTime(day, clock);
        if (text.AtEnd || text.Take("Uhr"u8))
        {
            return text.AtEnd ? Reading.Read : Reading.Unreadable;
        }

        var reading = ZoneText.Parse(text.Rest, out var zone);
        if (reading != Reading.Read)
        {
            return reading;
        }

        time = new WrittenTime(day, clock, zone.OffsetAt(day, clock));
        return time.Offset is null ? Reading.Unreadable : Reading.Read;
    }

    /// <summary>Whether the cell is a spreadsheet's count of days, or Unix time in seconds or thousandths of them.</summary>
    public static bool IsCount(ReadOnlySpan<byte> cell)
    {
        var digits = TextScanner.CountDigits(cell);
        return digits is 5 or 10 or 13 or 16 or 19
            && (
                digits == cell.Length
                || (
                    cell[digits] is (byte)'.' or (byte)','
                    && digits + 1 + TextScanner.CountDigits(cell[(digits + 1)..]) == cell.Length
                )
            );
    }

    private static Reading FromCount(ReadOnlySpan<byte> cell, out WrittenTime time)
    {
        time = default;
        var digits = TextScanner.CountDigits(cell);
        if (
            NumberText.Parse(cell, DecimalMark.Point, out var count) != Reading.Read
            || !Utf8Parser.TryParse(cell[..2], out int lead, out _)
        )
        {
            return Reading.Unreadable;
        }

        // A count is taken only if it falls in about 2000 to 2064. 2019120210 is more likely a date and an hour.
        if (digits == 5 ? lead is < 36 or > 59 : lead is < 10 or > 19)
        {
            return Reading.Unreadable;
        }

        var ticksPerCount = digits switch
        {
            10 => 10_000_000m,
            13 => 10_000m,
            16 => 10m,
            _ => 0.01m,
        };
        var moment =
            digits == 5
                ? SpreadsheetEpoch.AddTicks((long)decimal.Round(count * TimeSpan.SecondsPerDay) * TimeSpan.TicksPerSecond)
                : DateTime.UnixEpoch.AddTicks((long)(count * ticksPerCount));
        var hasClock = moment.TimeOfDay != TimeSpan.Zero;
        time = new WrittenTime(
            DateOnly.FromDateTime(moment),
            hasClock ? moment.TimeOfDay : null,
            hasClock && digits > 5 ? TimeSpan.Zero : null
        );
        return Reading.Read;
    }

    private static bool TakeHourToSecond(ref TextScanner text, out int hour, out int minute, out int second)
    {
        (minute, second) = (0, 0);
        var digits = text.Digits(6, out hour);
        if (digits == 6)
        {
            (hour, minute, second) = (hour / 10_000, hour / 100 % 100, hour % 100);
            return true;
        }

        if (digits == 4 && text.AtEnd)
        {
            (hour, minute) = Math.DivRem(hour, 100);
            return true;
        }

        return digits is 1 or 2
            && text.Take(':')
            && text.Digits(2, out minute) == 2
            && (!text.Take(':') || text.Digits(2, out second) == 2);
    }

    // Returns ticks. Digits past the seventh are dropped.
    private static int TakeFraction(ref TextScanner text)
    {
        if (!text.Take('.') && !text.Take(','))
        {
            return 0;
        }

        int fraction;
        for (var digits = text.Digits(FractionDigits, out fraction); digits < FractionDigits; digits++)
        {
            fraction *= 10;
        }

        text.SkipDigits();
        return fraction;
    }

    private static bool TakeHalfOfDay(ref TextScanner text, ref int hour)
    {
        text.Skip(" "u8);
        var after = text;
        var word = after.Letters();
        var afternoon = Ascii.EqualsIgnoreCase(word, "PM"u8);
        if (!afternoon && !Ascii.EqualsIgnoreCase(word, "AM"u8))
        {
            return true;
        }

        text = after;
        var exists = hour is >= 1 and <= 12;
        hour = (hour % 12) + (afternoon ? 12 : 0);
        text.Skip(" "u8);
        return exists;
    }
}
