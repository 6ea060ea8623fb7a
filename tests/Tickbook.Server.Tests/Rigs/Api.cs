using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tickbook.Testing;

/// <summary>An HTTP answer.</summary>
internal sealed record HttpReply(int Status, string? ContentType, string Text)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Text);

    /// <summary>The status and some values, such as <c>201 open 10</c>.</summary>
    public string Show(string keys) => $"{Status} {Json.Show(keys)}";

    public string[] Rows(string list, string keys) => [.. Json.GetProperty(list).EnumerateArray().Select(row => row.Show(keys))];
}

/// <summary>A client of the HTTP routes.</summary>
internal sealed class Api(Uri address) : IDisposable
{
    /// <summary>Pro rata since 2018, with a tick of 0.01 below 5 and 0.05 from there.</summary>
    public const string Book = "product=ASM&expiry=2019-06&strike=170&put_call=C";

    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address, Timeout = Patience.Limit };

    public static string Body(string id, string side, decimal? price, decimal quantity, object? more = null) =>
        Merged(new { id, product = "ASM", expiry = "2019-06", strike = 170, put_call = "C", side, price, quantity }, more);

    /// <summary>The JSON of one object, with the values of another added or put in their place.</summary>
    public static string Merged(object values, object? more)
    {
        var body = JsonSerializer.SerializeToNode(values)!;
        foreach (var (key, value) in (JsonObject)JsonSerializer.SerializeToNode(more ?? new { })!)
        {
            body[key] = value?.DeepClone();
        }

        return body.ToJsonString();
    }

    public Task<HttpReply> Order(string id, string side, decimal? price, decimal quantity, object? more = null) =>
        Post("api/orders", Body(id, side, price, quantity, more));

    public Task<HttpReply> Get(string path) => Send("GET", path);

    public Task<HttpReply> Post(string path, object body) => Send("POST", path, body);

    public async Task<HttpReply> Send(
        string method,
        string path,
        object? body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path);
        request.Content = body is null ? null : new StringContent(body as string ?? JsonSerializer.Serialize(body));
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        using var response = await Client.SendAsync(request);
        return new HttpReply(
            (int)response.StatusCode,
            response.Content.Headers.ContentType?.MediaType,
            await response.Content.ReadAsStringAsync()
        );
    }

    /// <summary>Returns once the stream is open.</summary>
    public async Task<IAsyncEnumerable<JsonElement>> Events(string query = "")
    {
        return Read(await Client.GetStreamAsync($"api/events?{query}"));

        static async IAsyncEnumerable<JsonElement> Read(Stream stream)
        {
            using var reader = new StreamReader(stream);
            while (await reader.ReadLineAsync().WaitAsync(Patience.Limit) is { } line)
            {
                if (line.StartsWith("data: ", StringComparison.Ordinal))
                {
                    yield return JsonSerializer.Deserialize<JsonElement>(line[6..]);
                }
            }
        }
    }

    public void Dispose() => Client.Dispose();
}

internal static class JsonValues
{
    public static string Show(this JsonElement json, string keys) =>
        string.Join(
            ' ',
            keys.Split(' ')
                .Select(key =>
                    json.GetProperty(key) switch
                    {
                        { ValueKind: JsonValueKind.Null } => "-",
                        { ValueKind: JsonValueKind.Array } list => string.Join(',', list.EnumerateArray()),
                        var value => value.ToString(),
                    }
                )
        );
}

internal static class Patience
{
    /// <summary>Only a failing test waits this long.</summary>
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(90);
}
