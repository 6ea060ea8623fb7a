using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>Finds the rows that are no order or trade at Eurex. They get no verdict, and the summary counts them.</summary>
internal sealed class RowFilter(OrderCells cells, OrderTable table, Rulebook rulebook)
{
    public const string OtherExchanges = "rows of other exchanges";

    private readonly bool isStatement = table.Layout.Content == TableContent.Statement;
    private readonly int currencyPlace = table.Layout.PlaceOf("currency currencyprimary waehrung");
    private readonly int transactionPlace = table.Layout.PlaceOf("transactiontype");
    private readonly int venuePlace = table.Layout.PlaceOf("exchange");
    private readonly int codesPlace = table.Layout.PlaceOf(ColumnNames.BrokersCodes);
    private readonly CellMemo<bool?> areEurex = new(IsEurex);
    private readonly CellMemo<bool> areBookingCodes = new(codes => codes.Split(';').Any(code => code is "Ep" or "A" or "Ex"));

    /// <summary>What kind of row this is, in the plural, or null if it is to be checked.</summary>
    public string? FindReason(in RowOrder order)
    {
        if (cells.Fault is not null && order.Terms.Day == default && FindUndatedReason() is { } reason)
        {
            return reason;
        }

        // Cells may be misplaced in a row that could not be split.
        if (cells.IsMisshapen)
        {
            return null;
        }

        if (order.Terms.Expiry is null && IsOtherAsset(cells[OrderColumn.SecurityType].Text))
        {
            return "rows of shares and other assets";
        }

        if (IsOtherExchange(order))
        {
            return OtherExchanges;
        }

        return isStatement && IsBooking(order.Terms) ? "expiries, exercises and other bookings" : null;
    }

    // Null for a word that does not name an exchange, such as a broker's router.
    private static bool? IsEurex(string exchange) =>
        WordText.Key(exchange) switch
        {
            "" or "smart" or "best" or "multi" or "na" or "null" or "none" or "otc" or "xoff" => null,
            "xeur" or "erx" or "dtb" or "soffex" or "eux" or "eur" => true,
            var key => key.Contains("eurex", StringComparison.Ordinal),
        };

    private string? FindUndatedReason()
    {
        if (IsTotal())
        {
            return "totals";
        }

        // A statement may continue a long name on a line of its own, and a download may end with a sentence about its source.
        var filled = Enumerable.Range(0, table.Table.Header.Count).Count(place => !cells.At(place).Text.IsEmpty);
        var isSentence = filled == 1 && table.Table.Header.Count > 2 && cells.At(0).Text.Count((byte)' ') >= 3;
        var isContinuation = isStatement && filled <= 2 && cells[OrderColumn.Price].Text.IsEmpty;
        return !cells.IsMisshapen && (isSentence || isContinuation) ? "lines of text" : null;
    }

    private bool IsTotal() =>
        new[] { cells.At(0), cells[OrderColumn.Id], cells[OrderColumn.Product], cells[OrderColumn.Time] }.Any(cell =>
            CellText.Decode(cell.Text).ToLowerInvariant().Split(' ', ':')
                is ["total" or "totals" or "subtotal" or "sum" or "summe" or "gesamt", ..]
                    or ["grand", "total", ..]
        );

    // In a user's own file, a word such as "bonds" may be the class of a future's underlying.
    private bool IsOtherAsset(ReadOnlySpan<byte> type) =>
        Words.IsOneOf(type, ["stk", "cs", "cash"])
        || (
            isStatement
            && Words.IsOneOf(type, ["stocks", "aktien", "forex", "devisen", "bond", "bonds", "fund", "cfd", "cfds", "war"])
        );

    // A share has the same ticker as its Eurex option. But a user's own file may call Eurex by any name, so there a row that
    // names a contract of a known product is checked whatever its exchange.
    private bool IsOtherExchange(in RowOrder order) =>
        areEurex[cells[OrderColumn.Exchange]] switch
        {
            true => false,
            false when table.Layout.HoldsBars => order.Product.History is null,
            false => isStatement || order.Product.History is null || order.Terms is { IsTrade: true, Expiry: null },
            null => isStatement && currencyPlace >= 0 && IsOtherCurrency(order, CellText.Decode(cells.At(currencyPlace).Text)),
        };

    // A statement that names no exchange still shows that a contract in dollars is not the one that Eurex lists in euros.
    private bool IsOtherCurrency(in RowOrder order, string currency)
    {
        var own = order.Product.History is null ? null : rulebook.FindProduct(order.Product.Id, order.Terms.Day)?.Currency;
        if (currency.Length != 3 || (own is null && order.Product.History is not null))
        {
            return false;
        }

        // Two letters are compared because pence and pounds differ in the third.
        return own is null
            ? WordText.Key(currency) is not ("eur" or "chf")
            : !own.StartsWith(currency[..2], StringComparison.Ordinal);
    }

    // A future's final settlement is booked at a price that need not be on its tick.
    private bool IsBooking(in OrderTerms terms) =>
        (terms is { FarExpiry: null, IsStrategy: false } && terms.Price == Price.Zero)
        || (transactionPlace >= 0 && Words.IsOneOf(cells.At(transactionPlace).Text, ["BookTrade", "TradeCancel"]))
        || (venuePlace >= 0 && cells.At(venuePlace).Text.SequenceEqual("--"u8))
        || (codesPlace >= 0 && areBookingCodes[cells.At(codesPlace)]);
}
