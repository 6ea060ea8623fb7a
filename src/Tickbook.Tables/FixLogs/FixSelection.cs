namespace Tickbook.Tables;

/// <summary>What a FIX message stands for in an order file.</summary>
internal enum FixRowKind
{
    New,
    Modify,
    Cancel,
    Trade,
}

/// <summary>
/// Decides which messages of a log become rows, so that each order and each trade is one row however often it is reported.
/// An execution report stands in for an order only if the log does not have the order itself, as in a drop copy.
/// </summary>
internal sealed class FixSelection(FixMessages wanted)
{
    private const string Echoes = "repeats of an order";
    private const string OtherReports = "reports that are neither an order nor a trade";
    private const int MostSessions = 10_000;

    private readonly RecentKeys recent = new();
    private readonly HashSet<ulong> sessionsWithOrders = [];

    /// <summary>What is remembered. It is part of each key, so that keys of different kinds never match.</summary>
    private enum Seen
    {
        Session,
        SentOrder,
        ReportedOrder,
        ReportedTerms,
        Fill,
        Capture,
    }

    /// <returns>The kind of row, or what the message is counted as if it is no row.</returns>
    public (FixRowKind Kind, string? PassedOverAs) Decide(FixMessage message) =>
        message[FixTag.MsgType] switch
        {
            // A message without a type becomes a row with a fault.
            [] => (FixRowKind.New, null),
            [(byte)'D'] or [(byte)'A', (byte)'B'] => Request(message, FixRowKind.New),
            [(byte)'G'] or [(byte)'A', (byte)'C'] => Request(message, FixRowKind.Modify),
            [(byte)'F'] => Request(message, FixRowKind.Cancel),
            [(byte)'8'] => ExecutionReport(message),

            // These cancel or reverse an earlier capture.
            [(byte)'A', (byte)'E'] when message.Code(FixTag.TradeReportTransType) is '1' or '4' => (default, OtherReports),
            [(byte)'A', (byte)'E'] => Trade(message, Seen.Capture),
            _ => (default, "messages of other types"),
        };

    private static ulong Key(Seen kind, FixMessage message, params ReadOnlySpan<FixTag> tags) => Key((ulong)kind, message, tags);

    private static ulong Key(ulong key, FixMessage message, params ReadOnlySpan<FixTag> tags)
    {
        foreach (var tag in tags)
        {
            var value = message[tag];
            var isNumber = tag is FixTag.LastPx or FixTag.LastQty or FixTag.Price or FixTag.OrderQty;
            var isDecimal = isNumber && value.Contains((byte)'.');
            key = RecentKeys.Hash(key, isDecimal ? value.TrimEnd((byte)'0').TrimEnd((byte)'.') : value);
        }

        return key;
    }

    // An ID need only be unique within its day.
    private static ulong KeyOfDay(Seen kind, FixMessage message, params ReadOnlySpan<FixTag> tags)
    {
        var day = message.First(FixTag.TransactTime, FixTag.SendingTime) is { Length: >= 8 } time ? time[..8] : [];
        return Key(RecentKeys.Hash((ulong)kind, day), message, tags);
    }

    // Not every system gives each fill an ExecID of its own, so two reports of one trade must agree in more than that.
    private static ulong TradeKey(Seen kind, FixMessage message) =>
        KeyOfDay(kind, message, FixTag.ExecID, FixTag.Symbol, FixTag.Side, FixTag.LastPx, FixTag.LastQty);

    private static ulong TermsKey(FixMessage message, FixRowKind kind)
    {
        var id = message[FixTag.ClOrdID].IsEmpty ? FixTag.OrderID : FixTag.ClOrdID;
        var price = message.Code(FixTag.OrdType) is '1' or '3' ? FixTag.OrdType : FixTag.Price;
        return KeyOfDay(Seen.ReportedTerms, message, id, FixTag.Symbol, FixTag.Side, price, FixTag.OrderQty) + (ulong)kind;
    }

    private (FixRowKind, string?) Request(FixMessage message, FixRowKind kind)
    {
        if (sessionsWithOrders.Count < MostSessions)
        {
            sessionsWithOrders.Add(Key(Seen.Session, message, FixTag.SenderCompID, FixTag.TargetCompID));
        }

        var isKnown = !recent.Add(Key(Seen.SentOrder, message, FixTag.ClOrdID));
        if (kind == FixRowKind.Cancel && wanted != FixMessages.OrdersAndCancels)
        {
            return (kind, "cancels");
        }

        // A report stood in for the order already if the incoming messages were logged before the outgoing ones.
        var isResent = message.Code(FixTag.PossDupFlag) == 'Y' || message.Code(FixTag.PossResend) == 'Y';
        return (kind, (isKnown ? isResent : recent.Contains(TermsKey(message, kind))) ? Echoes : null);
    }

    private (FixRowKind, string?) ExecutionReport(FixMessage message)
    {
        // FIX 4.0 has no ExecType. Up to FIX 4.2, ExecTransType marks a report that cancels a fill or answers a question.
        var type = message.Code(message[FixTag.ExecType].IsEmpty ? FixTag.OrdStatus : FixTag.ExecType);
        var hasFilled = message[FixTag.LastQty].ContainsAnyInRange((byte)'1', (byte)'9');
        return type switch
        {
            _ when message.Code(FixTag.ExecTransType) is '1' or '3' => (default, OtherReports),
            'F' or 'G' => Trade(message, Seen.Fill),
            '1' or '2' or '\0' when hasFilled => Trade(message, Seen.Fill),
            '0' or 'A' or '8' => Echo(message, FixRowKind.New),
            '5' => Echo(message, FixRowKind.Modify),
            '4' when wanted == FixMessages.OrdersAndCancels => Echo(message, FixRowKind.Cancel),
            _ => (default, OtherReports),
        };
    }

    private (FixRowKind, string?) Echo(FixMessage message, FixRowKind kind)
    {
        if (IsAboutSentOrder(message))
        {
            return (kind, Echoes);
        }

        if (message.First(FixTag.Symbol, FixTag.SecurityID).IsEmpty)
        {
            return (kind, OtherReports);
        }

        // One order may be reported as pending, and then as accepted or rejected.
        recent.Add(Key(Seen.ReportedOrder, message, FixTag.ClOrdID));
        return (kind, recent.Add(TermsKey(message, kind)) ? null : Echoes);
    }

    private (FixRowKind, string?) Trade(FixMessage message, Seen kind)
    {
        // A replay makes its own fills of the orders.
        if (
            wanted == FixMessages.OrdersAndCancels
            && (IsAboutSentOrder(message) || recent.Contains(Key(Seen.ReportedOrder, message, FixTag.ClOrdID)))
        )
        {
            return (FixRowKind.Trade, "fills of orders in the log");
        }

        if (message.First(FixTag.ExecID, FixTag.TradeID, FixTag.TradeReportID).IsEmpty)
        {
            return (FixRowKind.Trade, null);
        }

        var trade = TradeKey(kind, message);
        var id = message[FixTag.TradeID].IsEmpty ? FixTag.TradeReportID : FixTag.TradeID;
        var report = Key(trade, message, id, FixTag.MaturityMonthYear, FixTag.ClOrdID, FixTag.CumQty, FixTag.TransactTime);
        var inOtherType = TradeKey(kind == Seen.Fill ? Seen.Capture : Seen.Fill, message);
        recent.Add(trade);
        var isRepeat = !recent.Add(report) || (!message[FixTag.ExecID].IsEmpty && recent.Contains(inOtherType));
        return (FixRowKind.Trade, isRepeat ? "repeats of a trade" : null);
    }

    // Once the oldest orders are forgotten, any report to a session that has sent orders is taken to be about one of them.
    private bool IsAboutSentOrder(FixMessage message)
    {
        var mustGuess = recent.HasForgotten || message[FixTag.ClOrdID].IsEmpty;
        return recent.Contains(Key(Seen.SentOrder, message, FixTag.ClOrdID))
            || (mustGuess && sessionsWithOrders.Contains(Key(Seen.Session, message, FixTag.TargetCompID, FixTag.SenderCompID)));
    }
}
