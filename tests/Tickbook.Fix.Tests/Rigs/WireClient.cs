using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Tickbook.Testing;

/// <summary>
/// A FIX client without an engine, so that a test can send what no engine would. It checks every length and checksum.
/// </summary>
internal sealed class WireClient(Socket socket, string client) : IDisposable
{
    private readonly StreamReader reader = new(new NetworkStream(socket, ownsSocket: true), Encoding.Latin1);
    private readonly char[] chunk = new char[4096];
    private string unread = "";

    public static string Now => DateTime.UtcNow.ToString("yyyyMMdd-HH:mm:ss.fff", CultureInfo.InvariantCulture);

    public int NextSeq { get; set; } = 1;

    public static async Task<WireClient> Connect(IPEndPoint venue, string client, int nextSeq = 1)
    {
        var socket = new Socket(venue.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        await socket.ConnectAsync(venue);
        return new WireClient(socket, client) { NextSeq = nextSeq };
    }

    /// <summary>Marks a message as one that may have been sent before.</summary>
    public static string Again(string message) => string.Join($"|43=Y|122={Now}|", message.Split('|', 2));

    public static string Frame(string body)
    {
        var text = $"8=FIX.4.4|9={body.Length}|{body}".Replace('|', '\u0001');
        return $"{text}10={text.Sum(letter => letter) % 256:D3}\u0001";
    }

    public string Frame(string message, int seq) =>
        Frame("35=" + string.Join($"|34={seq}|49={client}|52={Now}|56=TICKBOOK|", $"{message}|".Split('|', 2)));

    public Task Send(string message, int? seq = null) => SendBytes(Frame(message, seq ?? NextSeq++));

    public Task SendBytes(string bytes) => socket.SendAsync(Encoding.Latin1.GetBytes(bytes)).WaitAsync(Patience.Limit);

    public async Task<FixText> Ask(string message, string expected)
    {
        await Send(message);
        return await Expect(expected);
    }

    public async Task<FixText> Expect(string expected) => Assert.IsType<FixText>(await Receive()).Is(expected);

    /// <summary>Asserts that nothing else is on its way.</summary>
    public Task ExpectNothing() => Ask("1|112=quiet", "0|112=quiet");

    /// <summary>Null once the venue has closed the connection.</summary>
    public async Task<FixText?> Receive()
    {
        int trailer;
        while ((trailer = unread.IndexOf("\u000110=", StringComparison.Ordinal)) < 0 || unread.Length < trailer + 8)
        {
            if (await Read() is not (> 0 and var count))
            {
                return null;
            }

            unread += new string(chunk, 0, count);
        }

        (var message, unread) = (unread[..(trailer + 8)], unread[(trailer + 8)..]);
        Assert.Equal(Frame(message[message.IndexOf("35=", StringComparison.Ordinal)..^7]), message);
        return new FixText(message.Replace('\u0001', '|'));
    }

    /// <summary>
    /// Closes the connection without a Logout, and returns once the venue has committed that and closed its end.
    /// </summary>
    public async Task HangUp()
    {
        if (socket.Connected)
        {
            socket.Shutdown(SocketShutdown.Send);
            while (await Read() > 0) { }
        }

        Dispose();
    }

    public void Dispose() => reader.Dispose();

    private async Task<int> Read()
    {
        try
        {
            return await reader.ReadAsync(chunk).AsTask().WaitAsync(Patience.Limit);
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
