using System.Buffers;

namespace Tickbook.Tables;

/// <summary>The fields of one FIX message, put into the columns and words of an order file.</summary>
internal sealed class FixOrder
{
    public const int CheckSum = 10;

    private static readonly int[] Tags = [.. Enum.GetValues<Tag>().Select(tag => (int)tag)];
    private static readonly SearchValues<byte> TimestampBytes = SearchValues.Create("0123456789-/:., T"u8);

    private readonly RowBuilder fields = new(Tags.Length);

    private enum Tag
    {
        Account = 1,
        ClOrdID = 11,
        ExecInst = 18,
        MsgType = 35,
        OrderQty = 38,
        OrdType = 40,
        OrigClOrdID = 41,
        Price = 44,
        SendingTime = 52,
        Side = 54,
        Symbol = 55,
        TimeInForce = 59,
        TransactTime = 60,
        SecurityType = 167,
        MaturityMonthYear = 200,
        PutOrCall = 201,
        StrikePrice = 202,
        MaturityDay = 205,
        OptAttribute = 206,
        ExpireDate = 432,
        MaturityDate = 541,
    }

    /// <summary>The columns, each with the field that it comes from.</summary>
    public static IReadOnlyList<(string Column, string Source)> Header { get; } =
    [
        ("id", "ClOrdID (11)"),
        ("time", "TransactTime (60)"),
        ("product", "Symbol (55)"),
        ("expiry", "MaturityMonthYear (200)"),
        ("strike", "StrikePrice (202)"),
        ("put_call", "PutOrCall (201)"),
        ("version", "OptAttribute (206)"),
        ("side", "Side (54)"),
        ("price", "Price (44)"),
        ("quantity", "OrderQty (38)"),
        ("security_type", "SecurityType (167)"),
        ("action", "MsgType (35)"),
        ("tif", "TimeInForce (59)"),
        ("until", "ExpireDate (432)"),
        ("account", "Account (1)"),
        ("original_id", "OrigClOrdID (41)"),
    ];

    public bool HasType => !this[Tag.MsgType].IsEmpty;

    /// <summary>Free text may hold the bar that a log writes between fields.</summary>
    public bool EndsInText { get; private set; }

    private ReadOnlySpan<byte> this[Tag tag] => fields[Tags.IndexOf((int)tag)];

    private bool IsMultileg => this[Tag.MsgType] is [(byte)'A', (byte)'B' or (byte)'C'];

    public void Clear()
    {
        fields.Clear();
        EndsInText = false;
    }

    public void Add(int tag, ReadOnlySpan<byte> value)
    {
        EndsInText = tag is 58 or 355;
        if (Tags.IndexOf(tag) is >= 0 and var place && fields[place].IsEmpty)
        {
            fields.Set(place, value);
        }
    }

    public bool IsOneOf(FixMessages wanted) =>
        IsMultileg
        || this[Tag.MsgType] is [(byte)'D' or (byte)'G']
        || (wanted == FixMessages.OrdersAndCancels && this[Tag.MsgType] is [(byte)'F']);

    /// <param name="row">Gets the cells, in the order of <see cref="Header"/>.</param>
    /// <param name="prefix">What the log has before the message: its timestamp stands in if the message has none.</param>
    public void WriteTo(RowBuilder row, ReadOnlySpan<byte> prefix)
    {
        var column = 0;
        row.Clear();
        Next(this[Tag.ClOrdID]);
        var time = Either(this[Tag.TransactTime], Either(this[Tag.SendingTime], Timestamp(prefix)));
        Next(time, time.Contains((byte)':') && time[^1] != 'Z' ? "Z"u8 : []);
        Next(this[Tag.Symbol]);
        Next(Either(this[Tag.MaturityMonthYear], this[Tag.MaturityDate]), MaturityDay());
        Next(this[Tag.StrikePrice]);
        Next(this[Tag.PutOrCall]);
        Next(this[Tag.OptAttribute] is [>= (byte)'0' and <= (byte)'9', ..] ? this[Tag.OptAttribute] : []);
        Next(this[Tag.Side]);
        Next(this[Tag.OrdType] is [(byte)'1'] ? [] : this[Tag.Price]);
        Next(this[Tag.OrderQty]);
        Next(IsMultileg ? "MLEG"u8 : this[Tag.SecurityType]);
        Next(
            this[Tag.MsgType] switch
            {
                [(byte)'G'] or [_, (byte)'C'] => "modify"u8,
                [(byte)'F'] => "cancel"u8,
                _ => "new"u8,
            }
        );
        Next(Validity());
        Next(this[Tag.ExpireDate]);
        Next(this[Tag.Account]);
        Next(this[Tag.OrigClOrdID]);

        void Next(ReadOnlySpan<byte> cell, ReadOnlySpan<byte> suffix = default)
        {
            row.Set(column, cell);
            row.Append(column++, suffix);
        }
    }

    private static ReadOnlySpan<byte> Either(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second) =>
        first.IsEmpty ? second : first;

    private static ReadOnlySpan<byte> Timestamp(ReadOnlySpan<byte> prefix)
    {
        prefix = prefix.TrimStart("[< "u8);
        return prefix[..(prefix.IndexOfAnyExcept(TimestampBytes) is >= 0 and var end ? end : prefix.Length)].TrimEnd("-:, T"u8);
    }

    private ReadOnlySpan<byte> MaturityDay() =>
        this[Tag.MaturityMonthYear].Length == 6 && this[Tag.MaturityDay].Length == 2 ? this[Tag.MaturityDay] : [];

    private ReadOnlySpan<byte> Validity() =>
        this[Tag.TimeInForce] switch
        {
            _ when this[Tag.ExecInst].Contains((byte)'6') => "boc"u8,
            [(byte)'0'] => "day"u8,
            [(byte)'1'] => "gtc"u8,
            [(byte)'3'] => "ioc"u8,
            [(byte)'4'] => "fok"u8,
            [(byte)'6'] => "gtd"u8,
            var other => other,
        };
}
