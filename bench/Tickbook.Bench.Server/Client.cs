using System.Buffers;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using HdrHistogram;
using Tickbook.Fix;

namespace Tickbook.Bench.Server;

/// <summary>Gives the type and the fields of a client's request with this number, with bars for separators.</summary>
internal delegate (char Type, string Fields) Flow(long number);

/// <summary>A FIX client that costs as little as can be, because it shares the cores with what it measures.</summary>
internal sealed class Client : IDisposable
{
    private readonly Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp)
    {
        NoDelay = true,
        ReceiveTimeout = 30_000,
    };
    private readonly ArrayBufferWriter<byte> output = new();
    private readonly byte[] input = new byte[256 * 1024];
    private readonly Queue<long> sentAt = new();
    private readonly string name;
    private long seq;
    private long requests;
    private int filled;

    public Client(IPEndPoint server, string name)
    {
        this.name = name;
        socket.Connect(server);
        Write(('A', "98=0|108=0|141=Y|"), Now());
        socket.Send(output.WrittenSpan);
        Read(null);
    }

    /// <summary>
    /// Keeps so many requests in flight until all are answered, and gives the times to their answers in microseconds.
    /// </summary>
    public LongHistogram Run(Flow flow, int count, int inFlight)
    {
        var times = new LongHistogram(60_000_000, 3);
        for (var last = requests + count; requests < last || sentAt.Count > 0; Read(times))
        {
            output.ResetWrittenCount();
            var now = Now();
            while (requests < last && sentAt.Count < inFlight)
            {
                Write(flow(requests++), now);
                sentAt.Enqueue(Stopwatch.GetTimestamp());
            }

            if (output.WrittenCount > 0)
            {
                socket.Send(output.WrittenSpan);
            }
        }

        return times;
    }

    public void Dispose() => socket.Dispose();

    private static string Now() => $"{DateTime.UtcNow:yyyyMMdd-HH:mm:ss.fff}";

    private void Write((char Type, string Fields) message, string now)
    {
        var body = $"35={message.Type}|34={++seq}|49={name}|52={now}|56=TICKBOOK|{message.Fields}";
        var bytes = output.GetSpan(body.Length + 32);
        bytes = bytes[..Encoding.ASCII.GetBytes($"8=FIX.4.4|9={body.Length}|{body}", bytes)];
        bytes.Replace((byte)'|', (byte)1);
        var sum = FixFramer.CheckSum(bytes);
        output.Advance(bytes.Length);
        Encoding.ASCII.GetBytes($"10={sum:D3}\u0001", output);
    }

    private void Read(LongHistogram? times)
    {
        var count = socket.Receive(input.AsSpan(filled));
        ReadOnlySpan<byte> rest = count > 0 ? input.AsSpan(0, filled + count) : throw new IOException("The server has hung up.");
        while (FixFramer.Take(ref rest) is [_, ..] message)
        {
            if (times is null || message.IndexOf("\u0001150=F"u8) >= 0)
            {
                continue;
            }

            // A refusal is cheaper than an order that is taken, replaced or cancelled, so it must not count in the rate.
            if (
                message.IndexOf("\u0001150="u8) is not (>= 0 and var at)
                || message[at + 5] is not ((byte)'0' or (byte)'4' or (byte)'5')
            )
            {
                throw new InvalidOperationException(Encoding.Latin1.GetString(message).Replace('\u0001', '|'));
            }

            times.RecordValue((long)Stopwatch.GetElapsedTime(sentAt.Dequeue()).TotalMicroseconds);
        }

        rest.CopyTo(input);
        filled = rest.Length;
    }
}
