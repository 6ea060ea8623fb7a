using System.Buffers;
using System.Buffers.Text;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Tickbook.Tables;

namespace Tickbook.Orders;

/// <summary>JSON Lines, with the keys and values of the CSV report. What a row does not have is null.</summary>
internal sealed class JsonVerdicts(Stream output, string? file) : VerdictWriter(file)
{
    private const int LongestFrame = 64;

    private static readonly SearchValues<byte> Plain = SearchValues.Create(
        " !#$%()*,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~"u8
    );

    // The report is a file and never part of a page, so "§" and "'" can stay readable.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly ArrayBufferWriter<byte> buffer = new();

    private static void Write(Utf8JsonWriter json, RowVerdict row, string? file)
    {
        var verdict = row.Verdict;
        json.WriteStartObject();
        json.WriteNumber("line"u8, row.Line);
        json.WriteString("id"u8, NullIfEmpty(row.Id));
        json.WriteString("product"u8, NullIfEmpty(row.Product));
        json.WriteString("verdict"u8, verdict.Outcome.Name());
        json.WriteString("codes"u8, row.Codes);
        json.WriteString("unchecked"u8, row.Unchecked);
        json.Number("price_below", verdict.PriceBelow);
        json.Number("price_above", verdict.PriceAbove);
        json.Number("strike_below", verdict.StrikeBelow);
        json.Number("strike_above", verdict.StrikeAbove);
        json.WriteString("clause"u8, NullIfEmpty(row.Clause));
        json.WriteString("message"u8, NullIfEmpty(row.Message));
        if (file is not null)
        {
            json.WriteString("file"u8, file);
        }

        json.WriteEndObject();
    }

    public override void Write(RowVerdict row) => Write(buffer, row);

    public override void WritePass(long line, ReadOnlySpan<byte> id, string product, Verdict pass)
    {
        var tail = PassTail(pass);
        var room = buffer.GetSpan(LongestFrame + id.Length + product.Length + tail.Length);
        var at = Put("{\"line\":"u8, room, 0);
        Utf8Formatter.TryFormat(line, room[at..], out var digits);
        at = id.IsEmpty
            ? Put(",\"id\":null"u8, room, at + digits)
            : Put("\""u8, room, Put(id, room, Put(",\"id\":\""u8, room, at + digits)));
        at = Put(",\"product\":\""u8, room, at);
        if (
            id.ContainsAnyExcept(Plain)
            || Ascii.FromUtf16(product, room[at..], out _) != OperationStatus.Done
            || room.Slice(at, product.Length).ContainsAnyExcept(Plain)
        )
        {
            Write(new RowVerdict("", line, CellText.Decode(id), product, pass));
            return;
        }

        buffer.Advance(Put(tail, room, Put("\""u8, room, at + product.Length)));
    }

    public override void Flush()
    {
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    protected override byte[] Tail(RowVerdict row)
    {
        var line = new ArrayBufferWriter<byte>();
        Write(line, row);
        return line.WrittenSpan[line.WrittenSpan.IndexOf(",\"verdict\""u8)..].ToArray();
    }

    private static int Put(ReadOnlySpan<byte> text, Span<byte> room, int at)
    {
        text.CopyTo(room[at..]);
        return at + text.Length;
    }

    private static string? NullIfEmpty(string text) => text.Length == 0 ? null : text;

    private void Write(ArrayBufferWriter<byte> target, RowVerdict row)
    {
        using (var json = new Utf8JsonWriter(target, Options))
        {
            Write(json, row, File);
        }

        target.Write("\n"u8);
    }
}
