using System.Text.RegularExpressions;

namespace Tickbook;

/// <summary>
/// One way to write a series as a symbol. The pattern is matched against the whole symbol, in capitals and with single
/// spaces. <see cref="SymbolReader"/> gives its named groups their meaning.
/// </summary>
/// <param name="pattern">A regular expression made of the constants of this class.</param>
/// <param name="vendor">Whose roots the scheme uses. Null for Eurex's product IDs or any vendor's roots.</param>
internal sealed class SymbolScheme(string pattern, string? vendor = null)
{
    public const string Root = "(?<root>[A-Z0-9]{1,10}?)";
    public const string MonthCode = "(?<month>[FGHJKMNQUVXZ])";
    public const string MonthName = "(?<month>[A-Z]{3})";
    public const string MonthNumber = "(?<month>[0-9]{2})";
    public const string Day = "(?<day>[0-9]{1,2})";
    public const string LongYear = "(?<year>20[0-9]{2})";
    public const string ShortYear = "(?<year>[0-9]{2})";
    public const string Year = "(?<year>(20)?[0-9]{2})";
    public const string AnyYear = "(?<year>(20)?[0-9]{2}|[0-9])";
    public const string Right = "(?<right>C|P|CALL|PUT)";
    public const string Strike = @"(?<strike>[0-9]{1,9}(\.[0-9]{1,8})?)";
    public const string SeriesVersion = "(?<version>[0-9]{1,2})";

    /// <summary><c>20240315</c>.</summary>
    public const string CompactDate = $"{LongYear}{MonthNumber}(?<day>[0-9]{{2}})";

    // Most runs meet no symbol at all, so a pattern is compiled when it is first needed.
    private readonly Lazy<Regex> expression = new(() =>
        new Regex($"^({pattern})$", RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)
    );

    /// <summary>Every scheme. The first that fits a symbol and names a known product wins.</summary>
    public static SymbolScheme[] All { get; } =
    [
        .. EurexSymbols.Schemes,
        .. MonthCodeSymbols.Schemes,
        .. DatedSymbols.Schemes,
        .. InteractiveBrokersSymbols.Schemes,
        .. BloombergSymbols.Schemes,
    ];

    public string? Vendor => vendor;

    public Match Match(string symbol) => expression.Value.Match(symbol);
}
