using System.Globalization;
using Tickbook.Venue;
using Tags = QuickFix.Fields.Tags;

namespace Tickbook.Fix;

/// <summary>Writes the venue's values into FIX's fields.</summary>
internal static class FixFields
{
    /// <summary>The OrderID of an order that the venue does not have.</summary>
    public const string NoOrder = "NONE";

    public static FixMessage Set(this FixMessage message, int tag, DateOnly? day) =>
        message.Set(tag, day?.ToString("yyyyMMdd", CultureInfo.InvariantCulture));

    public static FixMessage Set(this FixMessage message, Side side) => message.Set(Tags.Side, side == Side.Buy ? "1" : "2");

    public static FixMessage SetTransactTime(this FixMessage message, DateTimeOffset time) =>
        message.Set(Tags.TransactTime, FixMessage.Timestamp(time.UtcDateTime));

    public static FixMessage Set(this FixMessage message, Series series) =>
        message
            .Set(Tags.Symbol, series.Product)
            .Set(Tags.MaturityMonthYear, series.Expiry?.ToString().Replace("-", "", StringComparison.Ordinal))
            .Set(
                Tags.PutOrCall,
                series.PutCall switch
                {
                    PutCall.Put => "0",
                    PutCall.Call => "1",
                    _ => null,
                }
            )
            .Set(Tags.StrikePrice, series.Strike)
            .Set(Tags.OptAttribute, series.Version is > 0 and <= 9 ? series.Version : (long?)null);

    /// <summary>Repeats fields of a request as they came.</summary>
    public static FixMessage Echo(this FixMessage answer, Request request, params ReadOnlySpan<int> tags)
    {
        foreach (var tag in tags)
        {
            answer.Set(tag, request.Text(tag));
        }

        return answer;
    }

    public static FixMessage EchoSeries(this FixMessage answer, Request request) =>
        answer.Echo(
            request,
            Tags.Symbol,
            Tags.MaturityMonthYear,
            Tags.MaturityDate,
            Tags.PutOrCall,
            Tags.StrikePrice,
            Tags.OptAttribute
        );

    /// <summary>Each finding's code, message and clause.</summary>
    public static FixMessage SetReason(this FixMessage message, Rejected rejected) =>
        message.Set(
            Tags.Text,
            Ascii(
                rejected.Verdict is { } verdict
                    ? string.Join(
                        ' ',
                        verdict.Findings.Select(finding =>
                            finding.Source is null ? $"{finding}" : $"{finding} See {finding.Source}."
                        )
                    )
                    : $"{rejected.Code}: {rejected.Message}"
            )
        );

    /// <summary>Engines differ over what other bytes mean.</summary>
    public static string Ascii(string text) =>
        string.Concat(
            text.Replace("§", "section ", StringComparison.Ordinal).Select(letter => letter is >= ' ' and <= '~' ? letter : '?')
        );
}
