using System.Globalization;

namespace Tickbook.Import.Tests;

/// <summary>A scratch folder in which files are imported, one import on top of the other, and the rules that result.</summary>
internal sealed class LayeredImports : IDisposable
{
    public const string ListHeader = "Product,Name,Product Type,Currency,Contract Size,Tick Size,Tick Value,Underlying ISIN";

    public const string GroupedHeader =
        "PRODUCT_ID;PRODUCT_TYPE;PRODUCT_NAME;PRODUCT_GROUP;CURRENCY;PRODUCT_ISIN;UNDERLYING_ISIN;"
        + "SHARE_ISIN;CONTRACT_SIZE;CONTRACT_MONTHS;MIN_PRICE_CHANGE;COUNTRY_CODE;GROUP_ID;CASH_MARKET_ID;";

    private readonly List<string> folders = [];
    private int saved;

    public ScratchFolder Scratch { get; } = new();

    public DateOnly Day { get; set; } = new(2027, 1, 4);

    public ImportReview Review { get; private set; } = null!;

    public Rulebook BaseRules { get; set; } = Baseline.Rules;

    public Rulebook Rules
    {
        get => field ?? BaseRules;
        private set;
    }

    public ProductRules this[string id] => Rules.Product(id, Day);

    public static string List(params string[] rows) => string.Join('\n', [ListHeader, .. rows]);

    public static string GroupedList(params string[] rows) => string.Join('\n', [GroupedHeader, .. rows]);

    /// <summary>A reply to one query, from rows that part their values by spaces. Words are quoted.</summary>
    public static string Reply(string query, string fields, params string[] rows)
    {
        var items = rows.Select(row => fields.Split(' ').Zip(row.Split(' '), (field, value) => $"\"{field}\":{Json(value)}"));
        var data = string.Join(',', items.Select(item => $"{{{string.Join(',', item)}}}"));
        return $$"""{"data":{"{{query}}":{"date":"2027-01-04","data":[{{data}}] } } }""";

        static string Json(string value) =>
            value == "null" || decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                ? value
                : $"\"{value}\"";
    }

    public string Save(string text) => Scratch.Write($"file{++saved}", text);

    public void Import(params string[] texts) => ImportFiles([.. texts.Select(Save)]);

    public void ImportFiles(params string[] paths)
    {
        var folder = Scratch.PathOf($"rules{folders.Count}");
        Review = Importer.Run(
            new ImportRequest(paths, folder)
            {
                Effective = Day,
                BaseRules = BaseRules,
                RuleFolders = [.. folders],
            }
        );
        folders.Add(folder);

        // The library's own reader takes the folder, as a user's program would.
        Rules = BaseRules.With(folders);
    }

    public string Refusal(params string[] texts) => Assert.Throws<InputException>(() => Import(texts)).Message;

    public string Remarks(RemarkKind kind) =>
        string.Join('\n', Review.RemarksOf(kind).Select(remark => $"{remark.Origin}: {remark.InWords()}"));

    public string? LastDay(string id, int year, int month) => this[id].LastTradingDay(new Expiry(year, month))?.Iso();

    public void Dispose() => Scratch.Dispose();
}
