using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The column that a header may hold. A lower rank is a surer sign.</summary>
internal sealed record ColumnMatch(OrderColumn Column, int Rank);

/// <summary>The headers under which each column is usually found, in English and German.</summary>
internal static class ColumnNames
{
    public const int Count = (int)OrderColumn.OriginalId + 1;

    /// <summary>The headers of the price at which an order was filled, which may stand beside its limit.</summary>
    public const string FillPrices = "tradeprice executionprice execprice fillprice lastpx tprice filledprice exitprice";

    /// <summary>The headers of the quantity that was filled, which is 0 for an order that was not.</summary>
    public const string FilledQuantities = "filledqty filledquantity fillqty fillquantity executedqty execqty cumqty qtyfilled";

    /// <summary>The headers of Interactive Brokers' codes for a trade, such as <c>Ep</c> for an expiry.</summary>
    public const string BrokersCodes = "code notes notescodes";

    private static readonly string[][] Headers = Array.ConvertAll(Enum.GetValues<OrderColumn>(), column => Of(column).Split(' '));
    private static readonly Dictionary<string, ColumnMatch> ByKey = Index();

    /// <summary>The column's name in options, messages and the manual.</summary>
    public static string Name(this OrderColumn column) => Headers[(int)column][0];

    /// <summary>The column that a header stands for. A unit in brackets, or the zone of a time, lowers its rank.</summary>
    public static ColumnMatch? Find(string header)
    {
        if (FindExactly(header) is { } exact)
        {
            return exact;
        }

        var near = FindExactly(header.Split('(', '[')[0]) ?? HeaderZone.Split(header)?.Column;
        return near is null ? null : near with { Rank = near.Rank + ByKey.Count };
    }

    public static ColumnMatch? FindExactly(string header) => ByKey.GetValueOrDefault(WordText.Key(header));

    /// <summary>Whether a header is in a list of keys that are separated by spaces. A unit in brackets does not count.</summary>
    public static bool IsOneOf(string header, string keys) =>
        $" {keys} ".Contains($" {WordText.Key(header.Split('(', '[')[0])} ", StringComparison.Ordinal);

    // Our own name comes first. If a file has two of these headers, the earlier one is taken.
    private static string Of(OrderColumn column) =>
        column switch
        {
            OrderColumn.Id => "id orderid clordid clientorderid tradeid orderno ordernumber orderref execid ref reference "
                + "auftragsnummer auftragsnr ordernummer ordernr auftragsid auftrag order referenz "
                + "executionid fillid tradenumber",
            OrderColumn.Time => "time timestamp datetime transacttime transactiontime ordertime tradetime entrytime "
                + "executiontime exectime eventtime ts sendingtime createdat timeofday zeit uhrzeit zeitstempel zeitpunkt "
                + "datumzeit datumuhrzeit filltime placingtime opentime localtime bartime tsevent tradedatetime dateandtime",
            OrderColumn.Date => "date tradedate orderdate tradingday tradingdate businessdate day datum handelstag "
                + "handelsdatum tag filldate executiondate entrydate dtyyyymmdd",
            OrderColumn.Timezone => "timezone tz zeitzone",
            OrderColumn.Product => "product productid productcode localsymbol symbol productsymbol ticker root marketsegment "
                + "instrument contract produkt produktid produktkuerzel kuerzel kontrakt financialinstrument fininstrument "
                + "tradingsymbol instrumentid symbolid security",
            OrderColumn.Symbol => "contract_symbol",
            OrderColumn.Expiry => "expiry maturity expiration expirydate maturitydate expirationdate contractmonth expirymonth "
                + "maturitymonthyear maturitymonth expirationmonth contractdate exp verfall verfallsmonat verfallmonat "
                + "verfallstag verfalltag verfallsdatum faelligkeit kontraktmonat laufzeit lasttradedateorcontractmonth "
                + "lasttradingday",
            OrderColumn.Strike => "strike strikeprice exerciseprice strikepx basispreis ausuebungspreis",
            OrderColumn.PutCall => "put_call callput putorcall callorput optiontype optionright cp pc cpflag optionstyp "
                + "optionsart right",
            OrderColumn.Version => "version versionnumber seriesversion versionsnummer",
            OrderColumn.Side => "side buysell bs direction buyorsell kaufverkauf seite richtung marketpos marketposition",
            OrderColumn.Price => "price limitprice orderprice limit px limitpx tradeprice premium executionprice execprice "
                + "fillprice lastpx preis limitpreis kurs praemie tprice filledprice lmtprice entryprice ausfuehrungskurs",
            OrderColumn.AveragePrice => "average_price avgprice avgpx avgfillprice averagefillprice avgexecprice "
                + "avgtradeprice durchschnittspreis durchschnittskurs",
            OrderColumn.Quantity => "quantity qty orderqty orderquantity lots contracts size ordersize volume lastqty menge "
                + $"anzahl stueck stueckzahl kontrakte volumen tradequantity totalquantity shares {FilledQuantities}",
            OrderColumn.Channel => "channel tradechannel kanal handelsweg",
            OrderColumn.Kind => "kind",
            OrderColumn.Settlement => "settlement settlementprice settle settleprice previoussettlement prevsettlement "
                + "abrechnungspreis",
            OrderColumn.Margin => "margin marginparameter",
            OrderColumn.High => "high dailyhigh dayhigh highprice hoch tageshoch",
            OrderColumn.Low => "low dailylow daylow lowprice tief tagestief",
            OrderColumn.SyntheticHigh => "synthetic_high",
            OrderColumn.SyntheticLow => "synthetic_low",
            OrderColumn.SecurityType => "security_type sectype assetcategory assetclass",
            OrderColumn.Type => "type ordertype ordtype orderart ordertyp",
            OrderColumn.TradeType => "trade_type",
            OrderColumn.Exchange => "exchange listingexchange exch boerse referenzboerse securityexchange lastmkt",
            OrderColumn.Action => "action aktion",
            OrderColumn.Tif => "tif timeinforce validity gueltigkeit",
            OrderColumn.Until => "until expiredate validuntil goodtill gueltigbis",
            OrderColumn.Account => "account konto",
            OrderColumn.Counterparty => "counterparty kontrahent gegenpartei",
            OrderColumn.Phase => "phase",
            OrderColumn.Stop => "stop stopprice stoppx",
            OrderColumn.Smp => "smp smpid",
            OrderColumn.SmpMode => "smp_mode",
            OrderColumn.OriginalId => "original_id origclordid",
            _ => throw new ArgumentOutOfRangeException(nameof(column)),
        };

    private static Dictionary<string, ColumnMatch> Index()
    {
        var index = new Dictionary<string, ColumnMatch>(StringComparer.Ordinal);
        for (var column = 0; column < Headers.Length; column++)
        {
            for (var rank = 0; rank < Headers[column].Length; rank++)
            {
                index.Add(Headers[column][rank].Replace("_", "", StringComparison.Ordinal), new((OrderColumn)column, rank));
            }
        }

        return index;
    }
}
