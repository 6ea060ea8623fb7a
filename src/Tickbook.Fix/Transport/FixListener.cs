using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Tickbook.Fix;

/// <summary>Accepts FIX connections, and at the end logs them out.</summary>
internal sealed class FixListener : IAsyncDisposable
{
    private readonly ConcurrentDictionary<FixConnection, bool> connections = [];
    private readonly CancellationTokenSource closing = new();
    private readonly Socket socket;
    private readonly VenueThread venue;
    private readonly FixGateway sessions;
    private readonly Task accepting;

    public FixListener(Socket socket, VenueThread venue, FixGateway sessions, History history)
    {
        (this.socket, this.venue, this.sessions) = (socket, venue, sessions);
        accepting = Task.Run(() => Accept(history));
    }

    public int Connections => connections.Count;

    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await accepting;
        socket.Dispose();
        try
        {
            await venue.Post(sessions.LogOutAll);
            await Task.WhenAll(
                    connections.Keys.Where(connection => connection.Session is not null).Select(connection => connection.Ended)
                )
                .WaitAsync(FixLimits.Drain);
        }
        catch (Exception fault) when (fault is TimeoutException or ChannelClosedException)
        {
            // What a client has not taken by now, it gets by resend.
        }

        foreach (var connection in connections.Keys)
        {
            connection.Abort();
            await connection.Ended;
        }

        closing.Dispose();
    }

    private async Task Accept(History history)
    {
        while (!closing.IsCancellationRequested)
        {
            try
            {
                var accepted = await socket.AcceptAsync(closing.Token);
                if (connections.Count >= FixLimits.Connections)
                {
                    accepted.Dispose();
                    continue;
                }

                var connection = new FixConnection(accepted, venue, sessions, history);
                connections[connection] = true;
                _ = connection.Ended.ContinueWith(_ => connections.TryRemove(connection, out var _), TaskScheduler.Default);
            }
            catch (Exception fault) when (fault is SocketException or OperationCanceledException)
            {
                // A client left before it was accepted, or the process is out of handles. Either may pass.
                await Task.Delay(50, closing.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }
}
