using System.Runtime.CompilerServices;

namespace Tickbook;

/// <summary>An order is entered on an exchange day, within the hours of its channel (Annex C).</summary>
internal static class CalendarCheck
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Apply(Specification rules, in OrderTerms order, ref Review review)
    {
        var admitted = rules.Hours is { } hours && order.Time is { } time ? hours.Admits(order.Channel, time) : null;
        review.SkipIf(admitted is null, Unchecked.Hours);
        if (!rules.Calendar.IsOpen(order.Day))
        {
            ExplainClosedDay(review.Find(Codes.MarketClosed), rules, order.Day);
        }
        else if (admitted == false)
        {
            ExplainOutOfHours(review.Find(Codes.MarketClosed), rules, in order);
        }
    }

    public static string Describe(string product, DateOnly day, Fact closure) =>
        $"{product} is not traded on {day.Iso()}, {(closure.Value as Closure)?.Name ?? "a holiday"}.";

    private static void ExplainClosedDay(Explanation? explanation, Specification rules, DateOnly day)
    {
        if (explanation is not null && rules.Calendar.FindClosure(day) is { } closure)
        {
            var message = $"{Describe(rules.Id, day, closure)} The next exchange day is {rules.Calendar.After(day).Iso()}.";
            explanation.Add(Codes.MarketClosed, message, closure.Source);
        }
    }

    private static void ExplainOutOfHours(Explanation? explanation, Specification rules, in OrderTerms order)
    {
        if (explanation is not null && rules.Hours is { } hours)
        {
            var (what, from, until) =
                order.Channel == Channel.Book
                    ? ("Orders", hours.PreTradingFrom ?? hours.ContinuousFrom, hours.PostTradingUntil ?? hours.ContinuousUntil)
                    : ("Block trades", hours.OffBookFrom.GetValueOrDefault(), hours.OffBookUntil.GetValueOrDefault());
            var message = $"{what} are taken from {from.Iso()} until {until.Iso()} Frankfurt time, not at {order.Time?.Iso()}.";
            explanation.Add(Codes.MarketClosed, message, rules.SourceOf(Field.Hours));
        }
    }
}
