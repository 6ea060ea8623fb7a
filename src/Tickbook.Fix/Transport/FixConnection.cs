using System.Net.Sockets;
using System.Text;
using System.Threading.Channels;

namespace Tickbook.Fix;

/// <summary>
/// One client's socket. It is read and written off the venue's thread, which therefore never waits for a client.
/// </summary>
internal sealed class FixConnection
{
    private const int ReadsAhead = 4;

    private readonly Socket socket;

    public FixConnection(Socket socket, VenueThread venue, FixGateway sessions, History history)
    {
        socket.NoDelay = true;
        socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
        (this.socket, Outbox) = (socket, new Outbox(Abort));
        Ended = Task.Run(() => Serve(venue, sessions, history));
    }

    public Outbox Outbox { get; }

    /// <summary>Set by the venue's thread, once the client has logged on.</summary>
    public FixSession? Session { get; set; }

    public Task Ended { get; }

    /// <summary>Whether the client has left, though the reading may not have come to that yet.</summary>
    public bool HasHungUp()
    {
        try
        {
            // Readable without a byte to read. It is asked twice, as the reader may take the bytes in between.
            return socket.Poll(0, SelectMode.SelectRead) && socket.Available == 0 && socket.Poll(0, SelectMode.SelectRead);
        }
        catch (Exception fault) when (IsEnding(fault))
        {
            return true;
        }
    }

    public void Abort() => socket.Dispose();

    private static bool IsEnding(Exception fault) =>
        fault
            is SocketException
                or IOException
                or ObjectDisposedException
                or OperationCanceledException
                or ChannelClosedException
                or VenueStoppedException;

    private static async Task UntilItEnds(Task task)
    {
        try
        {
            await task;
        }
        catch (Exception fault) when (IsEnding(fault))
        {
            // Each of these is a way for a connection to end.
        }
    }

    private static List<Inbound> TakeMessages(byte[] buffer, ref int filled)
    {
        List<Inbound> messages = [];
        ReadOnlySpan<byte> rest = buffer.AsSpan(0, filled);
        while (FixFramer.Take(ref rest) is [_, ..] message)
        {
            messages.Add(Inbound.Of(Encoding.Latin1.GetString(message)));
        }

        rest.CopyTo(buffer);
        filled = rest.Length;
        return messages;
    }

    private async Task Serve(VenueThread venue, FixGateway sessions, History history)
    {
        var (reading, writing) = (UntilItEnds(Read(venue, sessions)), UntilItEnds(Write(history)));
        await Task.WhenAny(reading, writing);
        await UntilItEnds(venue.Post(() => sessions.Drop(this)).AsTask());

        // A client that has only stopped sending still gets its answers. Closing on unread bytes would wipe out a last Logout.
        var both = Task.WhenAll(reading, writing);
        await both.WaitAsync(FixLimits.Drain).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Abort();
        Outbox.Discard();
        await both;
    }

    private async Task Read(VenueThread venue, FixGateway sessions)
    {
        // Only a few reads wait at the venue, so one client's flood delays the others by little, and TCP holds back the rest.
        var taken = new Queue<Task>();
        using var logon = new CancellationTokenSource(FixLimits.Logon);
        var (buffer, filled, deadline) = (new byte[FixLimits.MessageBytes], 0, logon.Token);
        while (await socket.ReceiveAsync(buffer.AsMemory(filled), deadline) is > 0 and var count)
        {
            filled += count;
            if (TakeMessages(buffer, ref filled) is not [_, ..] messages)
            {
                continue;
            }

            var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            deadline = CancellationToken.None;
            taken.Enqueue(done.Task);
            await venue.Post(() =>
            {
                done.SetResult();
                sessions.Receive(this, messages);
            });
            if (taken.Count == ReadsAhead && taken.Dequeue() is { IsCompleted: false } oldest)
            {
                await Task.WhenAny(oldest, venue.Stopped);
            }
        }
    }

    private async Task Write(History history)
    {
        await foreach (var bytes in Outbox.Released(history))
        {
            await socket.SendAsync(bytes);
        }

        socket.Shutdown(SocketShutdown.Send);
    }
}
