using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>The days on which a product is traded.</summary>
public sealed class ExchangeCalendar
{
    private const int RememberedDays = 50 * 366;
    private const byte Open = 1,
        Closed = 2;

    // Rules that close every day must not make a search endless.
    private const int LongestSearch = 366;

    private static readonly int FirstRemembered = new DateOnly(2010, 1, 1).DayNumber;

    private readonly List<Fact> closures;
    private readonly bool countsNoExpiryDays;

    // Threads may race to fill an entry; they write the same value.
    private readonly byte[] remembered = new byte[RememberedDays];

    internal ExchangeCalendar(List<Fact> closures, bool countsNoExpiryDays = true)
    {
        this.closures = closures;
        this.countsNoExpiryDays = countsNoExpiryDays;
        var hasOthers = countsNoExpiryDays && closures.Exists(fact => fact.Value is Closure { Effect: ClosureEffect.NoExpiry });
        ForExpiries = hasOthers ? new ExchangeCalendar(closures, countsNoExpiryDays: false) : this;
    }

    /// <summary>The days that the rule for the last trading day counts as exchange days.</summary>
    internal ExchangeCalendar ForExpiries { get; }

    /// <summary>Whether the day is an exchange day.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOpen(DateOnly day)
    {
        var index = day.DayNumber - FirstRemembered;
        var days = remembered;
        return (uint)index < (uint)days.Length && days[index] != 0 ? days[index] == Open : WorkOut(day, index);
    }

    /// <summary>The first exchange day after a day.</summary>
    public DateOnly Next(DateOnly day) => NextOrSame(Shift(day, +1));

    /// <summary>The last exchange day before a day.</summary>
    public DateOnly Previous(DateOnly day) => PreviousOrSame(Shift(day, -1));

    /// <summary>The day if it is an exchange day, or else the next one.</summary>
    public DateOnly NextOrSame(DateOnly day) => Search(day, +1);

    /// <summary>The day if it is an exchange day, or else the previous one.</summary>
    public DateOnly PreviousOrSame(DateOnly day) => Search(day, -1);

    /// <summary>The day that lies a number of exchange days later, or earlier if the number is negative.</summary>
    public DateOnly AddDays(DateOnly day, int exchangeDays)
    {
        for (; exchangeDays > 0 && day < DateOnly.MaxValue; exchangeDays--)
        {
            day = Next(day);
        }

        for (; exchangeDays < 0 && day > DateOnly.MinValue; exchangeDays++)
        {
            day = Previous(day);
        }

        return day;
    }

    /// <summary>The exchange days from one day, which is included, until another, which is not.</summary>
    public IEnumerable<DateOnly> Days(DateOnly from, DateOnly until)
    {
        for (var day = from; day < until; day = day.AddDays(1))
        {
            if (IsOpen(day))
            {
                yield return day;
            }
        }
    }

    /// <summary>How many <see cref="Days"/> there are. It is negative if <paramref name="until"/> is the earlier day.</summary>
    public int DaysBetween(DateOnly from, DateOnly until) =>
        from <= until ? Days(from, until).Count() : -Days(until, from).Count();

    /// <summary>The fact that closes the day, if any does. A known closure is preferred to an assumed one.</summary>
    internal Fact? FindClosure(DateOnly day)
    {
        Fact? found = null;
        foreach (var fact in closures)
        {
            if (fact.Value is not Closure closure || !closure.Covers(day))
            {
                continue;
            }

            if (closure.Effect == ClosureEffect.Opens)
            {
                return null;
            }

            var closes = closure.Effect == ClosureEffect.Closes || !countsNoExpiryDays;
            if (closes && found?.Source.Basis is null or Basis.Assumed)
            {
                found = fact;
            }
        }

        return found;
    }

    /// <summary>Adds days, and stops at the ends of the calendar.</summary>
    internal static DateOnly Shift(DateOnly day, int days) =>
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
