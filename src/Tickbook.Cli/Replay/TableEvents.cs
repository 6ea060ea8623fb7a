using System.Globalization;
using System.Text;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Cli;

/// <summary>One line for each event. The widths are fixed, because the table is printed before its end is known.</summary>
internal sealed class TableEvents : EventWriter
{
    private const int FlushAt = 32 * 1024;
    private const string TimeForm = "yyyy-MM-dd HH:mm:ss.FFFzzz";

    private readonly Stream output;
    private readonly StringBuilder text = new();

    public TableEvents(Stream output)
    {
        this.output = output;
        Line("time", "event", "id", "series", "side", "price", "quantity", "leaves", "");
    }

    public override void Write(in EventRow row, long line)
    {
        var time = row.Time?.ToString(TimeForm, CultureInfo.InvariantCulture);
        Line(
            time,
            row.Event,
            row.Id,
            row.Series?.ToString(),
            row.Side?.Name(),
            row.Price,
            row.Quantity,
            row.Leaves,
            Remark(row, line)
        );
        if (text.Length >= FlushAt)
        {
            Flush();
        }
    }

    public override void Flush()
    {
        output.Write(Terminal.Utf8.GetBytes(text.ToString()));
        text.Clear();
    }

    private static string Remark(in EventRow row, long line) =>
        row switch
        {
            { Event: EventRow.RejectedEvent } => $"{row.Code}, line {line}: {row.Message} {row.Source}",
            { ContraId: { } other } => $"with {other}",
            { Code: { } code } => $"{code} {row.Message}",
            { ContraAccount: { } account } => $"with account {account}",
            { StopPrice: { } stop } => $"stop {stop.Text()}",
            _ => "",
        };

    private void Line<TPrice, TCount>(
        string? time,
        string kind,
        string? id,
        string? series,
        string? side,
        TPrice price,
        TCount size,
        TCount leaves,
        string remark
    )
    {
        var line = string.Create(
            CultureInfo.InvariantCulture,
            $"{time,-29} {kind,-9} {id,-10} {series,-21} {side,-4} {price,9} {size,8} {leaves,8}  {remark}"
        );
        text.Append(SafeText.Escape(line.TrimEnd())).Append('\n');
    }
}
