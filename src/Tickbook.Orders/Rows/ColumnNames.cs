using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>The column that a header may hold. A lower rank is a surer sign.</summary>
internal sealed record ColumnMatch(OrderColumn Column, int Rank);

/// <summary>The headers under which each column is usually found, in English and German.</summary>
internal static class ColumnNames
{
    // In the order of OrderColumn. Ours comes first; of two that a file has, the earlier is taken.
    private static readonly string[][] Usual = Array.ConvertAll(
        [
            "id orderid clordid clientorderid tradeid orderno ordernumber orderref execid ref reference auftragsnummer auftragsnr "
                + "ordernummer ordernr auftragsid auftrag order referenz",
            "time timestamp datetime transacttime transactiontime ordertime tradetime entrytime executiontime exectime eventtime ts "
                + "sendingtime createdat timeofday zeit uhrzeit zeitstempel zeitpunkt datumzeit datumuhrzeit",
            "date tradedate orderdate tradingday tradingdate businessdate day datum handelstag handelsdatum tag",
            "product productid productcode symbol productsymbol ticker root marketsegment instrument contract produkt produktid "
                + "produktkuerzel kuerzel kontrakt",
            "expiry maturity expiration expirydate maturitydate expirationdate contractmonth expirymonth maturitymonthyear "
                + "maturitymonth expirationmonth contractdate exp verfall verfallsmonat verfallmonat verfallstag verfalltag "
                + "verfallsdatum faelligkeit kontraktmonat laufzeit",
            "strike strikeprice exerciseprice strikepx basispreis ausuebungspreis",
            "put_call callput putorcall callorput optiontype optionright cp pc cpflag optionstyp optionsart",
            "version versionnumber seriesversion versionsnummer",
            "side buysell bs direction buyorsell kaufverkauf seite richtung",
            "price limitprice orderprice limit px limitpx tradeprice premium executionprice execprice fillprice lastpx preis "
                + "limitpreis kurs praemie",
            "quantity qty orderqty orderquantity lots contracts size ordersize volume lastqty menge anzahl stueck stueckzahl "
                + "kontrakte volumen",
            "channel tradechannel kanal handelsweg",
            "settlement settlementprice settle settleprice previoussettlement prevsettlement abrechnungspreis",
            "margin marginparameter",
            "high dailyhigh dayhigh highprice hoch tageshoch",
            "low dailylow daylow lowprice tief tagestief",
            "synthetic_high",
            "synthetic_low",
            "security_type",
            "action aktion",
            "tif timeinforce validity gueltigkeit",
            "until expiredate validuntil goodtill gueltigbis",
            "account konto",
            "counterparty kontrahent gegenpartei",
            "phase",
            "original_id origclordid",
        ],
        (string names) => names.Split(' ')
    );

    private static readonly Dictionary<string, ColumnMatch> ByKey = Index();

    public static int Count => Usual.Length;

    public static string Name(this OrderColumn column) => Usual[(int)column][0];

    /// <summary>The column that a header stands for.</summary>
    public static ColumnMatch? Find(string header)
    {
        if (ByKey.TryGetValue(WordText.Key(header), out var exact))
        {
            return exact;
        }

        // "Price (EUR)", "time_utc"
        var bare = WordText.Key(header.Split('(', '[')[0]);
        bare =
            bare.EndsWith("utc", StringComparison.Ordinal) || bare.EndsWith("cet", StringComparison.Ordinal) ? bare[..^3] : bare;
        bare = bare.StartsWith("utc", StringComparison.Ordinal) ? bare[3..] : bare;
        return ByKey.TryGetValue(bare, out var near) ? near with { Rank = near.Rank + ByKey.Count } : null;
    }

    public static bool SaysUtc(string header) => WordText.Key(header) is ['u', 't', 'c', ..] or [.., 'u', 't', 'c'] or [.., 'g', 'm', 't'];

    private static Dictionary<string, ColumnMatch> Index()
    {
        var index = new Dictionary<string, ColumnMatch>(StringComparer.Ordinal);
        for (var column = 0; column < Usual.Length; column++)
        {
            for (var rank = 0; rank < Usual[column].Length; rank++)
            {
                index.Add(WordText.Key(Usual[column][rank]), new ColumnMatch((OrderColumn)column, rank));
            }
        }

        return index;
    }
}
