using System.Buffers;
using System.Globalization;
using System.Text;

namespace Tickbook.Files;

/// <summary>Writes UTF-8 CSV that is safe to open in a spreadsheet, one line a row. Rows are buffered until flushed.</summary>
internal sealed class CsvWriter(Stream output)
{
    private const int FlushAt = 32 * 1024;
    private const int LongestNumber = 32;

    private static readonly SearchValues<byte> Plain =
        SearchValues.Create(" !#$%&'()*+-./0123456789:<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"u8);

    private readonly ArrayBufferWriter<byte> buffer = new();
    private bool inRow;

    /// <summary>One row as text, without its line end.</summary>
    public static string Line(params IEnumerable<string?> cells) => string.Join(',', cells.Select(Cell));

    /// <summary>One cell as it stands in the file. An apostrophe keeps a spreadsheet from running it as a formula.</summary>
    public static string Cell(string? text)
    {
        var cell = SafeText.Escape(text ?? "");
        if (cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !IsNegativeNumber(cell))
        {
            cell = "'" + cell;
        }

        return cell.AsSpan().ContainsAny(',', '"', ';') ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }

    public void Row(params IEnumerable<string?> cells)
    {
        foreach (var cell in cells)
        {
            Text(cell);
        }

        EndRow();
    }

    public CsvWriter Text(string? text)
    {
        StartCell();
        var room = buffer.GetSpan(text?.Length ?? 0);
        if (Ascii.FromUtf16(text, room, out var length) == OperationStatus.Done && IsPlain(room[..length]))
        {
            buffer.Advance(length);
        }
        else
        {
            Encoding.UTF8.GetBytes(Cell(text), buffer);
        }

        return this;
    }

    /// <summary>Text as a file held it. Allocates nothing if it is plain ASCII.</summary>
    public CsvWriter Text(ReadOnlySpan<byte> text)
    {
        if (!IsPlain(text))
        {
            return Text(CellText.Decode(text));
        }

        StartCell();
        buffer.Write(text);
        return this;
    }

    /// <summary>Cells that another <see cref="CsvWriter"/> wrote.</summary>
    public CsvWriter Written(ReadOnlySpan<byte> cells)
    {
        StartCell();
        buffer.Write(cells);
        return this;
    }

    public CsvWriter Number(long? value) => Formatted(value);

    public CsvWriter Number(decimal? value) => Formatted(value);

    public void EndRow()
    {
        Put((byte)'\n');
        inRow = false;
        if (buffer.WrittenCount >= FlushAt)
        {
            Flush();
        }
    }

    public void Flush()
    {
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    private static bool IsPlain(ReadOnlySpan<byte> text) =>
        text is not [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)' ', ..] && !text.ContainsAnyExcept(Plain);

    private static bool IsNegativeNumber(string cell) =>
        cell is ['-', >= '0' and <= '9', ..]
        && decimal.TryParse(cell.AsSpan(1), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);

    private CsvWriter Formatted<T>(T? value)
        where T : struct, IUtf8SpanFormattable
    {
        StartCell();
        if (value is { } number && number.TryFormat(buffer.GetSpan(LongestNumber), out var length, default, CultureInfo.InvariantCulture))
        {
            buffer.Advance(length);
        }

        return this;
    }

    private void StartCell()
    {
        if (inRow)
        {
            Put((byte)',');
        }

        inRow = true;
    }

    private void Put(byte mark)
    {
        buffer.GetSpan(1)[0] = mark;
        buffer.Advance(1);
    }
}
