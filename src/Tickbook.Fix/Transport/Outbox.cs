using System.Buffers;
using System.Text;
using System.Threading.Channels;
using QuickFix;

namespace Tickbook.Fix;

/// <summary>
/// What is to go to one connection. The venue's thread fills it, and nothing leaves before <see cref="Release"/>.
/// </summary>
/// <param name="abort">Called when the client has fallen too far behind.</param>
internal sealed class Outbox(Action abort) : IResponder
{
    // A resend is read from the journal when its turn comes. Its weight here only bounds how many may wait.
    private const int ResendWeight = 16 * 1024;

    private readonly Channel<Parcel> released = System.Threading.Channels.Channel.CreateUnbounded<Parcel>(
        new() { SingleReader = true }
    );
    private readonly ArrayBufferWriter<byte> written = new();
    private readonly List<Parcel> held = [];
    private long unsent;

    /// <summary>Whether the connection ends after the next release.</summary>
    public bool IsClosing { get; private set; }

    public bool Send(string s)
    {
        Encoding.Latin1.GetBytes(s, written);
        return true;
    }

    public void Send(ReadOnlySpan<byte> message) => written.Write(message);

    /// <summary>Sends a message that no session numbers or stores.</summary>
    public void Send(FixMessage message, string client) => message.WriteTo(written, client, seq: 1);

    public void Send(Resend resend)
    {
        HoldWritten();
        held.Add(new Parcel([], resend));
    }

    public void Disconnect() => IsClosing = true;

    /// <summary>To be called after a commit.</summary>
    public void Release()
    {
        HoldWritten();
        foreach (var parcel in held)
        {
            if (Interlocked.Add(ref unsent, parcel.Weight) - parcel.Weight > FixLimits.UnsentBytes)
            {
                Discard();
                abort();
            }

            released.Writer.TryWrite(parcel);
        }

        held.Clear();
        if (IsClosing)
        {
            Discard();
        }
    }

    /// <summary>Takes no more. Any thread may call it.</summary>
    public void Discard() => released.Writer.TryComplete();

    public async IAsyncEnumerable<byte[]> Released(History history)
    {
        await foreach (var parcel in released.Reader.ReadAllAsync())
        {
            foreach (var bytes in parcel.Resend?.Read(history) ?? [parcel.Bytes])
            {
                yield return bytes;
            }

            Interlocked.Add(ref unsent, -parcel.Weight);
        }
    }

    private void HoldWritten()
    {
        if (written.WrittenCount > 0)
        {
            held.Add(new Parcel(written.WrittenSpan.ToArray(), null));
            written.ResetWrittenCount();
        }
    }

    private readonly record struct Parcel(byte[] Bytes, Resend? Resend)
    {
        public int Weight => Resend is null ? Bytes.Length : ResendWeight;
    }
}
