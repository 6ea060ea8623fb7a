using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Tickbook.Import.Tests.Updates;

/// <summary>What the mock was asked.</summary>
internal sealed record MockRequest(string Method, string? Key, string Query, int First, string? After, string[] Fields);

/// <summary>What the mock sends. With <paramref name="MissingBytes"/>, it announces more than it sends.</summary>
internal sealed record MockReply(int Status, string Body, string Headers = "", int MissingBytes = 0);

/// <summary>A Reference Data API on loopback, which pages invented rows and gives only the fields that were asked for.</summary>
internal sealed partial class MockApi : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly Dictionary<string, List<JsonObject>> rows = [];

    public MockApi()
    {
        listener.Start();
        new Thread(Serve) { IsBackground = true }.Start();
    }

    public string Url => $"http://{listener.LocalEndpoint}/graphql";

    public string Date { get; set; } = "2027-01-04";

    public List<MockRequest> Requests { get; } = [];

    /// <summary>May give another reply in place of the sound one.</summary>
    public Func<MockRequest, MockReply, MockReply> Alter { get; set; } = (_, reply) => reply;

    /// <summary>Replaces a query's rows. Values are parted by spaces, and an underscore in a name is a space.</summary>
    public void Set(string query, string fields, params IEnumerable<string> values) =>
        rows[query] = [.. values.Select(row => new JsonObject(fields.Split(' ').Zip(row.Split(' '), Field)))];

    public void Dispose() => listener.Dispose();

    private static KeyValuePair<string, JsonNode?> Field(string name, string value) =>
        new(
            name,
            value == "null" || decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                ? JsonNode.Parse(value)
                : JsonValue.Create(name is "Name" or "Code" ? value.Replace('_', ' ') : value)
        );

    private static MockRequest Read(StreamReader reader)
    {
        var method = reader.ReadLine()?.Split(' ')[0] ?? throw new EndOfStreamException();
        Dictionary<string, string> headers = new(StringComparer.OrdinalIgnoreCase);
        while (reader.ReadLine()?.Split(": ", 2) is [var name, var value])
        {
            headers[name] = value;
        }

        var body = new char[int.Parse(headers.GetValueOrDefault("Content-Length", "1"), CultureInfo.InvariantCulture)];
        if (reader.ReadBlock(body) < body.Length)
        {
            throw new EndOfStreamException();
        }

        var query = Query().Match(JsonNode.Parse(new string(body))!["query"]!.GetValue<string>()).Groups;
        return new MockRequest(
            method,
            headers.GetValueOrDefault("X-DBP-APIKEY"),
            query["name"].Value,
            int.Parse(query["first"].Value, CultureInfo.InvariantCulture),
            query["after"].Success ? JsonNode.Parse(query["after"].Value)!.GetValue<string>() : null,
            query["fields"].Value.Split(' ')
        );
    }

    [GeneratedRegex(
        """^\{ (?<name>\w+)\(page: \{first: (?<first>\d+)(, after: (?<after>"(\\.|[^"\\])*"))?\}\) """
            + @"\{ date data \{ (?<fields>[\w ]+) \} pageInfo \{ hasNextPage endCursor \} \} \}$"
    )]
    private static partial Regex Query();

    private void Serve()
    {
        while (true)
        {
            try
            {
                using var client = listener.AcceptTcpClient();
                using var reader = new StreamReader(client.GetStream(), Encoding.ASCII);
                var request = Read(reader);
                Requests.Add(request);
                var reply = Alter(request, new MockReply(200, Page(request)));
                var body = Encoding.UTF8.GetBytes(reply.Body);
                var length = body.Length + reply.MissingBytes;
                var head =
                    $"HTTP/1.1 {reply.Status} Mock\r\nContent-Length: {length}\r\nConnection: close\r\n{reply.Headers}\r\n";
                client.GetStream().Write([.. Encoding.ASCII.GetBytes(head), .. body]);
            }
            catch (IOException)
            {
                // The client has given up.
            }
            catch (Exception stopped) when (stopped is SocketException or InvalidOperationException)
            {
                return;
            }
        }
    }

    // The cursor has the letters that need escaping, since the real one is opaque.
    private string Page(MockRequest request)
    {
        const string Cursor = "\"+\\=";
        var all = rows.GetValueOrDefault(request.Query, []);
        var start = request.After is null ? 0 : int.Parse(request.After[Cursor.Length..], CultureInfo.InvariantCulture);
        var page = all.Skip(start)
            .Take(request.First)
            .Select(row => new JsonObject(request.Fields.Select(field => KeyValuePair.Create(field, row[field]?.DeepClone()))));
        var end = start + request.First;
        var result = new JsonObject
        {
            ["date"] = Date,
            ["data"] = new JsonArray([.. page]),
            ["pageInfo"] = new JsonObject { ["hasNextPage"] = end < all.Count, ["endCursor"] = $"{Cursor}{end}" },
        };
        return new JsonObject { ["data"] = new JsonObject { [request.Query] = result } }.ToJsonString();
    }
}
