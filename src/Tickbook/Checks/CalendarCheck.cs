namespace Tickbook;

/// <summary>An order is entered, or a trade happens, on an exchange day within the hours of its channel (Annex C).</summary>
internal static class CalendarCheck
{
    public static void Apply(Specification rules, in OrderTerms order, ref CheckState state)
    {
        bool? isInHours = null;
        if (order.Time is { } time && rules.HoursOn(order.Day) is { } hours)
        {
            isInHours = order.IsTrade ? hours.AllowsTrade(order.Channel, time) : hours.Admits(order.Channel, time);
        }

        state.SkipIf(isInHours is null, Unchecked.Hours);
        if (!rules.Calendar.IsOpen(order.Day) || isInHours == false)
        {
            FindClosed(rules, in order, isInHours == false, ref state);
        }
    }

    public static string Describe(string product, DateOnly day, Fact closure) =>
        $"{product} is not traded on {day.Iso()}, {(closure.Value as Closure)?.Name ?? "a holiday"}.";

    private static void FindClosed(Specification rules, in OrderTerms order, bool isOutOfHours, ref CheckState state)
    {
        var closure = rules.Calendar.FindClosure(order.Day);
        var isFirm = closure?.Source.IsFirmOn(order.Day) == true;
        if (closure is null || (isOutOfHours && !isFirm))
        {
            FindOutOfHours(rules, in order, ref state);
            return;
        }

        var next = rules.Calendar.Next(order.Day);
        state
            .Find(Codes.MarketClosed, isFirm)
            ?.Add($"{Describe(rules.Id, order.Day, closure)} The next exchange day is {next.Iso()}.", closure.Source);
    }

    private static void FindOutOfHours(Specification rules, in OrderTerms order, ref CheckState state)
    {
        var hours = rules.HoursOn(order.Day)!;
        var (what, from, until) = order switch
        {
            { Channel: not Channel.Book } => ("Block trades are taken", hours.OffBookFrom!.Value, hours.OffBookUntil!.Value),
            { IsTrade: true } => ("Trades happen", hours.TradingFrom, hours.TradingUntil),
            _ => ("Orders are taken", hours.PreTradingFrom ?? hours.TradingFrom, hours.PostTradingUntil ?? hours.TradingUntil),
        };
        var time = order.Time.GetValueOrDefault();
        var minutesOutside = Math.Max(from.Ticks - time.Ticks, time.Ticks - until.Ticks) / TimeSpan.TicksPerMinute;
        var source = rules.SourceOf(Field.Hours)!;
        state
            .Find(Codes.MarketClosed, source.IsFirmOn(order.Day) || minutesOutside > hours.DoubtMinutes)
            ?.Add($"{what} from {from.Iso()} until {until.Iso()} Frankfurt time, not at {time.Iso()}.", source);
    }
}
