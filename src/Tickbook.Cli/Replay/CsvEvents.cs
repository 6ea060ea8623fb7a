using System.Globalization;
using Tickbook.Files;
using Tickbook.Venue;

namespace Tickbook.Cli;

internal sealed class CsvEvents : EventWriter
{
    private readonly CsvWriter csv;

    public CsvEvents(Stream output)
    {
        csv = new CsvWriter(output);
        csv.Row(EventRow.Columns);
    }

    public override void Write(in EventRow row, long line)
    {
        csv.Text(row.Time is { } time ? Stamp(time, stackalloc byte[40]) : []);
        csv.Text(row.Event).Text(row.Id).Text(row.Series?.Product).Text(row.Series?.Expiry?.ToString());
        csv.Number(row.Series?.Strike).Text(row.Series?.PutCall?.Letter()).Text(row.Side?.Name());
        csv.Number(row.Price).Number(row.Quantity).Number(row.Leaves).Text(row.ContraId).Text(row.Code);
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
}
