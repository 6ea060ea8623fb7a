using System.Net;
using System.Net.Sockets;
using QuickFix;
using QuickFix.Fields;
using QuickFix.Logger;
using QuickFix.Store;

namespace Tickbook.Bench.Server;

/// <summary>
/// What the venue is compared with: QuickFIX/n's own acceptor with no dictionary, store or log, which answers each order with
/// one report.
/// </summary>
internal sealed class EchoAcceptor : IApplication
{
    private static readonly int[] Echoed =
    [
        Tags.ClOrdID,
        Tags.Symbol,
        Tags.MaturityMonthYear,
        Tags.PutOrCall,
        Tags.StrikePrice,
        Tags.Side,
        Tags.OrderQty,
        Tags.Price,
    ];

    public static void Serve()
    {
        var port = FreePort();
        var sessions = Enumerable.Range(0, Load.MostClients).Select(client => $"[SESSION]\nTargetCompID={Load.CompId(client)}\n");
        var settings = new SessionSettings(
            new StringReader(
                $"""
                [DEFAULT]
                ConnectionType=acceptor
                BeginString=FIX.4.4
                SenderCompID=TICKBOOK
                SocketAcceptHost=127.0.0.1
                SocketAcceptPort={port}
                SocketNodelay=Y
                NonStopSession=Y
                UseDataDictionary=N
                PersistMessages=N
                {string.Concat(sessions)}
                """
            )
        );
        using var acceptor = new ThreadedSocketAcceptor(
            new EchoAcceptor(),
            new MemoryStoreFactory(),
            settings,
            (ILogFactory?)null,
            new QuickFix.FIX44.MessageFactory()
        );
        acceptor.Start();
        Console.WriteLine($$"""{"fix":"127.0.0.1:{{port}}"}""");
        Console.In.ReadToEnd();
    }

    public void FromApp(Message message, SessionID sessionId)
    {
        var report = new QuickFix.FIX44.ExecutionReport();
        foreach (var tag in Echoed)
        {
            report.SetField(new StringField(tag, message.GetString(tag)));
        }

        var id = message.GetString(Tags.ClOrdID);
        report.SetFields([new OrderID(id), new ExecID(id), new ExecType(ExecType.NEW), new OrdStatus(OrdStatus.NEW)]);
        report.SetFields([new StringField(Tags.LeavesQty, message.GetString(Tags.OrderQty)), new CumQty(0), new AvgPx(0)]);
        Session.SendToTarget(report, sessionId);
    }

    public void ToAdmin(Message message, SessionID sessionId) { }

    public void FromAdmin(Message message, SessionID sessionId) { }

    public void ToApp(Message message, SessionID sessionId) { }

    public void OnCreate(SessionID sessionId) { }

    public void OnLogon(SessionID sessionId) { }

    public void OnLogout(SessionID sessionId) { }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}
