using QuickFix;
using Tickbook.Venue;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>A time in force, which FIX spreads over TimeInForce (59) and ExecInst (18).</summary>
internal static class FixValidity
{
    /// <summary>"Participate, don't initiate".</summary>
    public const string BookOrCancel = "6";

    public const string Supported = "TimeInForce (59) must be 0, 1, 3 or 6. ExecInst (18) can only be 6, on a day order.";

    /// <summary>Null if the venue has no such thing.</summary>
    public static TimeInForce? Read(Request request) =>
        (request.Text(Tags.TimeInForce) ?? "0", request.Text(Tags.ExecInst)) switch
        {
            ("0", null) => TimeInForce.Day,
            ("0", BookOrCancel) => TimeInForce.BookOrCancel,
            ("1", null) => TimeInForce.GoodTillCancelled,
            ("3", null) => TimeInForce.ImmediateOrCancel,
            ("6", null) => TimeInForce.GoodTillDate,
            _ => null,
        };

    public static DateOnly? ReadUntil(Request request) =>
        request.ReadExpiry(Tags.ExpireDate) is { } day ? day.Date ?? throw new IncorrectTagValue(Tags.ExpireDate) : null;

    public static string CodeOf(TimeInForce validity) =>
        validity switch
        {
            TimeInForce.GoodTillCancelled => "1",
            TimeInForce.ImmediateOrCancel => "3",
            TimeInForce.GoodTillDate => "6",
            _ => "0",
        };
}
