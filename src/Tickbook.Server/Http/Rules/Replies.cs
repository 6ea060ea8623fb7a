using System.Text.Json;
using Tickbook.Queries;
using Tickbook.Tables;

namespace Tickbook.Server;

/// <summary>Answers as responses, byte for byte as the command line prints them.</summary>
internal static class Replies
{
    public const string Csv = "text/csv; charset=utf-8";

    private const string Json = "application/json; charset=utf-8";

    public static bool WantsCsv(string? format) =>
        format is not null && OptionText.Choice("format", format, ["json", "csv"]) == 1;

    public static IResult Of(Answer answer, string? format) =>
        WantsCsv(format) ? Written(answer.WriteCsv, Csv) : Written(answer.WriteJson, Json);

    public static IResult Object(Action<Utf8JsonWriter> writeFields) => Written(output => WriteObject(output, writeFields), Json);

    public static void WriteObject(Stream output, Action<Utf8JsonWriter> writeFields)
    {
        using var json = new Utf8JsonWriter(output);
        json.WriteStartObject();
        writeFields(json);
        json.WriteEndObject();
    }

    private static IResult Written(Action<Stream> write, string contentType)
    {
        using var body = new MemoryStream();
        write(body);
        return Results.Bytes(body.ToArray(), contentType);
    }
}
