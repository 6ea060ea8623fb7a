namespace Tickbook.Tables;

/// <summary>A stream whose first bytes can be looked at before they are read, even if it is a pipe.</summary>
internal sealed class PeekedStream : ForwardStream
{
    public const int SmallFileBytes = 2 * 1024;

    private const int HeadBytes = 64 * 1024;

    private readonly Stream source;
    private Memory<byte> head;

    public PeekedStream(Stream source)
    {
        this.source = source;

        // A rulebook has hundreds of tables of a few lines each, which need no large buffer.
        var buffer = new byte[SmallFileBytes];
        var count = source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        IsSmall = count < SmallFileBytes;
        if (!IsSmall)
        {
            Array.Resize(ref buffer, HeadBytes);
            count += source.ReadAtLeast(buffer.AsSpan(count), HeadBytes - count, throwOnEndOfStream: false);
        }

        head = buffer.AsMemory(0, count);
    }

    /// <summary>Whether the whole stream is shorter than <see cref="SmallFileBytes"/>.</summary>
    public bool IsSmall { get; }

    public ReadOnlySpan<byte> Head => head.Span;

    public void Skip(int count) => head = head[count..];

    public override int Read(Span<byte> buffer)
    {
        if (head.IsEmpty)
        {
            return source.Read(buffer);
        }

        var count = Math.Min(head.Length, buffer.Length);
        Head[..count].CopyTo(buffer);
        Skip(count);
        return count;
    }
}
