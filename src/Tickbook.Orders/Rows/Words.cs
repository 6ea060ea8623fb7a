using System.Text;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Orders;

/// <summary>What a cell with a few possible meanings holds: a value, nothing, or something unreadable.</summary>
internal readonly record struct ParsedWord<T>(T? Value, Reading Reading = Reading.Read, Correction? Correction = null)
    where T : struct
{
    // This is a field so that the fast path can refer to the value without copying it.
    public readonly T? Value = Value;

    /// <summary>Whether the cell was read, and needs no note.</summary>
    public bool IsPlain { get; } = Reading == Reading.Read && Correction is null;
}

/// <summary>One contract, or the two of a calendar spread.</summary>
internal readonly struct Contracts(Expiry near, Expiry? far)
{
    public readonly Expiry? Near = near;
    public readonly Expiry? Far = far;
}

/// <summary>What a column of types says about a row. Most of its words say nothing that a check needs.</summary>
internal readonly record struct TypeWord(Side? Side, PutCall? Right, Channel? Channel, bool HasNoLimit);

/// <summary>The usual words of order files, in any case. The digits are FIX's.</summary>
internal static class Words
{
    public const string TwoZones = "names a time zone by an abbreviation that has two meanings";
    public const string ZoneOption = "--set timezone=ZONE, such as America/Chicago or Asia/Shanghai";

    // Market data has A for the ask, and N for a trade that no side started.
    public static ParsedWord<Side> ReadSide(string cell) =>
        cell switch
        {
            "1" or "+1" => new(Side.Buy),
            "2" or "5" or "-1" or "A" => new(Side.Sell),
            "N" => new(null),
            _ => Of(cell, SideNamed(WordText.Key(cell))),
        };

    public static ParsedWord<PutCall> ReadRight(string cell) =>
        WordText.Key(cell) is "f" or "fut" or "future" || cell == "?"
            ? new ParsedWord<PutCall>(null)
            : Of(cell, WordText.Right(cell));

    public static ParsedWord<Channel> ReadChannel(string cell) => Of(cell, ChannelNamed(WordText.Key(cell)));

    // Other programs have a column of this name for the type of an instrument or an order. Its rows are orders.
    public static ParsedWord<bool> ReadIsTrade(string cell) =>
        WordText.Key(cell) switch
        {
            "trade" or "fill" or "execution" => new(true),
            "order" => new(false),
            "future" or "futures" or "option" or "options" or "spread" or "limit" or "quote" => new(null),
            _ => ReadType(cell) == default ? Of<bool>(cell, null) : new(null),
        };

    public static TypeWord ReadType(string cell)
    {
        var key = WordText.Key(cell);
        return new TypeWord(
            key.Length > 2 ? SideNamed(key) : null,
            key is "call" or "put" ? WordText.Right(key) : null,
            key is "block" or "blocktrade" or "offbook" ? Channel.Tes : ChannelNamed(key),
            key is "market" or "mkt" or "marketorder" or "stop" or "stp" or "stopmarket" or "moc" or "moo" or "mit"
        );
    }

    public static ParsedWord<Zone> ReadZone(string cell) =>
        ZoneText.Parse(Encoding.UTF8.GetBytes(cell), out var zone) switch
        {
            Reading.Read => new(zone),
            Reading.AmbiguousZone => new(null, Reading.AmbiguousZone),
            _ => Of<Zone>(cell, null),
        };

    public static ParsedWord<Contracts> ReadContracts(string cell, DateOrder order) =>
        ExpiryText.Parse(cell, order, out var expiry) switch
        {
            Reading.Read => new(new Contracts(expiry, null), Correction: expiry.Date?.Day == 1 ? Correction.ExpiryOnFirst : null),
            Reading.Ambiguous => new(null, Reading.Ambiguous),
            _ when ExpiryText.TryParseSpread(cell, order, out var near, out var far) => new(new Contracts(near, far)),
            _ => Of<Contracts>(cell, null),
        };

    public static string Complaint(OrderColumn column, Reading reading) =>
        column switch
        {
            OrderColumn.Expiry => "is not a month or a date, such as 2020-03",
            OrderColumn.PutCall => "is neither C nor P",
            OrderColumn.Side => "is neither buy nor sell",
            OrderColumn.Kind => "is neither order nor trade",
            OrderColumn.Timezone when reading == Reading.AmbiguousZone =>
                "has two meanings: name the place, as in America/Chicago",
            OrderColumn.Timezone => "is not a time zone, such as America/New_York, EDT or +01:00",
            _ => "is not book, tes or enlight",
        };

    public static bool IsStrategy(string securityType) =>
        WordText.Key(securityType) is "mleg" or "multileg" or "strategy" or "bag";

    /// <summary>How databases, R and Python write a value that is not there.</summary>
    public static bool IsNull(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["null", "na", "none", @"\N", "<NA>"]);

    /// <summary>These may also be a failed calculation, so they do not count as an empty price or quantity.</summary>
    public static bool IsNotApplicable(ReadOnlySpan<byte> cell) => IsOneOf(cell, ["nan", "nat", "n/a", "-", "--"]);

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

    private static Side? SideNamed(string key) =>
        key switch
        {
            "buy" or "b" or "bid" or "bought" or "bot" or "long" or "kauf" or "kaufen" or "k" => Side.Buy,
            "buytoopen" or "buytoclose" or "buytocover" or "entrylong" or "exitshort" => Side.Buy,
            "sell" or "s" or "ask" or "offer" or "sold" or "sld" or "short" or "verkauf" or "verkaufen" or "v" => Side.Sell,
            "sellshort" or "selltoopen" or "selltoclose" or "entryshort" or "exitlong" => Side.Sell,
            _ => null,
        };

    private static Channel? ChannelNamed(string key) =>
        key switch
        {
            "book" or "orderbook" or "onbook" or "orderbuch" => Channel.Book,
            "tes" or "t7entryservice" => Channel.Tes,
            "enlight" or "eurexenlight" => Channel.EnLight,
            _ => null,
        };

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
