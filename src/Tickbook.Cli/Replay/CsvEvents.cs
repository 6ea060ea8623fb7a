using System.Globalization;
using System.Text;
using Tickbook.Tables;
using Tickbook.Venue;

namespace Tickbook.Cli;

internal sealed class CsvEvents : EventWriter
{
    private const int LongestStamp = 40;

    private readonly CsvWriter csv;

    // Neighbouring events mostly share their time and their series, which take longer to write than all the rest.
    private readonly byte[] stamp = new byte[LongestStamp];
    private (DateTimeOffset? Time, int Length) stamped;
    private (Series? Series, byte[]? Cells) repeated;

    public CsvEvents(Stream output)
    {
        csv = new CsvWriter(output);
        csv.Row(
            "time,event,id,product,expiry,strike,put_call,side,price,quantity,leaves,contra_id,code,trade_id,stop".Split(',')
        );
    }

    public override void Write(in EventRow row, long line)
    {
        if (row.Time != stamped.Time || row.Time?.Offset != stamped.Time?.Offset)
        {
            stamped = (row.Time, row.Time is { } time ? Stamp(time, stamp).Length : 0);
        }

        csv.Written(stamp.AsSpan(0, stamped.Length)).Text(row.Event).Text(row.Id);
        WriteSeries(row.Series);
        csv.Text(row.Side?.Name());
        csv.Number(row.Price).Number(row.Quantity).Number(row.Leaves).Text(row.ContraId).Text(row.Code);
        csv.Number(row.TradeId).Number(row.StopPrice);
        csv.EndRow();
    }

    public override void Flush() => csv.Flush();

    // The round-trip form without the fraction's trailing zeros, as JSON has it: 2019-05-20T10:00:00.25+02:00.
    private static Span<byte> Stamp(DateTimeOffset time, Span<byte> room)
    {
        const int OffsetLength = 6;
        time.TryFormat(room, out var length, "O", CultureInfo.InvariantCulture);
        var clock = room[..(length - OffsetLength)].TrimEnd((byte)'0').TrimEnd((byte)'.');
        room.Slice(length - OffsetLength, OffsetLength).CopyTo(room[clock.Length..]);
        return room[..(clock.Length + OffsetLength)];
    }

    private void WriteSeries(Series? series)
    {
        // The cells are kept only once a series comes twice in a row, so that many books in turn cost no allocation.
        if (series is not null && ReferenceEquals(series, repeated.Series))
        {
            csv.Written(repeated.Cells ??= Encoding.UTF8.GetBytes(CsvWriter.Line(Cells(series))));
        }
        else
        {
            repeated = series is null ? repeated : (series, null);
            csv.Text(series?.Product).Text(series?.ExpiryText).Number(series?.Strike).Text(series?.PutCall?.Letter());
        }

        static string?[] Cells(Series of) => [of.Product, of.ExpiryText, of.Strike?.Text(), of.PutCall?.Letter()];
    }
}
