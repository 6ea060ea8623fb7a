using System.Buffers.Text;

namespace Tickbook.Tables;

/// <summary>A date, or a date and time, as it was written.</summary>
/// <param name="Day">The date.</param>
/// <param name="Clock">The time of day, if there is one.</param>
/// <param name="Offset">From UTC, if the text says.</param>
internal readonly record struct WrittenTime(DateOnly Day, TimeSpan? Clock = null, TimeSpan? Offset = null);

/// <summary>Times as people and programs write them.</summary>
internal static class TimeText
{
    private const int FractionDigits = 7;

    private static readonly DateTime SpreadsheetEpoch = new(1899, 12, 30);

    public static Reading Parse(ReadOnlySpan<byte> cell, DateOrder order, out WrittenTime time)
    {
        if (IsCount(cell))
        {
            return FromCount(cell, out time);
        }

        var text = new Scanner(cell);
        var reading = DateText.TakeDate(ref text, order, out var day);
        time = new WrittenTime(day);
        if (reading != Reading.Read || text.AtEnd)
        {
            return reading;
        }

        // A stray digit after a date must not be taken for an hour.
        var isJoined = char.IsAsciiDigit((char)text.Rest[0]) && Scanner.CountDigits(cell) != 14;
        text.Skip(" Tt-_,:"u8);
        return !isJoined && TryAddClock(text.Rest, ref time) ? Reading.Read : Reading.Unreadable;
    }

    /// <summary>Reads <c>9:30</c>, <c>09:30:05.25</c>, <c>093005</c> or <c>2:30 PM</c>, each with or without an offset.</summary>
    public static bool TryAddClock(ReadOnlySpan<byte> cell, ref WrittenTime time)
    {
        var text = new Scanner(cell);
        if (!TakeHourToSecond(ref text, out var hour, out var minute, out var second))
        {
            return false;
        }

        var fraction = 0;
        if (text.Take('.') || text.Take(','))
        {
            for (var digits = text.Digits(FractionDigits, out fraction); digits < FractionDigits; digits++)
            {
                fraction *= 10;
            }

            text.SkipDigits();
        }

        TimeSpan? offset = null;
        if (!text.AtEnd && !(TakeHalfOfDay(ref text, ref hour) && TakeOffset(ref text, out offset)))
        {
            return false;
        }

        var ticks = (((((hour * 60L) + minute) * 60) + second) * TimeSpan.TicksPerSecond) + fraction;
        time = new WrittenTime(time.Day, new TimeSpan(ticks), offset);
        return hour < 24 && minute < 60 && second < 60;
    }

    /// <summary>Whether the cell is a spreadsheet's count of days, or Unix time in seconds or thousandths of them.</summary>
    public static bool IsCount(ReadOnlySpan<byte> cell)
    {
        var digits = Scanner.CountDigits(cell);
        return digits is 5 or 10 or 13 or 16 or 19
            && (
                digits == cell.Length
                || (
                    cell[digits] is (byte)'.' or (byte)','
                    && digits + 1 + Scanner.CountDigits(cell[(digits + 1)..]) == cell.Length
                )
            );
    }

    private static Reading FromCount(ReadOnlySpan<byte> cell, out WrittenTime time)
    {
        time = default;
        var digits = Scanner.CountDigits(cell);
        if (
            NumberText.Parse(cell, DecimalMark.Point, out var count) != Reading.Read
            || !Utf8Parser.TryParse(cell[..2], out int lead, out _)
        )
        {
            return Reading.Unreadable;
        }

        // Only counts that fall in about 2000 to 2064 are believed: 2019120210 is more likely a date and an hour.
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

    private static bool TakeHourToSecond(ref Scanner text, out int hour, out int minute, out int second)
    {
        (minute, second) = (0, 0);
        var digits = text.Digits(6, out hour);
        if (digits == 6)
        {
            (hour, minute, second) = (hour / 10_000, hour / 100 % 100, hour % 100);
            return true;
        }

        return digits is 1 or 2
            && text.Take(':')
            && text.Digits(2, out minute) == 2
            && (!text.Take(':') || text.Digits(2, out second) == 2);
    }

    private static bool TakeHalfOfDay(ref Scanner text, ref int hour)
    {
        text.Skip(" "u8);
        var afternoon = text.Take("PM"u8);
        if (!afternoon && !text.Take("AM"u8))
        {
            return true;
        }

        var exists = hour is >= 1 and <= 12;
        hour = (hour % 12) + (afternoon ? 12 : 0);
        text.Skip(" "u8);
        return exists;
    }

    private static bool TakeOffset(ref Scanner text, out TimeSpan? offset)
    {
        offset = text.Take("Z"u8) || text.Take("UTC"u8) || text.Take("GMT"u8) ? TimeSpan.Zero : null;
        var sign =
            text.Take('+') ? 1
            : text.Take('-') ? -1
            : 0;
        if (sign != 0)
        {
            var (digits, minutes) = (text.Digits(2, out var hours), 0);
            var hasMinutes = text.Take(':') || Scanner.CountDigits(text.Rest) > 0;
            if (digits == 0 || (hasMinutes && text.Digits(2, out minutes) != 2) || hours > 14 || minutes > 59)
            {
                return false;
            }

            offset = TimeSpan.FromMinutes(sign * ((60 * hours) + minutes));
            text.Skip(" "u8);
        }

        // The exchange writes "CET" for Frankfurt's clock all year.
        if (text.Take("CEST"u8) || text.Take("MESZ"u8))
        {
            offset ??= TimeSpan.FromHours(2);
        }

        _ =
            text.Take("CET"u8)
            || text.Take("MEZ"u8)
            || text.Take("Uhr"u8)
            || text.Take("UTC"u8)
            || text.Take("[Europe/Berlin]"u8);
        return text.AtEnd;
    }
}
