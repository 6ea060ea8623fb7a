using System.Text;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>What a cell with a few possible meanings holds: a value, nothing, or something unreadable.</summary>
internal readonly record struct ParsedWord<T>(T? Value, Reading Reading = Reading.Read, Correction? Correction = null)
    where T : struct
{
    public bool IsPlain { get; } = Reading == Reading.Read && Correction is null;
}

/// <summary>The usual words of order files, in any case. The digits are FIX's.</summary>
internal static class Words
{
    public static ParsedWord<Side> ReadSide(string cell) =>
        Of<Side>(
            cell,
            WordText.Key(cell) switch
            {
                "buy" or "b" or "bid" or "bought" or "bot" or "long" or "kauf" or "kaufen" or "k" => Side.Buy,
                "sell"
                or "s"
                or "ask"
                or "offer"
                or "sold"
                or "sld"
                or "short"
                or "sellshort"
                or "verkauf"
                or "verkaufen"
                or "v" => Side.Sell,
                _ => cell switch
                {
                    "1" or "+1" => Side.Buy,
                    "2" or "5" or "-1" => Side.Sell,
                    _ => null,
                },
            }
        );

    public static ParsedWord<PutCall> Right(string cell) =>
        WordText.Key(cell) is "f" or "fut" or "future" ? new ParsedWord<PutCall>(null) : Of(cell, WordText.Right(cell));

    public static ParsedWord<Channel> Route(string cell) =>
        Of<Channel>(
            cell,
            WordText.Key(cell) switch
            {
                "book" or "orderbook" or "onbook" or "orderbuch" => Channel.Book,
                "tes" or "t7entryservice" => Channel.Tes,
                "enlight" or "eurexenlight" => Channel.EnLight,
                _ => null,
            }
        );

    public static string Complaint(OrderColumn column) =>
        column switch
        {
            OrderColumn.Expiry => "is not a month or a date, such as 2020-03",
            OrderColumn.PutCall => "is neither C nor P",
            OrderColumn.Side => "is neither buy nor sell",
            _ => "is not book, tes or enlight",
        };

    public static bool IsStrategy(string securityType) => WordText.Key(securityType) is "mleg" or "multileg" or "strategy";

    public static ParsedWord<Expiry> Expiry(string cell, DateOrder order) =>
        ExpiryText.Parse(cell, order, out var expiry) switch
        {
            Reading.Read => new ParsedWord<Expiry>(expiry, Correction: expiry.Date?.Day == 1 ? Correction.ExpiryOnFirst : null),
            Reading.Ambiguous => new ParsedWord<Expiry>(null, Reading.Ambiguous),
            _ => Of<Expiry>(cell, null),
        };

    /// <summary>How databases, R and Python write a value that is not there.</summary>
    public static bool IsNull(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["null", "na", "none", @"\N", "<NA>"]);

    /// <summary>These may also be a failed calculation, so they do not pass for a price or a quantity.</summary>
    public static bool IsNotApplicable(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["nan", "nat", "n/a", "-"]);

    public static bool IsAtMarket(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["market", "mkt", "billigst", "bestens"]);

    public static bool IsOneOf(ReadOnlySpan<byte> cell, ReadOnlySpan<string> words)
    {
        foreach (var word in words)
        {
            if (Ascii.EqualsIgnoreCase(cell, word))
            {
                return true;
            }
        }

        return false;
    }

    private static ParsedWord<T> Of<T>(string cell, T? value)
        where T : struct
    {
        if (value is not null || cell.Length == 0)
        {
            return new ParsedWord<T>(value);
        }

        var text = Encoding.UTF8.GetBytes(cell);
        return IsNull(text) || IsNotApplicable(text)
            ? new ParsedWord<T>(null, Correction: Correction.NothingWord)
            : new ParsedWord<T>(null, Reading.Unreadable);
    }
}
