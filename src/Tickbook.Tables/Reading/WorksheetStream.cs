using System.Buffers;
using System.Text;
using System.Text.Json;
using ExcelDataReader;

namespace Tickbook.Tables;

/// <summary>
/// The sheet of a workbook that holds the table, as lines: each row is a JSON array, which keeps numbers apart from text
/// and makes the line number the row number.
/// </summary>
internal sealed class WorksheetStream : ForwardStream
{
    private readonly string name;
    private readonly IExcelDataReader reader;
    private readonly ArrayBufferWriter<byte> line = new();
    private readonly Utf8JsonWriter json;
    private int sent;
    private int rows;

    static WorksheetStream() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public WorksheetStream(Stream workbook, string name, TableShape shape)
    {
        this.name = name;
        json = new Utf8JsonWriter(line);
        reader = Guarded(() => ExcelReaderFactory.CreateReader(workbook, new ExcelReaderConfiguration { LeaveOpen = true }));
        SheetCount = reader.ResultsCount;
        SheetName = Guarded(() => MoveToTable(shape));
    }

    public string SheetName { get; }

    public int SheetCount { get; }

    public override int Read(Span<byte> buffer)
    {
        if (sent == line.WrittenCount && !Guarded(WriteRow))
        {
            return 0;
        }

        var count = Math.Min(line.WrittenCount - sent, buffer.Length);
        line.WrittenSpan.Slice(sent, count).CopyTo(buffer);
        sent += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        reader.Dispose();
        json.Dispose();
        base.Dispose(disposing);
    }

    private string MoveToTable(TableShape shape)
    {
        var scores = new List<int>();
        do
        {
            scores.Add(BestHeaderScore(shape));
        } while (SheetCount > 1 && reader.NextResult());

        reader.Reset();
        for (var skipped = scores.IndexOf(scores.Max()); skipped > 0; skipped--)
        {
            reader.NextResult();
        }

        return reader.Name;
    }

    private int BestHeaderScore(TableShape shape)
    {
        if (reader.FieldCount > TableLimits.Columns || reader.RowCount > TableLimits.WorksheetRows)
        {
            throw new InputException(name, null, "has a cell outside the bounds of a worksheet");
        }

        var best = -1;
        for (var row = 0; row <= TableLimits.RowsAboveHeader && SheetCount > 1 && reader.Read(); row++)
        {
            var texts = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue).OfType<string>().ToList();
            best = texts.Count > 0 ? Math.Max(best, texts.Count(text => shape.IsColumn(text.Trim()))) : best;
        }

        return best;
    }

    private bool WriteRow()
    {
        if (++rows > TableLimits.WorksheetRows || !reader.Read())
        {
            return false;
        }

        line.ResetWrittenCount();
        sent = 0;
        json.Reset();
        json.WriteStartArray();
        var width = reader.FieldCount;
        while (width > 0 && reader.IsDBNull(width - 1))
        {
            width--;
        }

        for (var column = 0; column < width; column++)
        {
            WorksheetCell.Write(reader, column, json);
        }

        json.WriteEndArray();
        json.Flush();
        line.Write("\n"u8);
        return true;
    }

    // The Excel reader meets damage with whatever exception its parsing runs into.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not InputException)
        {
            throw new InputException(name, null, $"is a damaged or protected workbook: {SafeText.Shorten(fault.Message, 120)}");
        }
    }
}
