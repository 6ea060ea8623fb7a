using System.Buffers;

namespace Tickbook.Tables;

/// <summary>Puts the fields of a FIX message into the columns and words of an order file.</summary>
internal static class FixRow
{
    private static readonly SearchValues<byte> TimestampBytes = SearchValues.Create("0123456789-/:., T"u8);

    /// <summary>The columns in the order of the cells, each with the field that it comes from.</summary>
    public static IReadOnlyList<(string Name, string Source)> Columns { get; } = [.. Enum.GetValues<Place>().Select(Describe)];

    private enum Place
    {
        Id,
        Time,
        Product,
        Expiry,
        Strike,
        PutCall,
        Version,
        Side,
        Price,
        Quantity,
        SecurityType,
        Action,
        Tif,
        Until,
        Account,
        OriginalId,
        Kind,
        Stop,
        Smp,
        SmpMode,
        Exchange,
        Channel,
    }

    /// <param name="message">The message.</param>
    /// <param name="kind">What it stands for.</param>
    /// <param name="prefix">What the log has before the message. Its timestamp is used if the message has none.</param>
    /// <param name="row">Gets the cells.</param>
    public static void Write(FixMessage message, FixRowKind kind, ReadOnlySpan<byte> prefix, RowBuilder row)
    {
        row.Fault = message[FixTag.MsgType].IsEmpty ? "the FIX message has no MsgType (35)" : message.Fault;
        Set(row, Place.Id, message.First(FixTag.ClOrdID, FixTag.ExecID, FixTag.TradeID, FixTag.TradeReportID, FixTag.OrderID));
        var time = message.First(FixTag.TransactTime, FixTag.SendingTime);
        WriteTime(row, time.IsEmpty ? Timestamp(prefix) : time);
        Set(row, Place.Side, message[FixTag.Side]);
        Set(row, Place.Account, message[FixTag.Account]);
        Set(row, Place.Exchange, message.First(FixTag.SecurityExchange, FixTag.LastMkt, FixTag.ExDestination));
        if (kind == FixRowKind.Trade)
        {
            WriteTrade(message, row);
        }
        else
        {
            WriteOrder(message, kind, row);
        }

        WriteSeries(message, row);
        WriteLegs(message, row);
    }

    private static (string, string) Describe(Place place) =>
        place switch
        {
            Place.Id => ("id", "ClOrdID (11)"),
            Place.Time => ("time", "TransactTime (60)"),
            Place.Product => ("product", "Symbol (55)"),
            Place.Expiry => ("expiry", "MaturityMonthYear (200)"),
            Place.Strike => ("strike", "StrikePrice (202)"),
            Place.PutCall => ("put_call", "PutOrCall (201) or CFICode (461)"),
            Place.Version => ("version", "OptAttribute (206)"),
            Place.Side => ("side", "Side (54)"),
            Place.Price => ("price", "Price (44) or LastPx (31)"),
            Place.Quantity => ("quantity", "OrderQty (38) or LastQty (32)"),
            Place.SecurityType => ("security_type", "SecurityType (167)"),
            Place.Action => ("action", "MsgType (35)"),
            Place.Tif => ("tif", "TimeInForce (59)"),
            Place.Until => ("until", "ExpireDate (432)"),
            Place.Account => ("account", "Account (1)"),
            Place.OriginalId => ("original_id", "OrigClOrdID (41)"),
            Place.Kind => ("kind", "ExecType (150)"),
            Place.Stop => ("stop", "StopPx (99)"),
            Place.Smp => ("smp", "the self-match ID (28744 or 2362)"),
            Place.SmpMode => ("smp_mode", "the self-match mode (31625 or 2964)"),
            Place.Exchange => ("exchange", "SecurityExchange (207)"),
            _ => ("channel", "TrdType (828)"),
        };

    // FIX writes every number with a decimal point.
    private static void Set(RowBuilder row, Place place, ReadOnlySpan<byte> cell) => row.Set((int)place, cell, isNumber: true);

    private static void WriteTime(RowBuilder row, ReadOnlySpan<byte> time)
    {
        Set(row, Place.Time, time);
        var hasZone = time is [.., (byte)'Z'] || time[(time.IndexOf((byte)':') + 1)..].ContainsAny((byte)'+', (byte)'-');
        row.Append((int)Place.Time, time.Contains((byte)':') && !hasZone ? "Z"u8 : []);
    }

    private static ReadOnlySpan<byte> Timestamp(ReadOnlySpan<byte> prefix)
    {
        prefix = prefix.TrimStart("[< "u8);
        return prefix[..(prefix.IndexOfAnyExcept(TimestampBytes) is >= 0 and var end ? end : prefix.Length)].TrimEnd("-:, T"u8);
    }

    private static void WriteTrade(FixMessage message, RowBuilder row)
    {
        Set(row, Place.Kind, "trade"u8);
        Set(row, Place.Action, "new"u8);
        Set(row, Place.Price, message[FixTag.LastPx]);
        Set(row, Place.Quantity, message[FixTag.LastQty]);
        Set(row, Place.Channel, message.Code(FixTag.TrdType) == '1' ? "tes"u8 : []);
        row.Fault ??= message[FixTag.LastPx].IsEmpty ? "the trade has no LastPx (31)" : null;
    }

    private static void WriteOrder(FixMessage message, FixRowKind kind, RowBuilder row)
    {
        // Some systems send a price of 0 with a market or stop order, and a stop price of 0 with any other.
        var type = message.Code(FixTag.OrdType);
        Set(row, Place.Kind, "order"u8);
        Set(row, Place.Price, type is '1' or '3' ? [] : message[FixTag.Price]);
        Set(row, Place.Stop, type is '1' or '2' ? [] : message[FixTag.StopPx]);
        Set(row, Place.Quantity, message[FixTag.OrderQty]);
        Set(row, Place.Action, Action(kind));
        Set(row, Place.Tif, Validity(message));
        Set(row, Place.Until, message[FixTag.ExpireDate]);
        Set(row, Place.OriginalId, message[FixTag.OrigClOrdID]);
        Set(row, Place.Smp, message.First(FixTag.SelfMatchPreventionID, FixTag.MatchInstCrossID));
        Set(row, Place.SmpMode, SelfMatchMode(message));
    }

    private static void WriteSeries(FixMessage message, RowBuilder row)
    {
        var symbol = message[FixTag.Symbol];
        Set(row, Place.Product, symbol.IsEmpty || symbol.SequenceEqual("[N/A]"u8) ? message[FixTag.SecurityID] : symbol);
        Set(row, Place.Expiry, message.First(FixTag.MaturityMonthYear, FixTag.MaturityDate));
        var hasDay = message[FixTag.MaturityMonthYear].Length == 6 && message[FixTag.MaturityDay].Length == 2;
        row.Append((int)Place.Expiry, hasDay ? message[FixTag.MaturityDay] : []);
        Set(row, Place.Strike, message[FixTag.StrikePrice]);
        Set(row, Place.Version, message[FixTag.OptAttribute] is [>= (byte)'0' and <= (byte)'9', ..] version ? version : []);
        Set(row, Place.SecurityType, message[FixTag.SecurityType]);

        // The code of an option starts with OC for a call and OP for a put. PutOrCall is 1 for a call.
        var byCode = message[FixTag.CFICode] switch
        {
            [(byte)'O', (byte)'C', ..] => "1"u8,
            [(byte)'O', (byte)'P', ..] => "0"u8,
            _ => [],
        };
        var stated = message[FixTag.PutOrCall];
        Set(row, Place.PutCall, stated.IsEmpty ? byCode : stated);
        if (stated is [(byte)'0' or (byte)'1'] && !byCode.IsEmpty && !stated.SequenceEqual(byCode))
        {
            row.Fault ??= "PutOrCall (201) and CFICode (461) disagree on whether this is a put or a call";
        }
    }

    private static void WriteLegs(FixMessage message, RowBuilder row)
    {
        // The fill of one leg (2) has a price that follows from the strategy's, and need not lie on the leg's tick.
        var reporting = message.Code(FixTag.MultiLegReportingType);
        if (message.Legs.Count < 2 && reporting is not ('2' or '3') && message[FixTag.MsgType] is not [_, (byte)'B' or (byte)'C'])
        {
            return;
        }

        if (reporting == '2' || message.Legs.AsCalendarSpread() is not { } spread)
        {
            Set(row, Place.SecurityType, "MLEG"u8);
            return;
        }

        Set(row, Place.SecurityType, []);
        row.Set((int)Place.Expiry, spread.Months);
        if (spread.Product is not (null or "[N/A]"))
        {
            row.Set((int)Place.Product, spread.Product);
        }

        // B is the side that the legs define, and C the opposite.
        if (message.Code(FixTag.Side) is ('1' or '2' or 'B' or 'C') and var side)
        {
            Set(row, Place.Side, side is '1' or 'B' != spread.IsReversed ? "1"u8 : "2"u8);
        }

        if (spread.IsReversed && CellText.Decode(row[(int)Place.Price]) is { Length: > 0 } price)
        {
            row.Set((int)Place.Price, price[0] == '-' ? price[1..] : $"-{price}", isNumber: true);
        }
    }

    private static ReadOnlySpan<byte> Action(FixRowKind kind) =>
        kind switch
        {
            FixRowKind.Modify => "modify"u8,
            FixRowKind.Cancel => "cancel"u8,
            _ => "new"u8,
        };

    private static ReadOnlySpan<byte> Validity(FixMessage message) =>
        message[FixTag.TimeInForce] switch
        {
            _ when message[FixTag.ExecInst].Contains((byte)'6') => "boc"u8,
            [(byte)'0'] => "day"u8,
            [(byte)'1'] => "gtc"u8,
            [(byte)'3'] => "ioc"u8,
            [(byte)'4'] => "fok"u8,
            [(byte)'6'] => "gtd"u8,
            var other => other,
        };

    private static ReadOnlySpan<byte> SelfMatchMode(FixMessage message) =>
        message.First(FixTag.SelfMatchMode, FixTag.SelfMatchPreventionInstruction) switch
        {
            [(byte)'1'] => "cancel-incoming"u8,
            [(byte)'2'] => "cancel-resting"u8,
            [(byte)'3'] => message[FixTag.SelfMatchMode].IsEmpty ? "cancel-both"u8 : "reduce-both"u8,
            var other => other,
        };
}
