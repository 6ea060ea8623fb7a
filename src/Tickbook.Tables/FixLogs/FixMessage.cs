namespace Tickbook.Tables;

/// <summary>The fields that are read, under their names in the FIX specification.</summary>
internal enum FixTag
{
    Account = 1,
    ClOrdID = 11,
    CumQty = 14,
    ExecID = 17,
    ExecInst = 18,
    ExecTransType = 20,
    LastMkt = 30,
    LastPx = 31,
    LastQty = 32,
    MsgType = 35,
    OrderID = 37,
    OrderQty = 38,
    OrdStatus = 39,
    OrdType = 40,
    OrigClOrdID = 41,
    PossDupFlag = 43,
    Price = 44,
    SecurityID = 48,
    SenderCompID = 49,
    SendingTime = 52,
    Side = 54,
    Symbol = 55,
    TargetCompID = 56,
    TimeInForce = 59,
    TransactTime = 60,
    PossResend = 97,
    StopPx = 99,
    ExDestination = 100,
    ExecType = 150,
    SecurityType = 167,
    MaturityMonthYear = 200,
    PutOrCall = 201,
    StrikePrice = 202,
    MaturityDay = 205,
    OptAttribute = 206,
    SecurityExchange = 207,
    ExpireDate = 432,
    MultiLegReportingType = 442,
    CFICode = 461,
    TradeReportTransType = 487,
    MaturityDate = 541,
    TradeReportID = 571,
    TrdType = 828,
    TradeID = 1003,
    SelfMatchPreventionID = 2362,
    SelfMatchPreventionInstruction = 2964,

    // Eurex's own fields for self-match prevention.
    MatchInstCrossID = 28744,
    SelfMatchMode = 31625,
}

/// <summary>One message of a FIX log. Of a field that stands several times, the first counts.</summary>
internal sealed class FixMessage
{
    private const byte Soh = 1;
    private const int CheckSum = 10;
    private const int Text = 58;
    private const int EncodedText = 355;

    // Logs and viewers replace the byte 1 between fields with any of these.
    private static readonly byte[][] Separators =
    [
        [Soh],
        [.. "|"u8],
        [.. "^A"u8],
        [.. "<SOH>"u8],
        [.. "[SOH]"u8],
        [.. "\u2401"u8],
        [.. @"\u0001"u8],
        [.. @"\x01"u8],
        [.. @"\001"u8],
        [.. ";"u8],
        [.. "^"u8],
        [.. ","u8],
        [.. "\t"u8],
    ];

    // For each tag, its place in the fields plus one, or zero if it is not read.
    private static readonly byte[] Places = PlacesOfTags();

    private readonly RowBuilder fields = new(Enum.GetValues<FixTag>().Length);

    public FixLegs Legs { get; } = new();

    /// <summary>What is wrong with the message, or null.</summary>
    public string? Fault { get; private set; }

    /// <summary>A field's value, which is empty if the message lacks the field.</summary>
    public ReadOnlySpan<byte> this[FixTag tag] => fields[Places[(int)tag] - 1];

    /// <summary>Where the first message in a text starts, or -1.</summary>
    public static int IndexIn(ReadOnlySpan<byte> text)
    {
        for (var at = 0; text[at..].IndexOf("8=FIX"u8) is >= 0 and var next; at++)
        {
            // "58=FIX..." is a text field, but a timestamp that ends in 5 may run straight into a message.
            at += next;
            var isTextField = text[..at] is [.. var before, (byte)'5'] && before.TrimEnd((byte)' ') is [.., Soh or (byte)'|'];
            if (text[(at + 5)..] is [(byte)'.' or (byte)'T', ..] && !isTextField)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The value of the first of these fields that the message has.</summary>
    public ReadOnlySpan<byte> First(params ReadOnlySpan<FixTag> tags)
    {
        foreach (var tag in tags)
        {
            if (!this[tag].IsEmpty)
            {
                return this[tag];
            }
        }

        return [];
    }

    /// <summary>The value of a field that has a single character, or else zero.</summary>
    public char Code(FixTag tag) => this[tag] is [var code] ? (char)code : '\0';

    public void Parse(ReadOnlySpan<byte> message)
    {
        fields.Clear();
        Legs.Clear();
        Fault = null;
        var tag = 0;
        foreach (var place in message.Split(SeparatorOf(message)))
        {
            var field = CellText.Trim(message[place]);
            if (!TrySplit(field, ref tag, out var value))
            {
                // Free text may hold the separator.
                var isText = field.IsEmpty || tag is Text or EncodedText;
                Fault ??= isText ? null : $"{SafeText.Quote(CellText.Decode(field))} is not a FIX field";
            }
            else if (tag == CheckSum)
            {
                return;
            }
            else if (tag < Places.Length && Places[tag] - 1 is >= 0 and var column && fields[column].IsEmpty)
            {
                fields.Set(column, value);
            }
            else
            {
                Legs.Add(tag, value);
            }
        }
    }

    private static bool TrySplit(ReadOnlySpan<byte> field, ref int tag, out ReadOnlySpan<byte> value)
    {
        const int MostDigits = 9;
        var (number, digits) = (0, 0);
        while (digits < Math.Min(field.Length, MostDigits) && char.IsAsciiDigit((char)field[digits]))
        {
            number = (10 * number) + (field[digits++] - '0');
        }

        var isField = digits > 0 && field[digits..] is [(byte)'=', ..];
        value = isField ? field[(digits + 1)..] : [];
        tag = isField ? number : tag;
        return isField;
    }

    // The separator is what follows the version, as in "8=FIX.4.4 | 9=...".
    private static ReadOnlySpan<byte> SeparatorOf(ReadOnlySpan<byte> message)
    {
        var rest = message["8=".Length..].TrimStart("FIXTSP.0123456789"u8).TrimStart((byte)' ');
        foreach (var separator in Separators)
        {
            if (rest.StartsWith(separator))
            {
                return separator;
            }
        }

        return " "u8;
    }

    private static byte[] PlacesOfTags()
    {
        var tags = Enum.GetValues<FixTag>();
        var places = new byte[(int)tags[^1] + 1];
        for (var place = 0; place < tags.Length; place++)
        {
            places[(int)tags[place]] = (byte)(place + 1);
        }

        return places;
    }
}
