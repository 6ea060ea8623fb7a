using System.Globalization;

namespace Tickbook.Testing;

/// <summary>A FIX message with bars for separators. Tests write one as its type and its fields: <c>8|150=0|39=0</c>.</summary>
internal sealed class FixText(string text)
{
    public const string Series = "55=ASM|200=201906|201=1|202=170";
    public const string Legs = "555=2|600=FVS|610=201906|623=1|624=1|600=FVS|610=201909|623=1|624=2";
    public const string Time = "60=20190520-08:00:00";

    private readonly string[] fields = text.Split('|', StringSplitOptions.RemoveEmptyEntries);

    public string Type => this[35]!;

    public int Seq => Number(34);

    public string? this[int tag] => All(tag).FirstOrDefault();

    public static string Order(string id, int side, decimal price, decimal quantity, string more = "") =>
        string.Create(CultureInfo.InvariantCulture, $"D|11={id}|{Series}|54={side}|{Time}|38={quantity}|40=2|44={price}{more}");

    public static string Replace(string id, string original, int side, decimal price, decimal quantity) =>
        $"G|41={original}{Order(id, side, price, quantity)[1..]}";

    /// <summary>An order for the calendar spread of June against September in the future <c>FVS</c>.</summary>
    public static string Spread(string id, int side, decimal price, decimal quantity) =>
        string.Create(CultureInfo.InvariantCulture, $"AB|11={id}|54={side}|55=FVS|{Legs}|{Time}|38={quantity}|40=2|44={price}");

    public static string Cancel(string id, string original) => $"F|11={id}|41={original}|{Series}|54=1|{Time}";

    public static string Status(string id) => $"H|11={id}|{Series}|54=1";

    /// <summary>A purchase of futures from the client <c>B</c>.</summary>
    public static string Block(string id, int quantity, string more = "") =>
        $"AE|571={id}|570=N|55=MSTF|200=201906|32={quantity}|31=150|75=20190520|{Time}{more}"
        + "|552=1|54=1|37=NONE|453=1|448=B|447=D|452=17";

    public int Number(int tag) => int.Parse(this[tag]!, CultureInfo.InvariantCulture);

    public decimal Price(int tag) => decimal.Parse(this[tag]!, CultureInfo.InvariantCulture);

    public IEnumerable<string> All(int tag)
    {
        var start = $"{tag}=";
        return fields.Where(field => field.StartsWith(start, StringComparison.Ordinal)).Select(field => field[start.Length..]);
    }

    /// <summary>Asserts the type and the given fields. An empty value stands for a field that must be absent.</summary>
    public FixText Is(string expected)
    {
        var tags = expected.Split('|').Skip(1).Select(field => int.Parse(field.Split('=')[0], CultureInfo.InvariantCulture));
        var found = string.Join('|', [Type, .. tags.Select(tag => $"{tag}={string.Join(',', All(tag))}")]);
        Assert.True(found == expected, $"Expected {expected}\nbut got  {found}\nin {text}");
        return this;
    }

    public override string ToString() => text;
}
