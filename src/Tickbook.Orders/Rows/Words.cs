using System.Text;
using Tickbook.Tables;

namespace Tickbook.Orders;

internal enum OrderSide
{
    Buy,
    Sell,
}

/// <summary>What a cell with a few possible meanings holds: a value, nothing, or something unreadable.</summary>
internal readonly record struct Word<T>(T? Value, Reading Reading = Reading.Read, Correction? Correction = null)
    where T : struct
{
    public bool IsPlain { get; } = Reading == Reading.Read && Correction is null;
}

/// <summary>The usual words of order files, in any case. The digits are FIX's.</summary>
internal static class Words
{
    public static Word<OrderSide> Side(string cell) =>
        Of<OrderSide>(
            cell,
            ColumnNames.Key(cell) switch
            {
                "buy" or "b" or "bid" or "bought" or "bot" or "long" or "kauf" or "kaufen" or "k" => OrderSide.Buy,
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
                or "v" => OrderSide.Sell,
                _ => cell switch
                {
                    "1" or "+1" => OrderSide.Buy,
                    "2" or "5" or "-1" => OrderSide.Sell,
                    _ => null,
                },
            }
        );

    public static Word<PutCall> Right(string cell) =>
        ColumnNames.Key(cell) is "f" or "fut" or "future"
            ? new Word<PutCall>(null)
            : Of<PutCall>(
                cell,
                ColumnNames.Key(cell) switch
                {
                    "c" or "call" or "kaufoption" => PutCall.Call,
                    "p" or "put" or "verkaufsoption" => PutCall.Put,
                    _ => cell switch
                    {
                        "1" or "1.0" => PutCall.Call,
                        "0" or "0.0" => PutCall.Put,
                        _ => null,
                    },
                }
            );

    public static Word<Channel> Route(string cell) =>
        Of<Channel>(
            cell,
            ColumnNames.Key(cell) switch
            {
                "book" or "orderbook" or "onbook" or "orderbuch" => Channel.Book,
                "tes" or "t7entryservice" => Channel.Tes,
                "enlight" or "eurexenlight" => Channel.EnLight,
                _ => null,
            }
        );

    public static string Complaint(Column column) =>
        column switch
        {
            Column.Expiry => "is not a month or a date, such as 2020-03",
            Column.PutCall => "is neither C nor P",
            Column.Side => "is neither buy nor sell",
            _ => "is not book, tes or enlight",
        };

    public static bool IsStrategy(string securityType) => ColumnNames.Key(securityType) is "mleg" or "multileg" or "strategy";

    public static Word<Expiry> Expiry(string cell, DateOrder order) =>
        ExpiryText.Parse(cell, order, out var expiry) switch
        {
            Reading.Read => new Word<Expiry>(expiry, Correction: expiry.Date?.Day == 1 ? Correction.ExpiryOnFirst : null),
            Reading.Ambiguous => new Word<Expiry>(null, Reading.Ambiguous),
            _ => Of<Expiry>(cell, null),
        };

    /// <summary>How databases, R and Python write a value that is not there.</summary>
    public static bool IsNull(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["null", "na", "none", @"\N", "<NA>"]);

    /// <summary>These may also be a failed calculation, so they do not pass for a price or a quantity.</summary>
    public static bool IsNotApplicable(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["nan", "nat", "n/a", "-"]);

    public static bool IsAtMarket(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["market", "mkt", "billigst", "bestens"]);

    private static bool IsOneOf(ReadOnlySpan<byte> cell, ReadOnlySpan<string> words)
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

    private static Word<T> Of<T>(string cell, T? value)
        where T : struct
    {
        if (value is not null || cell.Length == 0)
        {
            return new Word<T>(value);
        }

        var text = Encoding.UTF8.GetBytes(cell);
        return IsNull(text) || IsNotApplicable(text)
            ? new Word<T>(null, Correction: Correction.NothingWord)
            : new Word<T>(null, Reading.Unreadable);
    }
}
