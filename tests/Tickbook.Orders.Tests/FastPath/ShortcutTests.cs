using System.Globalization;
using Tickbook.Tables;

namespace Tickbook.Orders.Tests;

public sealed class ShortcutTests
{
    [Fact]
    public void A_short_number_is_what_the_full_parser_reads()
    {
        var (random, taken) = (new Random(1), 0);
        for (var i = 0; i < 50_000; i++)
        {
            var cell = random.GetItems("00112345678999..,,-e/: \u00b5"u8, random.Next(10));
            var mark = (DecimalMark)random.Next(3);
            var padded = new PaddedCell([.. cell, .. "7.,77777"u8], 0, cell.Length);
            var full = (NumberText.Parse(cell, mark, out var value), value);
            if (ShortNumber.Units(padded, mark) is >= 0 and var units)
            {
                taken++;
                Assert.Equal(full, (Reading.Read, new Price(units).ToDecimal()));
            }

            Assert.True(ShortNumber.Whole(padded) is var whole && (whole < 0 || full == (Reading.Read, whole)));
        }

        Assert.InRange(taken, 2_000, 50_000);
    }

    [Fact]
    public void An_ISO_time_is_what_the_full_parser_reads()
    {
        var (random, taken) = (new Random(1), 0);
        for (var i = 0; i < 50_000; i++)
        {
            var moment = new DateTime(2015, 1, 1).AddSeconds(random.Next(400_000_000));
            var tail = random.GetItems(["", "Z", ".25", ".5+02:00", "-05:30"], 1)[0];
            var cell = Saved.Utf8(moment.ToString("s", CultureInfo.InvariantCulture) + tail);
            cell[random.Next(cell.Length)] = random.GetItems("0123456789:-/ T.+"u8, 1)[0];
            var (day, second, offset) = (IsoTime.Day(PaddedCell.Of(cell)), IsoTime.Second(PaddedCell.Of(cell), 11), (int?)null);
            if (day >= 0 && second >= 0 && cell[10] == 'T' && (tail == "" || IsoTime.TryParseTail(cell.AsSpan(19), out offset)))
            {
                taken++;
                Assert.Equal(Reading.Read, TimeText.Parse(cell, DateOrder.Unsettled, out var time));
                Assert.Equal(
                    (time.Day.DayNumber, (int?)time.Clock?.TotalSeconds, (int?)time.Offset?.TotalMinutes),
                    (day, second, offset)
                );
            }
        }

        Assert.InRange(taken, 5_000, 50_000);
    }
}
