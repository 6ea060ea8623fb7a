using System.Text.Encodings.Web;
using System.Text.Json;

namespace Tickbook.Import;

/// <summary>What an update asks of the Reference Data API.</summary>
internal static class ApiQueries
{
    /// <summary>The most that the API gives on one page.</summary>
    public const int PageSize = 1000;

    /// <summary>Each kind of data with its query's fields.</summary>
    public static (ReferenceKind Kind, string Fields)[] All { get; } =
    [
        (
            ReferenceKind.ProductList,
            "Product Name ProductISIN ProductLine ProductType ProductTypeCode Currency ContractSize TickSize TickValue "
                + "MaxOrderQty MaxTESQty MaxFutureSpreadQty UnderlyingName UnderlyingISIN EquityISIN"
        ),
        (ReferenceKind.TickRules, "Product TradeType InstrumentType StartPrice EndPrice PriceStep"),
        (ReferenceKind.TesProfiles, "Product TESType InstrumentType MinLotSize MinLotSizeNonPrimary TESminStep"),
        (
            ReferenceKind.TradingHours,
            "Product StartContinuousTrading EndContinuousTrading EndClosingAuction StartTES EndTES LTDBook LTDTES"
        ),
        (ReferenceKind.Holidays, "Product Holiday"),
        (ReferenceKind.Expirations, "Product ContractDate ExpYear ExpMonth ExpirationDate LastTradingDate"),
        (ReferenceKind.VendorCodes, "Product Vendor Code"),
    ];

    /// <summary>The body of the request for the page after a cursor, or for the first page.</summary>
    public static byte[] Page(string query, string fields, string? cursor)
    {
        // GraphQL escapes a string as JSON does.
        var after = cursor is null
            ? ""
            : $", after: \"{JsonEncodedText.Encode(cursor, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
        var text =
            $"{{ {query}(page: {{first: {PageSize}{after}}}) {{ date data {{ {fields} }} pageInfo {{ hasNextPage endCursor }} }} "
                + $"}}";
        using var body = new MemoryStream();
        using (var json = new Utf8JsonWriter(body))
        {
            json.WriteStartObject();
            json.WriteString("query", text);
            json.WriteEndObject();
        }

        return body.ToArray();
    }
}
