using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>JSON Lines.</summary>
internal sealed class JsonEvents : EventWriter
{
    private const int FlushAt = 32 * 1024;

    private readonly Stream output;
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly Utf8JsonWriter json;

    // The output is a file and never part of a page, so "§" and "+" can stay readable.
    public JsonEvents(Stream output)
    {
        this.output = output;
        json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    public override void Write(in EventRow row, long line)
    {
        json.WriteStartObject();
        row.WriteFields(json);
        json.WriteNumber("line"u8, line);
        json.WriteEndObject();
        json.Flush();
        json.Reset();
        buffer.Write("\n"u8);
        if (buffer.WrittenCount >= FlushAt)
        {
            Flush();
        }
    }

    public override void Flush()
    {
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    public override void Dispose()
    {
        json.Dispose();
        base.Dispose();
    }
}
