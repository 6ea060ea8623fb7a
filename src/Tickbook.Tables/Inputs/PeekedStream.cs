namespace Tickbook.Tables;

/// <summary>A stream whose first bytes can be looked at before they are read, even if it is a pipe.</summary>
internal sealed class PeekedStream : ForwardStream
{
    private readonly Stream source;
    private Memory<byte> head;

    public PeekedStream(Stream source, int headBytes = 64 * 1024)
    {
        this.source = source;
        var buffer = new byte[headBytes];
        head = buffer.AsMemory(0, source.ReadAtLeast(buffer, headBytes, throwOnEndOfStream: false));
    }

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
