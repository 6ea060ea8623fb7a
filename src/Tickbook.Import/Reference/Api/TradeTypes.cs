namespace Tickbook.Import;

/// <summary>
/// The API's names for the ways to trade. Its schema types them as plain text, so each is taken in several spellings.
/// </summary>
internal static class TradeTypes
{
    /// <summary>Null for the services that are no channel of the rulebook, such as exchanges for physicals.</summary>
    public static Channel? ChannelOf(string keyword) =>
        keyword switch
        {
            "ORDERBOOK" or "BOOK" or "ONBOOK" or "ONEXCHANGE" or "CLOB" or "REGULAR" => Channel.Book,
            "BLOCK" or "BLOCKTRADE" or "TES" or "OFFBOOK" => Channel.Tes,
            "ENLIGHT" or "EUREXENLIGHT" => Channel.EnLight,
            _ => null,
        };

    /// <summary>Whether T7 is known to have this service, so that leaving it out is no misunderstanding.</summary>
    public static bool IsKnown(string keyword) =>
        keyword.StartsWith("EFP", StringComparison.Ordinal)
        || keyword
            is "EFS"
                or "VOLA"
                or "TAM"
                or "TRADEATMARKET"
                or "DELTATAM"
                or "BLOCKQTPIP"
                or "QTPIP"
                or "COMPRESSION"
                or "BASKET";

    /// <summary>Where block trades have rows of their own, those for TES as a whole do not count.</summary>
    public static List<T> MostParticular<T>(IEnumerable<T> rows, Func<T, string> keyword) =>
        [.. rows.GroupBy(row => keyword(row) is "TES" or "OFFBOOK").OrderBy(general => general.Key).First()];
}
