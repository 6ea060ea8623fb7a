using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>The days on which a product is traded.</summary>
internal sealed class ExchangeCalendar(List<Fact> closures)
{
    private const int RememberedDays = 36_525;
    private const byte Open = 1,
        Closed = 2;

    // Rules that close every day must not make a search endless.
    private const int LongestSearch = 366;

    private static readonly int FirstRemembered = new DateOnly(2000, 1, 1).DayNumber;

    // Threads may race to fill an entry; they write the same value.
    private readonly byte[] remembered = new byte[RememberedDays];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOpen(DateOnly day)
    {
        var index = day.DayNumber - FirstRemembered;
        var days = remembered;
        return (uint)index < (uint)days.Length && days[index] != 0 ? days[index] == Open : WorkOut(day, index);
    }

    /// <summary>The fact that closes the day, if any does.</summary>
    public Fact? FindClosure(DateOnly day)
    {
        Fact? found = null;
        foreach (var fact in closures)
        {
            if (fact.Value is Closure closure && closure.Covers(day))
            {
                if (closure.Opens)
                {
                    return null;
                }

                found ??= fact;
            }
        }

        return found;
    }

    public DateOnly OnOrBefore(DateOnly day) => Search(day, -1);

    public DateOnly OnOrAfter(DateOnly day) => Search(day, +1);

    public DateOnly Before(DateOnly day) => OnOrBefore(Shift(day, -1));

    public DateOnly After(DateOnly day) => OnOrAfter(Shift(day, +1));

    /// <summary>Adds days, and stops at the ends of the calendar.</summary>
    public static DateOnly Shift(DateOnly day, int days) =>
        DateOnly.FromDayNumber(Math.Clamp(day.DayNumber + days, 0, DateOnly.MaxValue.DayNumber));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WorkOut(DateOnly day, int index)
    {
        var open = FindClosure(day) is null;
        if ((uint)index < RememberedDays)
        {
            remembered[index] = open ? Open : Closed;
        }

        return open;
    }

    private DateOnly Search(DateOnly day, int direction)
    {
        for (var i = 0; i < LongestSearch && !IsOpen(day); i++)
        {
            day = Shift(day, direction);
        }

        return day;
    }
}
