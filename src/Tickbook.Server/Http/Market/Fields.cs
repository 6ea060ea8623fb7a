using System.Text.Json;
using Tickbook.Queries;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Server;

/// <summary>The values of a JSON body or a query, by the column names of order files. An empty value is none.</summary>
internal sealed class Fields(Func<string, string?> find)
{
    public string? this[string name] => find(name) is { Length: > 0 } text ? text : null;

    public static Fields Of(IQueryCollection query) => new(name => query[name]);

    /// <summary>
    /// Refuses any key that <typeparamref name="TBody"/> lacks: with a mistyped price, an order would go at market.
    /// </summary>
    public static async Task<Fields> Read<TBody>(HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        body.Position = 0;
        try
        {
            using var json = body.Length == 0 ? JsonDocument.Parse("{}") : JsonDocument.Parse(body);
            var values = ValuesOf(json.RootElement, KeysOf<TBody>.All);
            return new Fields(values.GetValueOrDefault);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            var where = fault is JsonException at ? $" (line {at.LineNumber + 1}, byte {at.BytePositionInLine + 1})" : "";
            throw new WrongCallException($"The body is not JSON in UTF-8{where}.");
        }
    }

    public string Required(string name) => this[name] ?? throw Missing(name);

    /// <summary>Text that the journal keeps, and that may go into a FIX field.</summary>
    public string? Name(string name) =>
        this[name] is not { } text ? null
        : OrderIds.IsText(text) ? text
        : throw OptionText.Wrong(name, text, $"at most {OrderIds.MaxLength} characters, without a control character");

    public decimal? Number(string name) =>
        this[name] is { } text ? ClientNumbers.Exact(text) ?? throw OptionText.Wrong(name, text, "a number like 5.03") : null;

    public long? Count(string name, long least, long most) =>
        Number(name) is not { } number ? null
        : ClientNumbers.Whole(number) is { } whole && whole >= least && whole <= most ? whole
        : throw OptionText.Wrong(
            name,
            this[name]!,
            most == long.MaxValue ? $"a whole number from {least}" : $"a whole number from {least} to {most}"
        );

    public int? Choice(string name, string[] words) => this[name] is { } text ? OptionText.Choice(name, text, words) : null;

    public Series Series() =>
        new(Name("product")?.Trim() ?? throw Missing("product"), Expiry(), Number("strike"), Right(), Version() ?? 0);

    public Expiry? Expiry() => this["expiry"] is { } text ? QueryArguments.Expiry("expiry", text) : null;

    public PutCall? Right() =>
        this["put_call"] is { } text ? WordText.Right(text) ?? throw OptionText.Wrong("put_call", text, "C or P") : null;

    public int? Version() => (int?)Count("version", 0, int.MaxValue);

    public static WrongCallException Missing(string name) => new($"{name} is missing.");

    public static WrongCallException Unknown(string kind, string name, string[] known) =>
        new($"There is no {kind} {SafeText.Quote(name)}. This route takes {string.Join(", ", known)}.");

    private static Dictionary<string, string?> ValuesOf(JsonElement body, string[] keys)
    {
        Dictionary<string, string?> values = [];
        foreach (
            var member in body.ValueKind == JsonValueKind.Object
                ? body.EnumerateObject()
                : throw new WrongCallException("The body must be a JSON object.")
        )
        {
            if (!keys.Contains(member.Name))
            {
                throw Unknown("key", member.Name, keys);
            }

            var text = member.Value.ValueKind switch
            {
                JsonValueKind.String or JsonValueKind.Null => member.Value.GetString(),
                JsonValueKind.Number => member.Value.GetRawText(),
                _ => throw OptionText.Wrong(member.Name, member.Value.GetRawText(), "a text or a number"),
            };
            if (!values.TryAdd(member.Name, text))
            {
                throw new WrongCallException($"{member.Name} is given twice.");
            }
        }

        return values;
    }

    private static class KeysOf<TBody>
    {
        public static readonly string[] All =
        [
            .. typeof(TBody).GetProperties().Select(property => JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name)),
        ];
    }
}
