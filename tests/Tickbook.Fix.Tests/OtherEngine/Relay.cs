using System.Net;
using System.Net.Sockets;

namespace Tickbook.Fix.Tests;

/// <summary>A line between a client and the venue that keeps its port over a restart, and can lose or spoil a message.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private volatile IPEndPoint? venue;
    private TaskCompletionSource? loss;
    private int spoilToVenue;
    private int spoilToClient;

    public Relay(IPEndPoint venue)
    {
        this.venue = venue;
        listener.Start();
        _ = Task.Run(Accept);
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>While it is null, clients are turned away.</summary>
    public void LeadTo(IPEndPoint? address) => venue = address;

    /// <summary>Changes a byte of the next message that goes one way, so that its checksum is wrong.</summary>
    public void SpoilNext(bool toVenue) => Interlocked.Exchange(ref toVenue ? ref spoilToVenue : ref spoilToClient, 1);

    /// <summary>Ends once the next message has been swallowed.</summary>
    public Task LoseNext() =>
        (loss = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)).Task.WaitAsync(Patience.Limit);

    public void Dispose() => listener.Dispose();

    private async Task Accept()
    {
        while (true)
        {
            using var client = await listener.AcceptSocketAsync();
            using var server = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            if (venue is { } address)
            {
                await server.ConnectAsync(address);
                await Task.WhenAny(Carry(client, server, toVenue: true), Carry(server, client, toVenue: false));
            }
        }
    }

    private async Task Carry(Socket from, Socket to, bool toVenue)
    {
        var bytes = new byte[64 * 1024];
        while (await from.ReceiveAsync(bytes) is > 0 and var count)
        {
            if (Interlocked.Exchange(ref loss, null)?.TrySetResult() == true)
            {
                continue;
            }

            if (Interlocked.Exchange(ref toVenue ? ref spoilToVenue : ref spoilToClient, 0) == 1)
            {
                bytes[bytes.AsSpan().IndexOf("55=A"u8) + 3]++;
            }

            await to.SendAsync(bytes.AsMemory(0, count));
        }
    }
}
